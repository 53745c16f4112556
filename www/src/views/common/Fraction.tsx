// An exact fraction as the core prints it, with long digits cut short.

import type { JSX } from "preact";
import { abridged, minus } from "./Maths";

export function Fraction({ text }: { text: string }): JSX.Element {
  const [plain = "", exponent] = text.split("^");
  const parts = plain.split("/").map((digits) => abridged(digits, 8));
  return (
    <span class="maths">
      {minus(parts.join("/"))}
      {exponent && <sup>{exponent}</sup>}
    </span>
  );
}
