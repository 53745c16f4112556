// One titled forest diagram of the view of two elements, fitted to its box.

import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { openWord } from "../../state/word";
import { useSize } from "../common/useSize";
import type { Texts } from "./texts";
import { useTaggedAnswer } from "./useTaggedAnswer";

/** In a lower box the labels would leave the trees no room, so the diagram is laid out at this height and shrunk. */
const LEAST_HEIGHT = 250;

interface Props {
  /** Its name in plain text, and as it is set. */
  name: string;
  children: ComponentChildren;
  id: "g" | "h" | "product";
  /** It draws the g of these texts, times the first `taken` letters of their h. */
  texts: Texts;
  taken: number;
  length: number;
  /** The text that opens it in the Element view. */
  word: string;
}

export function ForestPanel({ name, children, id, texts, taken, length, word }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host).value;
  const scale = Math.max(1, LEAST_HEIGHT / height);
  const subject = { ...texts, taken, width: scale * width, height: scale * height };
  const { last: svg } = useTaggedAnswer(width > 0 ? subject : undefined, (api, { g, h, options }) =>
    api.productForest(g, h, subject.taken, options, subject.width, subject.height),
  );
  return (
    <figure class={`factor ${id}`} data-testid={`forest-${id}`}>
      <div class="bar">
        <h3>{children}</h3>
        <span class="aside">length {length}</span>
        <div class="tools">
          <button type="button" class="quiet" aria-label={`Open ${name}`} onClick={() => openWord(word)}>
            Open
          </button>
        </div>
      </div>
      {/* The core writes this markup from numbers and labels. None of the user's text is in it. */}
      <div ref={host} class="canvas" aria-busy={svg?.isStale} dangerouslySetInnerHTML={{ __html: svg?.value ?? "" }} />
    </figure>
  );
}
