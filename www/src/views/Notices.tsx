// The messages at the top of the page.

import type { JSX } from "preact";
import { downloadAgain, downloadTrouble } from "../engine/workerModule";
import { notice } from "../state/store";

export function Notices(): JSX.Element {
  return (
    <>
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
