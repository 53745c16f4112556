// A slider between buttons, for moving through pages or steps.

import type { JSX } from "preact";

/** A button's text, and the place that it goes to. */
type Jump = [string, number];

interface Props {
  label: string;
  sliderLabel: string;
  count: number;
  /** From 0. */
  place: number;
  onMove: (place: number) => void;
  before: Jump[];
  after: Jump[];
}

export function Pager({ label, sliderLabel, count, place, onMove, before, after }: Props): JSX.Element {
  const button = ([text, to]: Jump): JSX.Element => (
    <button
      key={text}
      type="button"
      class="quiet"
      disabled={to === place || to < 0 || to >= count}
      onClick={() => onMove(to)}
    >
      {text}
    </button>
  );
  return (
    <fieldset class="pager" aria-label={label}>
      {before.map(button)}
      <input
        type="range"
        aria-label={sliderLabel}
        min={1}
        max={count}
        value={place + 1}
        onInput={(event) => onMove(event.currentTarget.valueAsNumber - 1)}
      />
      {after.map(button)}
    </fieldset>
  );
}
