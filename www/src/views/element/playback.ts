// Plays the word, one letter at a time.

import { effect, signal } from "@preact/signals";
import { reading, snapshot } from "../../engine/element";
import { seek, text } from "../../state/word";

const LETTER_MS = 750;

export const isPlaying = signal(false);

export function shownLetters(): number {
  return snapshot.peek()?.letters ?? 0;
}

export function goTo(position: number): void {
  seek(position < (reading.peek()?.letters ?? 0) ? Math.max(0, position) : undefined);
}

export function togglePlay(): void {
  if (!isPlaying.value && shownLetters() === reading.peek()?.letters) goTo(0);
  isPlaying.value = !isPlaying.value;
  // On a phone, Play can be reached with the diagram out of sight.
  if (isPlaying.value) document.querySelector(".forest .canvas")?.scrollIntoView({ block: "nearest" });
}

effect(() => {
  if (!isPlaying.value) return;
  const timer = setInterval(() => {
    goTo(shownLetters() + 1);
    if (shownLetters() >= (reading.peek()?.letters ?? 0)) isPlaying.value = false;
  }, LETTER_MS);
  return () => clearInterval(timer);
});

effect(() => {
  void text.value;
  isPlaying.value = false;
});
