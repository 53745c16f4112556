// What a lesson says in place of a verdict, while the worker has not answered for the present input.

import type { JSX } from "preact";

export function Waiting(): JSX.Element {
  return <span class="unanswered">No answer yet.</span>;
}
