// What every answer in the view of two elements is worked out from.

import type { Options } from "../../engine/element";

/** Two texts that have both been read, and the settings that they were read with. */
export interface Texts {
  g: string;
  h: string;
  options: Options;
}
