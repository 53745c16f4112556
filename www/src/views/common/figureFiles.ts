// Asks a worker for a figure, and turns its answer into a file.

import { signal } from "@preact/signals";
import { askWorker } from "../../engine/quick";
import type { FigureFile, FigureRequest, FigureSettings, Seen } from "../../engine/workerHandle";
import { notice } from "../../state/store";
import type { FigureSource, Format } from "./figureSource";
import { CSS_PIXELS_PER_INCH, svgToPng } from "./png";

/** 600 dots to the inch, which journals ask of line drawings. */
const PNG_SCALE_ON_PAPER = 600 / CSS_PIXELS_PER_INCH;
const WRITTEN_AS = { SVG: "svg", PNG: "svg", TikZ: "tikz", PDF: "pdf" } as const;
const MEDIA_TYPES = { SVG: "image/svg+xml", TikZ: "text/plain", PDF: "application/pdf" };

/** The figures of one paper should match, so the choices last from one figure to the next. */
export const settings = signal<FigureSettings>({});

export function requestFor(format: Format, settings: FigureSettings, seen?: Seen): FigureRequest {
  return { format: WRITTEN_AS[format], settings, seen };
}

export async function fileOf(figure: FigureFile, format: Format): Promise<Blob> {
  if (format === "PNG") return svgToPng(figure.preview, figure.size ? PNG_SCALE_ON_PAPER : undefined);
  return new Blob([figure.bytes], { type: MEDIA_TYPES[format] });
}

/** The panel's view, if that is not the whole picture. */
export function zoomedView({ seen }: FigureSource): Seen | undefined {
  return seen && seen.zoom > 1 ? seen : undefined;
}

/** The figure as it is seen, under the options that were last set. */
export async function fileAsSeen(source: FigureSource, format: Format): Promise<Blob> {
  const seen = zoomedView(source);
  const figure = await askWorker((api) => source.make(api, requestFor(format, settings.peek(), seen)));
  const notes = seen ? ["only the part in view is saved", ...figure.notes] : figure.notes;
  if (notes.length > 0) notice.value = `In this ${format} file, ${notes.join(", and ")}. “More…” has the options.`;
  return fileOf(figure, format);
}
