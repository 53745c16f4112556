// A plot as files: its data for pgfplots, and SVG that needs no font.

import * as Plot from "@observablehq/plot";
import { askWorker } from "../../engine/quick";
import type { PlotAxis, PlotLayer } from "../../engine/workerHandle";

type Point = [number, number];
type Range = [number, number];

/** What Plot's marks hold besides their documented parts. */
interface Look {
  ariaLabel: string;
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  strokeDasharray?: string;
  fillOpacity?: number;
  opacity?: number;
  r?: number;
  frameAnchor?: string;
  textAnchor?: string;
  dx: number;
  dy: number;
  render: Plot.RenderFunction;
}

/** One mark as it was drawn. `values` are in pixels, and their `channels` are the data. */
interface Drawn {
  look: Look;
  index: number[];
  values: Record<string, unknown[] | undefined> & { channels: Record<string, { value: unknown[] } | undefined> };
}

/** Draws the plot, and notes what each mark was given. */
function watch(options: Plot.PlotOptions): {
  svg: ReturnType<typeof Plot.plot>;
  drawn: Drawn[];
  frame: Plot.Dimensions;
} {
  const drawn: Drawn[] = [];
  let frame: Plot.Dimensions | undefined;
  const marks = ([options.marks] as unknown[]).flat(9).filter(Boolean) as Look[];
  for (const look of marks) {
    const render = look.render.bind(look);
    look.render = (index, scales, values, dimensions, context) => {
      drawn.push({ look, index, values: values as Drawn["values"] });
      frame = dimensions;
      return render(index, scales, values, dimensions, context);
    };
  }
  const svg = Plot.plot(options);
  if (!frame) throw new Error("the plot is empty");
  return { svg, drawn, frame };
}

function axisOf(svg: ReturnType<typeof Plot.plot>, name: "x" | "y", ends: Range, label: unknown): PlotAxis {
  const scale = svg.scale(name);
  const valueAt = (pixel: number): number => Number(scale?.invert?.(pixel));
  const ticks = [...svg.querySelectorAll(`[aria-label="${name}-axis tick label"] text`)].map(
    (tick): [number, string] => {
      const pixels = tick.getAttribute("transform")?.match(/translate\((.*?),(.*?)\)/);
      return [valueAt(Number(pixels?.[name === "x" ? 1 : 2])), tick.textContent];
    },
  );
  return {
    label: String(label ?? ""),
    range: [valueAt(ends[0]), valueAt(ends[1])],
    ticks,
    has_grid: svg.querySelector(`[aria-label="${name}-grid"]`) !== null,
    is_logarithmic: scale?.type === "log",
  };
}

/** The name in `var(--top)`. */
function colourName(paint: unknown): string {
  return /--(\w+)/.exec(String(paint))?.[1] ?? "ink";
}

/** The rows of a mark, parted by their colours and their series. */
function seriesOf({ index, values }: Drawn): number[][] {
  const series = new Map<string, number[]>();
  for (const row of index) {
    const key = ["z", "fill", "stroke"].map((name) => values[name]?.[row]).join();
    const rows = series.get(key) ?? [];
    series.set(key, rows);
    rows.push(row);
  }
  return [...series.values()];
}

