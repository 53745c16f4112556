// The first lesson: what F is.

import type { JSX } from "preact";

export default function WhatIsF(): JSX.Element {
  return <h2>What F is</h2>;
}
