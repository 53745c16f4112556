// The ways back to typed text: the list of recent words, and the offer of a text that a button set aside.

import type { JSX } from "preact";
import { forgetRecentWords, recentWords, unsavedWords } from "../../state/recentWords";
import { restoreWord, setAside } from "../../state/word";
import { abridged } from "../common/Maths";
import { Menu } from "../common/Menu";

/** Characters shown at each end of a long text. */
const ENDS_SHOWN = 30;
const ENDS_IN_TOOLTIP = 300;

function List({ close }: { close: () => void }): JSX.Element {
  if (recentWords.value.length === 0) return <p class="aside">The words that you type will be listed here.</p>;
  return (
    <>
      <ul class="recent" aria-label="Recent words">
        {recentWords.value.map((kept) => (
          <li key={kept.word}>
            <button
              type="button"
              class="quiet"
              title={abridged(kept.word, ENDS_IN_TOOLTIP)}
              onClick={() => [close(), restoreWord(kept)]}
            >
              <code>{abridged(kept.word, ENDS_SHOWN)}</code>
            </button>
            {unsavedWords.value.includes(kept) && <span class="aside">not stored: a reload loses it</span>}
          </li>
        ))}
      </ul>
      <p class="aside">
        What you typed lately, kept in this browser only.{" "}
        <button type="button" class="quiet" onClick={() => [close(), forgetRecentWords()]}>
          Forget them
        </button>
      </p>
    </>
  );
}

export function RecentWords(): JSX.Element {
  return <Menu summary="Recent">{(close) => <List close={close} />}</Menu>;
}

export function SetAside(): JSX.Element | null {
  const kept = setAside.value;
  if (!kept) return null;
  return (
    <p class="reading-note set-aside" role="status">
      That wrote out the element on show, and set aside <code>{abridged(kept.word, ENDS_SHOWN)}</code>{" "}
      <button type="button" class="quiet" onClick={() => restoreWord(kept)}>
        Bring it back
      </button>
    </p>
  );
}
