// Buttons that multiply by a letter, move along the word, undo and redo, and what the last step did.

import type { JSX } from "preact";
import { type Move, multiply, reading, refusal, type Side, snapshot } from "../../engine/element";
import { canRedo, canUndo } from "../../state/word";
import { Typeset, Word } from "../common/Maths";
import { isPlaying } from "./playback";
import { COMMANDS, MOVE_KEYS } from "./shortcuts";
import { Timeline } from "./Timeline";

/** Holding Enter on a button clicks it again and again, and a click does not say that it is a repeat. */
function repeatOnEnter(event: KeyboardEvent, move: Move): void {
  if (event.key !== "Enter" || !event.repeat) return;
  event.preventDefault();
  multiply(move.side, move.letter, undefined, true);
}

function Moves({ side }: { side: Side }): JSX.Element {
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
        onClick={() => multiply(move.side, move.letter)}
        onKeyDown={(event) => repeatOnEnter(event, move)}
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

/** The word letter by letter, with the letter of the last step marked. */
function Letters(): JSX.Element {
  const shown = snapshot.value;
  return (
    <p class="letters" data-testid="letters">
      <span>
        <Word text={shown?.letters_before ?? ""} />
      </span>
      {shown?.step ? (
        <mark>
          <Word text={shown.step.letter} />
        </mark>
      ) : (
        <b>|</b>
      )}
      <span>
        <Word text={shown?.letters_after ?? ""} />
      </span>
    </p>
  );
}

export function Stepper(): JSX.Element {
  const [shown, letters] = [snapshot.value, reading.value?.letters ?? 0];
  const position = shown?.letters ?? 0;
  return (
    <section class="stepper" aria-label="Stepper">
      <p class="sentence" role="status" data-testid="step">
        <Typeset text={shown?.step?.sentence ?? "With no letters, this is the identity. Each button adds one."} />
      </p>
      <Moves side="left" />
      <div class="player">
        <Letters />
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
