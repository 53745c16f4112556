// What a view tells the export buttons about its figure, and the formats that they write.

import type { Question } from "../../engine/quick";
import type { FigureFile, FigureRequest, Seen } from "../../engine/workerHandle";

export type MakeFigure = (api: Parameters<Question<unknown>>[0], request: FigureRequest) => Promise<FigureFile>;

export interface FigureSource {
  /** What it shows, in the buttons' labels. */
  what: string;
  /** Its files' name, without the extension. */
  stem: string;
  make: MakeFigure;
  /** The panel's view, if it can be zoomed. */
  seen?: Seen;
}

/** Fixes a figure's subject and its files' name together, at the moment of a click. */
export type TakeFigure = () => Omit<FigureSource, "what">;

export type Format = "SVG" | "PNG" | "TikZ" | "PDF";
export const EXTENSIONS: Record<Format, string> = { SVG: "svg", PNG: "png", TikZ: "tex", PDF: "pdf" };
