// The plot of a sequence that approaches a limit, which several views share.

import * as Plot from "@observablehq/plot";
import { GAMMA } from "../../../pkg/constants";
import type { Plotter } from "./Chart";

/** (3 + √5)/2, for pixels only. */
export const GUBA_BOUND = { value: GAMMA, label: "Guba’s bound (3 + √5)/2" };

export interface Level {
  value: number;
  label: string;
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

/** A sequence on its way to a limit, with known bounds drawn in. */
export function approachPlot({ points, last, againstInverse, label, levels, lastSolid = last }: Approach): Plotter {
  const x = (point: { n: number }): number => (againstInverse ? 1 / point.n : point.n);
  const first = points[0]?.n ?? 1;
  return (palette, width) => ({
    x: {
      label: againstInverse ? "1/n" : "n",
      domain: [0, againstInverse ? 1 / first : Math.max(last, 1)],
      ticks: width / 110,
      tickFormat: againstInverse ? undefined : "d",
      labelAnchor: "center",
      labelArrow: false,
    },
    y: { label, grid: true, insetBottom: 26, insetTop: 6, ticks: 6, labelArrow: false },
    marks: [
      Plot.ruleY(levels, { y: "value", stroke: palette.bottom, strokeDasharray: "5 4", strokeWidth: 1.3 }),
      Plot.text(levels, { y: "value", text: "label", frameAnchor: "right", dy: 12, fill: palette.bottom }),
      Plot.line(points, { x, y: "value", stroke: palette.top, strokeWidth: points.length > 60 ? 2 : 1 }),
      Plot.dot(points.length > 60 ? [] : points, {
        x,
        y: "value",
        stroke: palette.top,
        fill: (point) => (point.n > lastSolid ? palette.paper : palette.top),
        r: 2.4,
      }),
    ],
  });
}
