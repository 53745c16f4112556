// Buttons and keys that multiply by a letter, move along the word, undo and redo.

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { type Move, multiply, reading, refusal, type SideName, snapshot } from "../../engine/element";
import { canRedo, canUndo, redo, undo } from "../../state/word";
import { Typeset, Word } from "../common/Maths";
import { goTo, isPlaying, shownLetters, togglePlay } from "./playback";
import { Timeline } from "./Timeline";

/** The left hand multiplies on the left, and the right hand on the right, in the order of the snapshot's moves. */
const MOVE_KEYS = ["q", "w", "e", "r", "u", "i", "o", "p"];

const COMMANDS: Record<string, (() => void) | undefined> = {
  z: undo,
  y: redo,
  j: () => goTo(shownLetters() - 1),
  k: togglePlay,
  l: () => goTo(shownLetters() + 1),
};

function make(move: Move | undefined): void {
  // A step would overwrite text that its writer has not finished.
  if (move && !refusal.peek()) multiply(move.side, move.letter);
}

function onKey(event: KeyboardEvent): void {
  const box =
    event.target instanceof Element && event.target.closest<HTMLElement>("textarea, select, input:not([type=range])");
  // With Alt, some keyboards type another character, so the key's place names it.
  const key = (event.altKey ? event.code.replace("Key", "") : event.key).toLowerCase();
  const place = MOVE_KEYS.indexOf(key);
  let command = place >= 0 ? () => make(snapshot.peek()?.moves[place]) : COMMANDS[key];
  if (event.ctrlKey || event.metaKey) {
    const isOurs = !event.altKey && (key === "z" || key === "y") && (!box || box.id === "word");
    command = isOurs ? (key === "z" && !event.shiftKey ? undo : redo) : undefined;
  } else if (box && !event.altKey) {
    command = key === "escape" ? () => box.blur() : undefined;
  }
  if (command) event.preventDefault();
  command?.();
}

function Moves({ side }: { side: SideName }): JSX.Element {
  const button = (move: Move, place: number): JSX.Element | false =>
    move.side === side && (
      <button
        key={move.letter}
        type="button"
        class={move.lengthens ? "move" : "move shortens"}
        disabled={refusal.value !== undefined}
        aria-label={`${move.letter} on the ${side}: ${move.lengthens ? "lengthens" : "shortens"}`}
        aria-keyshortcuts={MOVE_KEYS[place]}
        title={move.sentence}
        onClick={() => make(move)}
      >
        <Word text={move.letter} />
        <small>
          {move.lengthens ? "+1" : "−1"} <kbd>{MOVE_KEYS[place]}</kbd>
        </small>
      </button>
    );
  return (
    <fieldset class={`moves ${side}`}>
      <legend>Multiply on the {side}</legend>
      {snapshot.value?.moves.map(button)}
    </fieldset>
  );
}

function Command({ name, shortcut, isOff }: { name: string; shortcut: string; isOff: boolean }): JSX.Element {
  return (
    <button
      type="button"
      class="quiet"
      aria-label={name}
      aria-keyshortcuts={shortcut}
      disabled={isOff}
      onClick={COMMANDS[shortcut]}
    >
      {name} <kbd>{shortcut}</kbd>
    </button>
  );
}

export function Stepper(): JSX.Element {
  // Before the first paint, so that no key is pressed too early to be heard.
  useLayoutEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  const [shown, letters] = [snapshot.value, reading.value?.letters ?? 0];
  const position = shown?.letters ?? 0;
  return (
    <section class="stepper" aria-label="Stepper">
      <p class="sentence" role="status" data-testid="step">
        {shown?.step ? (
          <Typeset text={shown.step.sentence} />
        ) : (
          <span class="aside">
            Each button shows what it would do to the length.
            <span class="wide-only"> For their keys, first leave the text box with Esc, or hold Alt.</span>
          </span>
        )}
      </p>
      <Moves side="left" />
      <div class="player">
        <Timeline />
        <div class="tools">
          <Command name="Back" shortcut="j" isOff={position === 0} />
          <Command name={isPlaying.value ? "Pause" : "Play"} shortcut="k" isOff={letters === 0} />
          <Command name="Forward" shortcut="l" isOff={position === letters} />
          <span class="aside">
            {position}/{letters}
          </span>
          <Command name="Undo" shortcut="z" isOff={!canUndo.value} />
          <Command name="Redo" shortcut="y" isOff={!canRedo.value} />
        </div>
      </div>
      <Moves side="right" />
    </section>
  );
}
