// The messages at the top of the page, and the work that is going on out of sight.

import type { JSX } from "preact";
import { running, shownInPlace } from "../engine/running";
import { downloadAgain, downloadTrouble } from "../engine/workerModule";
import { notice } from "../state/store";

/** Work goes on when its page is left, or its form is changed. */
function WorkElsewhere(): JSX.Element {
  const elsewhere = running.value.filter(({ work }) => !shownInPlace.value.includes(work));
  return (
    <>
      {elsewhere.map(({ work, name, share }) => (
        <p key={name} class="notice work-elsewhere">
          <span>Still working: {name}</span>
          <progress value={share() ?? 0} aria-label={`Progress of ${name}`} />
          <button type="button" aria-label={`Cancel ${name}`} onClick={() => work.cancel()}>
            Cancel
          </button>
        </p>
      ))}
    </>
  );
}

export function Notices(): JSX.Element {
  return (
    <>
      <aside class="running" aria-label="Work in progress">
        <WorkElsewhere />
      </aside>
      {notice.value !== undefined && (
        <p class="notice" role="alert">
          {notice.value}{" "}
          <button type="button" onClick={() => (notice.value = undefined)}>
            Dismiss
          </button>
        </p>
      )}
      {downloadTrouble.value !== undefined && (
        <p class="notice" role="alert">
          The part of this page that counts has not been downloaded ({downloadTrouble.value}). The work that needs it is
          waiting. Check the connection.{" "}
          <button type="button" onClick={downloadAgain}>
            Try again
          </button>
        </p>
      )}
    </>
  );
}
