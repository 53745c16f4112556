// The axes, and the plot of a sequence that approaches a limit, which several views share.

import * as Plot from "@observablehq/plot";
import { GAMMA } from "../../../pkg/constants";
import type { Plotter } from "./Chart";

/** (3 + √5)/2, for pixels only. */
export const GUBA_BOUND = { value: GAMMA, label: "Guba’s bound (3 + √5)/2" };

export interface Level {
  value: number;
  label: string;
}

/** More dots would run into each other. */
export const MAX_DOTS = 60;

/** Pixels from one tick of a horizontal axis to the next. */
const TICK_SPACING = 90;

/** An axis from `first` to `last` whose ticks are integers. Asking for no more ticks than it has steps ensures that. */
export function integerAxis(label: string, [first, last]: [number, number], ticks: number): Plot.ScaleOptions {
  const domain = [first, Math.max(last, first + 1)] as const;
  return { label, domain, ticks: Math.min(ticks, domain[1] - first), tickFormat: "d", labelArrow: false };
}

export function indexAxis(range: [number, number], againstInverse: boolean, width: number): Plot.ScaleOptions {
  const ticks = width / TICK_SPACING;
  if (!againstInverse) return { ...integerAxis("n", range, ticks), labelAnchor: "center" };
  return { label: "1/n", domain: [0, 1 / range[0]], ticks, labelAnchor: "center", labelArrow: false };
}

/** From the text, because the number itself may be too small for a float. */
export function log10(scientific: string): number {
  const [digits, exponent] = scientific.split("e");
  return Math.log10(Math.abs(Number(digits))) + Number(exponent);
}

function superscript(exponent: number): string {
  return [...String(exponent)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");
}

/** A vertical axis for these logarithms, marked with powers of ten. */
export function powersAxis(label: string, logs: number[]): Plot.ScaleOptions {
  const range: [number, number] =
    logs.length > 0 ? [Math.floor(Math.min(...logs)), Math.ceil(Math.max(...logs))] : [0, 1];
  return { ...integerAxis(label, range, 6), grid: true, tickFormat: (power: number) => `10${superscript(power)}` };
}

interface Approach {
  points: { n: number; value: number }[];
  /** The axis runs to here, so that it stands still while terms arrive. */
  last: number;
  againstInverse: boolean;
  label: string;
  levels: Level[];
  /** Points past this n are drawn hollow. */
  lastSolid?: number;
}

/** The values have been rounded, so a range narrower than this share of them would magnify only the rounding. */
const NARROWEST_RANGE = 1e-4;

function visibleRange(values: number[]): [number, number] {
  if (values.length === 0) return [0, 1];
  const least = values.reduce((one, other) => Math.min(one, other));
  const most = values.reduce((one, other) => Math.max(one, other));
  const lack = NARROWEST_RANGE * Math.max(Math.abs(least), Math.abs(most)) - (most - least);
  return lack > 0 ? [least - lack / 2, most + lack / 2] : [least, most];
}

/** A sequence on its way to a limit, with known bounds drawn in. */
export function approachPlot({ points, last, againstInverse, label, levels, lastSolid = last }: Approach): Plotter {
  const x = (point: { n: number }): number => (againstInverse ? 1 / point.n : point.n);
  const first = points[0]?.n ?? 1;
  const values = [...points, ...levels].map(({ value }) => value);
  return (palette, width) => ({
    x: indexAxis([first, last], againstInverse, width),
    y: { label, domain: visibleRange(values), grid: true, insetBottom: 26, insetTop: 6, ticks: 6, labelArrow: false },
    marks: [
      Plot.ruleY(levels, { y: "value", stroke: palette.bottom, strokeDasharray: "5 4", strokeWidth: 1.3 }),
      Plot.text(levels, { y: "value", text: "label", frameAnchor: "right", dy: 12, fill: palette.bottom }),
      Plot.line(points, { x, y: "value", stroke: palette.top, strokeWidth: points.length > MAX_DOTS ? 2 : 1 }),
      Plot.dot(points.length > MAX_DOTS ? [] : points, {
        x,
        y: "value",
        stroke: palette.top,
        fill: (point) => (point.n > lastSolid ? palette.paper : palette.top),
        r: 2.4,
      }),
    ],
  });
}