function layersOf({ look, values }: Drawn, rows: number[], across: Range, up: Range): PlotLayer[] {
  const datum = (row: number, names: string[], otherwise = Number.NaN): number =>
    Number(names.map((name) => values.channels[name]?.value[row]).find((value) => value !== undefined) ?? otherwise);
  const at = (row: number): Point => [datum(row, ["x"]), datum(row, ["y"])];
  const ends = (row: number): [Point, Point] => [
    [datum(row, ["x1", "x"], across[0]), datum(row, ["y1", "y"], up[0])],
    [datum(row, ["x2", "x", "x1"], across[1]), datum(row, ["y2", "y", "y1"], up[1])],
  ];
  const paint = (name: "fill" | "stroke"): unknown => values[name]?.[rows[0] ?? 0] ?? look[name];
  const isFilled = paint("fill") !== "none" && colourName(paint("fill")) !== "paper";
  const opacity = (look.opacity ?? 1) * (look.fillOpacity ?? 1);
  const layer = (kind: PlotLayer["kind"], points: Point[]): PlotLayer => {
    const isLine = typeof kind === "object" && "line" in kind;
    return { kind, points, opacity, colour: colourName(paint(isFilled && !isLine ? "fill" : "stroke")) };
  };
  const line = { width: look.strokeWidth ?? 1, dashes: look.strokeDasharray?.match(/[\d.]+/g)?.map(Number) ?? [] };
  switch (look.ariaLabel) {
    case "line":
      return [layer({ line }, rows.map(at))];
    case "rule":
    case "link":
      return rows.map((row) => layer({ line }, ends(row)));
    case "dot":
      return [layer({ dots: { radius: look.r ?? 3, is_hollow: !isFilled } }, rows.map(at))];
    case "rect":
      return [layer("boxes", rows.flatMap(ends))];
    case "area":
      return [layer("area", [...rows.map((row) => ends(row)[0]), ...rows.map((row) => ends(row)[1]).reverse()])];
    case "text": {
      const edge = (range: Range, low: string, high: string): number =>
        look.frameAnchor?.includes(low)
          ? range[0]
          : look.frameAnchor?.includes(high)
            ? range[1]
            : (range[0] + range[1]) / 2;
      return rows.map((row) => {
        const text = {
          text: String(values.text?.[row]),
          anchor: look.textAnchor ?? "middle",
          shift: [look.dx, look.dy] as Point,
        };
        return layer({ text }, [
          [datum(row, ["x"], edge(across, "left", "right")), datum(row, ["y"], edge(up, "bottom", "top"))],
        ]);
      });
    }
    default:
      throw new Error(`a mark of the kind “${look.ariaLabel}” has no form in pgfplots`);
  }
}

/** The options must have the page's palette, whose colours are named. */
export function asPgfplots(options: Plot.PlotOptions, description: string): Promise<string> {
  const { svg, drawn, frame } = watch(options);
  const [left, right] = [frame.marginLeft, frame.width - frame.marginRight];
  const [bottom, top] = [frame.height - frame.marginBottom, frame.marginTop];
  const x = axisOf(svg, "x", [left, right], options.x?.label);
  const y = axisOf(svg, "y", [bottom, top], options.y?.label);
  const layers = drawn.flatMap((mark) => seriesOf(mark).flatMap((rows) => layersOf(mark, rows, x.range, y.range)));
  return askWorker((api) => api.pgfplots({ description, shape: (bottom - top) / (right - left), x, y, layers }));
}

/** Puts outlines in the place of the plot's text. */
export async function withOutlines(svg: Element): Promise<string> {
  const outline = async (text: Element): Promise<void> => {
    const inherited = (name: string): string | undefined => text.closest(`[${name}]`)?.getAttribute(name) ?? undefined;
    const [size, anchor] = [Number(inherited("font-size")), inherited("text-anchor") ?? "start"];
    const path = document.createElementNS(svg.namespaceURI, "path");
    path.setAttribute("d", await askWorker((api) => api.labelOutline(text.textContent, size, anchor)));
    // Plot lowers a text to its baseline by a y in ems.
    const drop = size * Number.parseFloat(text.getAttribute("y") ?? "0");
    path.setAttribute("transform", `${text.getAttribute("transform") ?? ""} translate(0,${drop.toFixed(2)})`);
    path.setAttribute("aria-label", text.textContent);
    if (text.hasAttribute("fill")) path.setAttribute("fill", inherited("fill") ?? "");
    text.replaceWith(path);
  };
  await Promise.all([...svg.querySelectorAll("text")].map(outline));
  svg.removeAttribute("font-family");
  return new XMLSerializer().serializeToString(svg);
}
