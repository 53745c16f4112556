// Histograms of a sample's carets, widths and shortening letters.

import * as Plot from "@observablehq/plot";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Histogram } from "../../engine/workerHandle";
import { Chart, type Plotter } from "../common/Chart";
import { integerAxis } from "../common/plots";

/** In the core's order. */
const CAPTIONS = [
  ["Carets", "In each tree of the reduced pair."],
  ["Width", "The columns of the forest diagram."],
  ["Shortening letters", "How many of the four letters shorten the element, on the right. A dead end has four."],
] as const;

/** With no more bars than this, each has its label. */
const MOST_TICKS = 6;

function bars({ name, counts }: Histogram): Plotter {
  const [least, most] = [counts[0]?.[0] ?? 0, counts.at(-1)?.[0] ?? 0];
  const tallest = Math.max(...counts.map(([, elements]) => elements));
  return (palette, width) => ({
    height: Math.min(240, 0.7 * width),
    x: {
      ...integerAxis(name.replaceAll("_", " "), [least, most], MOST_TICKS),
      ...(most - least < MOST_TICKS && { ticks: Array.from({ length: most - least + 1 }, (_, step) => least + step) }),
      domain: [least - 0.6, most + 0.6],
      labelAnchor: "center",
    },
    y: {
      ...integerAxis("elements", [0, tallest], 2),
      ticks: [...new Set([0, Math.floor(tallest / 2), tallest])],
      grid: true,
    },
    marks: [
      Plot.rectY(counts, { x1: ([value]) => value - 0.42, x2: ([value]) => value + 0.42, y: "1", fill: palette.top }),
      Plot.ruleY([0]),
    ],
  });
}

export function Histograms({ histograms, stem }: { histograms: Histogram[]; stem: string }): JSX.Element {
  const plotters = useMemo(() => histograms.map(bars), [histograms]);
  return (
    <div class="trio">
      {histograms.map(({ name, counts, csv }, at) => {
        const [[title, caption] = [name, ""], plotter] = [CAPTIONS[at], plotters[at]];
        const listed = counts.map(([value, elements]) => `${elements} with ${value}`).join(", ");
        return (
          plotter && (
            <Chart
              key={name}
              name={name.replaceAll("_", "-")}
              stem={stem}
              title={title}
              description={`Histogram. ${title}: ${listed}.`}
              plotter={plotter}
              csv={() => csv}
            >
              {caption}
            </Chart>
          )
        );
      })}
    </div>
  );
}
