// The buttons that save any figure: one for each format, and one that opens the options and the preview.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { notice } from "../../state/store";
import { save } from "./download";
import { EXTENSIONS, type Format, type TakeFigure } from "./figureSource";

export function FigureExport({ what, take }: { what: string; take: TakeFigure }): JSX.Element {
  const dialog = useSignal<JSX.Element | null>(null);
  const open = (): void => {
    const source = { what, ...take() };
    import("./FigureDialog").then(
      ({ FigureDialog }) => (dialog.value = <FigureDialog source={source} onClose={() => (dialog.value = null)} />),
      () => (notice.value = "The options for a figure could not be downloaded. Check the connection, and reload."),
    );
  };
  const saveAs = (format: Format): void => {
    const source = { what, ...take() };
    void save(`${source.stem}.${EXTENSIONS[format]}`, async () =>
      (await import("./figureFiles")).fileAsSeen(source, format),
    );
  };
  return (
    <>
      {(["SVG", "PNG", "PDF", "TikZ"] as const).map((format) => (
        <button
          key={format}
          type="button"
          class="quiet format"
          aria-label={`${format} of ${what}`}
          onClick={() => saveAs(format)}
        >
          {format}
        </button>
      ))}
      <button type="button" class="quiet" aria-label={`More ways to save ${what}`} onClick={open}>
        <span class="wide-only">More…</span>
        <span class="narrow-only">Save…</span>
      </button>
      {dialog.value}
    </>
  );
}
