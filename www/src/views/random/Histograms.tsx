// Histograms of a sample's carets, widths and shortening letters.

import type { JSX } from "preact";
import type { Exhibits } from "../../engine/workerHandle";
import { Chart } from "../common/Chart";

const CAPTIONS = [
  ["carets", "Carets", "In each tree of the reduced pair."],
  ["width", "Width", "The columns of the forest diagram."],
  [
    "shortening-letters",
    "Shortening letters",
    "How many of the four letters shorten the element, on the right. A dead end has four.",
  ],
] as const;

export function Histograms({
  histograms: { plots, tables },
  stem,
}: {
  histograms: Exhibits;
  stem: string;
}): JSX.Element {
  return (
    <div class="trio">
      {CAPTIONS.map(([name, title, caption]) => (
        <Chart key={name} name={name} stem={stem} title={title} plot={plots.get(name)} data={() => tables.get(name)}>
          {caption}
        </Chart>
      ))}
    </div>
  );
}
