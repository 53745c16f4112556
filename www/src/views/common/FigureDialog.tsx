// A figure's options, beside a preview of exactly what will be saved.

import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { FigureFile, FigureSettings, Choice as Option } from "../../engine/workerHandle";
import "../../styles/figures.css";
import { Choice, CopyButton, DownloadButton } from "./Buttons";
import { fileOf, requestFor, settings, zoomedView } from "./figureFiles";
import { EXTENSIONS, type FigureSource, type Format } from "./figureSource";
import { useAnswer } from "./useAnswer";

const format = signal<Format>("TikZ");

const PARTS: Partial<Record<Option, string>> = {
  labels: "Labels",
  weights: "Weights",
  pointers: "Pointers",
  leaf_numbers: "Leaf numbers",
  bumps: "Bumps and fixed points",
  unreduced: "Unreduced, as drawn",
};

const LENGTHS = [
  ["width", "Width", "8cm"],
  ["height", "Greatest height", "6cm"],
] as const;

const ADVICE: Record<Format, string> = {
  TikZ: "It needs \\usepackage{tikz}. LaTeX sets the text in your document’s font, and the styles are named at the top.",
  PDF: "For \\includegraphics. It needs no font.",
  SVG: "It needs no font, and its background is clear.",
  PNG: "On white. With a width or a height it has 600 dots to the inch.",
};

const ABOUT_THE_LINK =
  "Drop the file on this page to reopen it. With the address of a copy of the page, its link also opens in a browser.";

function change(changes: FigureSettings): void {
  settings.value = { ...settings.value, ...changes };
}

function Tick({
  name,
  isOn,
  onChange,
}: {
  name: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): JSX.Element {
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={(event) => onChange(event.currentTarget.checked)} /> {name}
    </label>
  );
}

function Options({ choices, isPart }: { choices: FigureFile["choices"]; isPart: boolean }): JSX.Element {
  const beside = isPart ? undefined : choices.find(([option]) => option === "side_by_side");
  return (
    <>
      {beside && (
        <Choice
          label="Arrangement"
          value={(settings.value.side_by_side ?? beside[1]) ? "beside" : "above"}
          options={[
            ["above", "One above"],
            ["beside", "Side by side"],
          ]}
          onChange={(choice) => change({ side_by_side: choice === "beside" })}
        />
      )}
      <Tick name="Black and white" isOn={settings.value.mono ?? false} onChange={(mono) => change({ mono })} />
      {choices.map(([option, isTaken]) => {
        const [name, isOn] = [PARTS[option], settings.value[option] ?? isTaken];
        return name && <Tick key={option} name={name} isOn={isOn} onChange={(isOn) => change({ [option]: isOn })} />;
      })}
    </>
  );
}

/** It is an image, so that no style or font of the page can reach it. */
function Preview({ svg, what, isStale }: { svg: string | undefined; what: string; isStale: boolean }): JSX.Element {
  const address = useMemo(() => svg && URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })), [svg]);
  useLayoutEffect(() => () => void (address && URL.revokeObjectURL(address)), [address]);
  return (
    <div class="figure-preview" aria-busy={isStale}>
      {address ? <img src={address} alt={`Preview of ${what}`} /> : <p>Drawing…</p>}
    </div>
  );
}

export function FigureDialog({ source, onClose }: { source: FigureSource; onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const zoomed = useMemo(() => zoomedView(source), [source]);
  const isPart = useSignal(zoomed !== undefined);
  const request = requestFor(format.value, settings.value, isPart.value ? zoomed : undefined);
  const { value: figure, refusal, isStale } = useAnswer(request, source.make);
  const ready = isStale ? undefined : figure;
  return (
    <dialog
      ref={dialog}
      class="figure-dialog"
      aria-label={`Save ${source.what}`}
      onClose={onClose}
      // The shortcuts of the view behind must not act while it cannot be seen.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <div class="bar">
        <h2>Save {source.what}</h2>
        <div class="tools">
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
      </div>
      <Preview svg={figure?.preview} what={source.what} isStale={isStale} />
      <div class="figure-options">
        <Choice
          label="Format"
          value={format.value}
          options={(["TikZ", "PDF", "SVG", "PNG"] as const).map((name) => [name, name])}
          onChange={(name) => (format.value = name)}
        />
        <Options choices={figure?.choices ?? []} isPart={isPart.value} />
        {zoomed && <Tick name="Only the part in view" isOn={isPart.value} onChange={(isOn) => (isPart.value = isOn)} />}
        {LENGTHS.map(([name, label, example]) => (
          <label key={name} class="number-field">
            {label}
            <input
              value={settings.value[name] ?? ""}
              placeholder={`e.g. ${example}`}
              spellcheck={false}
              autocapitalize="off"
              aria-invalid={refusal !== undefined && Boolean(settings.value[name])}
              onInput={(event) => change({ [name]: event.currentTarget.value })}
            />
          </label>
        ))}
        {format.value !== "PNG" && (
          <label class="figure-address">
            Address for its link
            <input
              value={settings.value.address ?? ""}
              placeholder="none, or https://…"
              inputMode="url"
              spellcheck={false}
              autocapitalize="off"
              onInput={(event) => change({ address: event.currentTarget.value })}
            />
          </label>
        )}
        <fieldset class="tools strong" aria-label="Save or copy" disabled={!ready}>
          <DownloadButton
            file={`${source.stem}.${EXTENSIONS[format.value]}`}
            content={() => ready && fileOf(ready, format.value)}
          >
            Save {format.value}
          </DownloadButton>
          {(format.value === "TikZ" || format.value === "SVG") && (
            <CopyButton what={format.value} text={() => new TextDecoder().decode(ready?.bytes)} />
          )}
        </fieldset>
        <div class="figure-remarks" role="status">
          {refusal && <p class="problem">{refusal}.</p>}
          {!refusal && figure?.notes.map((note) => <p key={note}>{note}.</p>)}
          <p class="aside">
            <code>{`${source.stem}.${EXTENSIONS[format.value]}`}</code>
          </p>
          {!refusal && figure?.size && <p class="aside">{figure.size}.</p>}
        </div>
        <p class="aside">
          {ADVICE[format.value]} These options also apply to the buttons above each picture.{" "}
          {format.value !== "PNG" && ABOUT_THE_LINK}
        </p>
      </div>
    </dialog>
  );
}
