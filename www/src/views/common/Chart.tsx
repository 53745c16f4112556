// A plot with its title, its caption, and downloads as SVG, PNG, pgfplots and data.

import * as Plot from "@observablehq/plot";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { FIGURE_COLOURS } from "../../../pkg/constants";
import { DownloadButton } from "./Buttons";
import { asPgfplots, withOutlines } from "./plotFiles";
import { svgToPng } from "./png";
import { useSize } from "./useSize";

export interface Palette {
  paper: string;
  ink: string;
  faint: string;
  top: string;
  bottom: string;
}

const ON_PAGE: Palette = {
  paper: "var(--paper)",
  ink: "var(--ink)",
  faint: "var(--faint)",
  top: "var(--top)",
  bottom: "var(--bottom)",
};
/** A file has no style sheet, and is for white paper whatever the page's theme. */
const ON_PAPER: Palette = FIGURE_COLOURS;
const FILE_WIDTH = 640;
/** This gives as many ticks as have room on a printed page. */
const PGFPLOTS_WIDTH = 480;

export type Plotter = (palette: Palette, width: number) => Plot.PlotOptions;

interface Props {
  /** What it shows, in its files' names and its buttons' labels. */
  name: string;
  /** What it is about, which starts each file's name. */
  stem?: string;
  title: ComponentChildren;
  /** The text equivalent. */
  description: string;
  plotter: Plotter;
  csv: () => string | Promise<string>;
  children?: ComponentChildren;
}

/** The width of a digit of a tick's label, and the room for the tick beside the label. */
const [DIGIT_WIDTH, TICK_ROOM] = [7.2, 16];
const TALLEST = 360;

/** The margin that the longest label on the vertical axis needs. */
function marginFor(svg: Element): number {
  const labels = [...svg.querySelectorAll('[aria-label="y-axis tick label"] text')];
  return Math.ceil(TICK_ROOM + DIGIT_WIDTH * Math.max(2, ...labels.map((label) => label.textContent.length)));
}

function optionsOf(plotter: Plotter, palette: Palette, width: number): Plot.PlotOptions {
  const frame = { width, height: Math.min(TALLEST, Math.max(0.66 * width, 0.9 * width - 100)) };
  return { className: "plot", ...frame, marginBottom: 42, marginTop: 30, ...plotter(palette, width) };
}

function draw(plotter: Plotter, palette: Palette, width: number, description: string): Element {
  const options = optionsOf(plotter, palette, width);
  // The labels are known only once they have been drawn.
  const svg = Plot.plot({ ...options, marginLeft: marginFor(Plot.plot(options)) });
  // The page's own style sheet does this one's job.
  svg.querySelector("style")?.remove();
  for (const group of svg.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");
  const font = { "font-size": "14", "font-family": "'STIX Two Text Variable', 'Times New Roman', serif" };
  for (const [name, value] of Object.entries({ ...font, role: "img", "aria-label": description })) {
    svg.setAttribute(name, value);
  }
  return svg;
}

export function Chart({ name, stem, title, description, plotter, csv, children }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const { width } = useSize(host).value;
  useLayoutEffect(() => {
    if (width > 0) host.current?.replaceChildren(draw(plotter, ON_PAGE, width, description));
  }, [plotter, width, description]);
  const svg = (): Promise<string> => withOutlines(draw(plotter, ON_PAPER, FILE_WIDTH, description));
  const pgfplots = (): Promise<string> => asPgfplots(optionsOf(plotter, ON_PAGE, PGFPLOTS_WIDTH), description);
  const file = stem ? `${stem}-${name}` : name;
  const what = name.replaceAll("-", " ");
  return (
    <figure class="chart">
      <div class="bar">
        <h3>{title}</h3>
        <div class="tools">
          <DownloadButton file={`${file}.svg`} content={svg} label={`SVG of ${what}`}>
            SVG
          </DownloadButton>
          <DownloadButton file={`${file}.png`} content={async () => svgToPng(await svg())} label={`PNG of ${what}`}>
            PNG
          </DownloadButton>
          <DownloadButton file={`${file}.tex`} content={pgfplots} label={`pgfplots of ${what}`}>
            pgfplots
          </DownloadButton>
          <DownloadButton file={`${file}.csv`} content={csv} label={`Data of ${what}`}>
            Data
          </DownloadButton>
        </div>
      </div>
      <div ref={host} class="plot-host" />
      {children && <figcaption>{children}</figcaption>}
    </figure>
  );
}
