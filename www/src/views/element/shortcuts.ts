// The keys that multiply by a letter, move along the word, undo and redo.

import { multiply, snapshot } from "../../engine/element";
import { editorKind } from "../../state/drawing";
import { redo, undo } from "../../state/word";
import { goTo, shownLetters, togglePlay } from "./playback";

/** On QWERTY each hand multiplies on its own side. They are in the order of the snapshot's moves. */
export const MOVE_KEYS = ["q", "w", "e", "r", "u", "i", "o", "p"];

export const COMMANDS: Record<string, (() => void) | undefined> = {
  z: undo,
  y: redo,
  j: () => goTo(shownLetters() - 1),
  k: togglePlay,
  l: () => goTo(shownLetters() + 1),
};

/** The `keyCode` of a dead key, and of an event that has none. */
const UNKNOWN_KEY_CODES = [0, 229];

/** The Latin letter that a key stands for, in lower case, or else the key's name. */
function letterOf({ key, keyCode, code }: KeyboardEvent): string {
  if (key !== "Dead" && /^[ -~]*$/.test(key)) return key.toLowerCase();
  // A Cyrillic layout types no Latin letter, nor does Alt on a Mac. Only `keyCode` still follows the layout then.
  if (UNKNOWN_KEY_CODES.includes(keyCode)) return code.replace("Key", "").toLowerCase();
  return String.fromCharCode(keyCode).match(/[A-Z]/)?.[0].toLowerCase() ?? key;
}

function commandFor(event: KeyboardEvent, hasStepper: boolean): (() => void) | undefined {
  const box =
    event.target instanceof Element && event.target.closest<HTMLElement>("textarea, select, input:not([type=range])");
  const key = letterOf(event);
  if (event.ctrlKey || event.metaKey) {
    const isOurs = !event.altKey && (key === "z" || key === "y") && (!box || box.id === "word");
    if (!isOurs) return undefined;
    return key === "z" && !event.shiftKey ? undo : redo;
  }
  if (box && !event.altKey) return key === "escape" ? () => box.blur() : undefined;
  if (!hasStepper) return key === "z" || key === "y" ? COMMANDS[key] : undefined;
  const move = snapshot.peek()?.moves[MOVE_KEYS.indexOf(key)];
  return move ? () => multiply(move.side, move.letter, undefined, event.repeat) : COMMANDS[key];
}

/** Returns what stops it. Where the stepper is not on show, only Undo and Redo have keys. */
export function listenForShortcuts(hasStepper = (): boolean => editorKind.peek() === undefined): () => void {
  const press = (event: KeyboardEvent): void => {
    const command = event.isComposing ? undefined : commandFor(event, hasStepper());
    if (command) event.preventDefault();
    command?.();
  };
  addEventListener("keydown", press);
  return () => removeEventListener("keydown", press);
}
