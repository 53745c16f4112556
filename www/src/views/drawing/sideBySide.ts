// Drawn trees stand side by side on the screen, so they are saved that way unless the options say otherwise.

import type { FigureRequest } from "../../engine/workerHandle";

export function sideBySide(request: FigureRequest): FigureRequest {
  return { ...request, settings: { side_by_side: true, ...request.settings } };
}
