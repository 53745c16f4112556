// Compares the element with a second: equality, distance and a shortest path.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { MOST_LETTERS_UNASKED } from "../../../pkg/constants";
import { ask, type Comparison, multiply, snapshot } from "../../engine/element";
import { field, update } from "../../state/store";
import { options } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { Word } from "../common/Maths";
import { isPlaying, shownLetters } from "../element/playback";
import { ReadingMessage, WordField } from "../element/WordField";

const toField = field("to");

function Outcome({ comparison: { equal, distance, path } }: { comparison: Comparison }): JSX.Element {
  const play = (): void => {
    multiply("right", path, shownLetters());
    isPlaying.value = true;
    scrollTo(0, 0);
  };
  if (equal)
    return (
      <p>
        They are <b>equal</b>: the distance is 0.
      </p>
    );
  return (
    <>
      <p>
        They are <b>not equal</b>: the distance is <b>{distance}</b>.
      </p>
      <p>
        A shortest path there is <Word text={path} longest={200} /> <CopyButton what="path" text={() => path} />
      </p>
      <button type="button" onClick={play}>
        Walk the path
      </button>
    </>
  );
}

export function Compare(): JSX.Element {
  const [text, isAskedFor] = [toField.value ?? "", useSignal(false)];
  const mostLetters = isAskedFor.value ? 2 ** 31 : MOST_LETTERS_UNASKED;
  const isWanted = text.trim() !== "" && snapshot.value !== undefined;
  const outcome = isWanted ? ask((core) => core.compare(text, options.value, mostLetters)) : undefined;
  const refusal = outcome && "refused" in outcome ? outcome.refused : undefined;
  const [reading, comparison] = outcome && "compared" in outcome ? outcome.compared : [];
  return (
    <section class="compare" aria-labelledby="compare">
      <h2 id="compare">Two elements</h2>
      <label for="other">Compare with</label>
      <WordField
        id="other"
        text={text}
        refusal={refusal}
        placeholder="x1^x0"
        onInput={(to) => update({ to: to || undefined })}
      />
      <ReadingMessage id="other" text={text} reading={reading} refusal={refusal} />
      <div data-testid="comparison">
        {comparison && <Outcome comparison={comparison} />}
        {!isWanted && <p class="aside">Give a second element to learn whether they are equal, and how far apart.</p>}
        {isWanted && !outcome && (
          <button type="button" onClick={() => (isAskedFor.value = true)}>
            It is long: compare anyway
          </button>
        )}
      </div>
    </section>
  );
}
