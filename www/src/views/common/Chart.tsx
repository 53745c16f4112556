// A plot with its title, its caption, and downloads as SVG, PNG, pgfplots and data.

import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { askAtOnce, hasStarted } from "../../engine/atOnce";
import { askWorker } from "../../engine/quick";
import { DownloadButton } from "./Buttons";
import { Menu } from "./Menu";
import { svgToPng } from "./png";
import { TableButtons, type TableSource, tableText } from "./TableFiles";
import { useSize } from "./useSize";

interface Props {
  /** What it shows, in its files' names and its buttons' labels. */
  name: string;
  /** What it is about, which starts each file's name. */
  stem: string;
  title: ComponentChildren;
  /** As the core packed it. Until there is one, its room is kept. */
  plot: string | undefined;
  data: TableSource;
  children?: ComponentChildren;
}

export function Chart({ name, stem, title, plot, data, children }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const { width } = useSize(host).value;
  const picture = useMemo(
    () => (plot && width > 0 ? askAtOnce((core) => core.plotOnPage(plot, width)).answer : undefined),
    [plot, width, hasStarted.value],
  );
  const svg = (): Promise<string> => askWorker((api) => api.plotSvg(plot ?? ""));
  const pgfplots = (): Promise<string> => askWorker((api) => api.pgfplots(plot ?? ""));
  const file = `${stem}-${name}`;
  const what = name.replaceAll("-", " ");
  return (
    <figure class="chart">
      <div class="bar">
        <h3>{title}</h3>
        <fieldset class="tools" aria-label={`Save ${what}`} disabled={!plot}>
          <DownloadButton file={`${file}.svg`} content={svg} label={`SVG of ${what}`}>
            SVG
          </DownloadButton>
          <DownloadButton file={`${file}.png`} content={async () => svgToPng(await svg())} label={`PNG of ${what}`}>
            PNG
          </DownloadButton>
          <DownloadButton file={`${file}.tex`} content={pgfplots} label={`pgfplots of ${what}`}>
            pgfplots
          </DownloadButton>
          <DownloadButton file={`${file}.csv`} content={() => tableText(data, "CSV")} label={`Data of ${what}`}>
            Data
          </DownloadButton>
          <Menu
            summary={
              <span role="img" aria-label={`More formats of the data of ${what}`}>
                …
              </span>
            }
          >
            {() => <TableButtons stem={file} table={data} what={what} formats={["xlsx", "JSON", "LaTeX"]} />}
          </Menu>
        </fieldset>
      </div>
      {/* The core writes this markup from numbers and labels. None of the user's text is in it. */}
      <div ref={host} class="plot" aria-busy={!picture} dangerouslySetInnerHTML={{ __html: picture ?? "" }} />
      {children && <figcaption>{children}</figcaption>}
    </figure>
  );
}
