// The view of two elements.

import type { JSX } from "preact";

export default function PairView(): JSX.Element {
  return <h2>Two elements</h2>;
}
