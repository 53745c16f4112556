// One of the element's shortest words, drawn by a seed, and the button that plays it in the stepper.

import type { JSX } from "preact";
import { MAX_SEED } from "../../../pkg/constants";
import { field, update } from "../../state/store";
import { openWord } from "../../state/word";
import { NumberField } from "../common/Fields";
import { typedNumber } from "../common/typedNumber";
import { useAnswer } from "../common/useAnswer";
import { CopiedWord } from "./CopiedWord";
import { isPlaying } from "./playback";

const seedField = field("word-seed");

function play(word: string): void {
  openWord(word, 0);
  isPlaying.value = true;
  scrollTo(0, 0);
}

export default function RandomWord({ word }: { word: string }): JSX.Element {
  const typed = typedNumber(seedField.value ?? "");
  const seed = typed !== undefined && typed <= MAX_SEED ? typed : undefined;
  const { value, isStale, refusal } = useAnswer(seed === undefined ? undefined : { word, seed }, (api, asked) =>
    api.randomShortestWord(asked.word, asked.seed),
  );
  const drawn = isStale ? undefined : value;
  const another = (): void => update({ "word-seed": String(seed === undefined ? 1 : (seed + 1) % MAX_SEED) });
  return (
    <>
      <div class="controls">
        <NumberField
          label="Seed"
          value={seedField.value ?? ""}
          isInvalid={seed === undefined}
          onInput={(text) => update({ "word-seed": text })}
        />
        <button type="button" onClick={another}>
          Another
        </button>
        <button type="button" aria-disabled={drawn === undefined} onClick={() => drawn !== undefined && play(drawn)}>
          Play it
        </button>
      </div>
      <p role="status" data-testid="random-word">
        {seed === undefined && <span class="problem">A seed is a whole number of up to 15 digits.</span>}
        {refusal !== undefined && <span class="problem">None was drawn, because {refusal}.</span>}
        {drawn !== undefined && <CopiedWord text={drawn} what="random shortest word" />}
        {seed !== undefined && refusal === undefined && drawn === undefined && <span class="aside">Drawing…</span>}
      </p>
      <p class="aside">Each has the same chance. Playing one puts it in the box, and Undo brings your text back.</p>
    </>
  );
}
