// The WebAssembly on the main thread, kept in step with the store.

import { batch, effect, signal, untracked } from "@preact/signals";
import { MAX_LETTERS_UNASKED } from "../../pkg/constants";
import * as wasm from "../../pkg/page/page.js";
import wasmUrl from "../../pkg/page/page_bg.wasm?url";
import { notice, store } from "../state/store";
import { openProduct, options, position, stepSide, text } from "../state/word";
import { compile } from "./compile";

export type * from "../../pkg/page/page.js";

/** The last word that could be read. */
export const reading = signal<wasm.ReadWord | undefined>(undefined);
export const refusal = signal<wasm.Refusal | undefined>(undefined);
/** The element on show. */
export const snapshot = signal<wasm.Snapshot | undefined>(undefined);
export const lengthsAlongWord = signal<ArrayLike<number>>([0, 0]);
/** Why the word is not being drawn until the user asks. */
export const heldBack = signal<"long" | "trapped" | undefined>(undefined);
/** Counts the words that were not reached by multiplying the one before. */
export const newWords = signal(0);

let module: WebAssembly.Module;
let isRunning = false;
let productText: string | undefined;
/** What the instance holds, so that only what changed is done again. */
let held: { text?: string; options?: wasm.Options; shown?: number; side?: wasm.Side } = {};
let trappedOn: string | undefined;

async function instantiate(): Promise<void> {
  wasm.forgetInstance();
  await wasm.default({ module_or_path: module });
  [isRunning, held] = [true, {}];
}

async function restart(): Promise<void> {
  const isRepeat = trappedOn === text.peek();
  [isRunning, trappedOn] = [false, text.peek()];
  await Promise.resolve();
  notice.value = "The WebAssembly stopped with an internal error and has been restarted. Your word is kept.";
  await instantiate();
  if (isRepeat) {
    batch(() => {
      [snapshot.value, heldBack.value] = [undefined, "trapped"];
    });
  } else {
    catchUp(true);
  }
}

/** Calls the WebAssembly. If that traps, it is restarted, and the answer is undefined. */
export function ask<T>(question: (core: typeof wasm) => T): T | undefined {
  if (!isRunning) return undefined;
  try {
    return question(wasm);
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    void restart();
    return undefined;
  }
}

/** Reads the store's word and shows its element, where they have changed. */
export function catchUp(isAskedFor: boolean): void {
  batch(() =>
    ask((core) => {
      if (held.text !== text.value || held.options !== options.value) {
        const outcome = core.readWord(text.value, options.value);
        if (held.options?.action !== options.value.action) held.shown = undefined;
        // A restarted instance has lost the last word that could be read.
        if (held.text === undefined) reading.value = undefined;
        held = { ...held, text: text.value, options: options.value };
        refusal.value = "refused" in outcome ? outcome.refused : undefined;
        if ("read" in outcome) {
          if (outcome.read.word !== reading.value?.word) {
            held.shown = undefined;
            if (text.value !== productText) newWords.value += 1;
          }
          reading.value = outcome.read;
        }
      }
      if (!reading.value) {
        snapshot.value = undefined;
        return;
      }
      const { letters } = reading.value;
      const shown = Math.min(position.value ?? letters, letters);
      const side = shown === letters ? stepSide.value : "right";
      if (held.shown === shown && held.side === side) return;
      heldBack.value = letters > MAX_LETTERS_UNASKED && !isAskedFor ? "long" : undefined;
      if (heldBack.value) {
        snapshot.value = undefined;
        return;
      }
      if (held.shown === undefined) lengthsAlongWord.value = core.lengthsAlongWord();
      snapshot.value = core.show(shown, side);
      held = { ...held, shown, side };
    }),
  );
}

export async function startEngine(): Promise<void> {
  module = await compile(wasmUrl);
  await instantiate();
  effect(() => {
    void [text.value, options.value, position.value, stepSide.value];
    untracked(() => catchUp(store.peek().cause !== "address"));
  });
}

/**
 * Multiplies the element on show by a word, and says whether it did. It never overwrites text that is unfinished.
 * With `at`, the timeline stays after that many letters. `isRepeat` is for a key that is held down.
 */
export function multiply(side: wasm.Side, factor: string, at?: number, isRepeat = false): boolean {
  if (refusal.peek() || !snapshot.peek()) return false;
  const product = ask((core) => core.multipliedText(text.peek(), options.peek(), side, factor));
  if (!product) return false;
  productText = product.text;
  openProduct({ word: product.text, side, at, setsTextAside: product.sets_text_aside, isRepeat });
  return true;
}
