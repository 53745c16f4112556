// The buttons that save any figure: three that need no choices, and one that opens the options and the preview.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { notice } from "../../state/store";
import { DownloadButton } from "./Buttons";
import { EXTENSIONS, type FigureSource } from "./figureSource";

export function FigureExport(source: FigureSource): JSX.Element {
  const dialog = useSignal<JSX.Element | null>(null);
  const open = (): Promise<unknown> =>
    import("./FigureDialog").then(
      ({ FigureDialog }) => (dialog.value = <FigureDialog source={source} onClose={() => (dialog.value = null)} />),
      () => (notice.value = "The options for a figure could not be downloaded. Check the connection, and reload."),
    );
  return (
    <>
      {(["SVG", "PNG", "TikZ"] as const).map((format) => (
        <DownloadButton
          key={format}
          file={`${source.stem}.${EXTENSIONS[format]}`}
          label={`${format} of ${source.what}`}
          content={async () => (await import("./figureFiles")).usualFile(source, format)}
        >
          {format}
        </DownloadButton>
      ))}
      <button type="button" class="quiet" aria-label={`More ways to save ${source.what}`} onClick={open}>
        More…
      </button>
      {dialog.value}
    </>
  );
}
