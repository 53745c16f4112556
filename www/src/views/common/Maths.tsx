// Sets the core's plain text as mathematics, with real subscripts, exponents and minus signs.

import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";

/** A letter with an optional index, and an optional exponent, as the core prints them. */
const SYMBOL = /\b(x\d+|[gh]\b|[abAB](?= =)|[abc](?=\^|$))(?:\^(-?\d+|h))?/g;
const MAX_LENGTH_SHOWN = 420;

export function minus(text: string | number): string {
  return String(text).replaceAll("-", "−");
}

function Power({ base, exponent }: { base: string; exponent: string | undefined }): JSX.Element {
  const index = base.slice(1);
  return (
    <span class="power">
      <i>{base[0]}</i>
      <span class={index && exponent ? "scripts stacked" : "scripts"}>
        {index && <sub>{index}</sub>}
        {exponent && <sup>{minus(exponent)}</sup>}
      </span>
    </span>
  );
}

function typeset(text: string): JSX.Element {
  const pieces: ComponentChildren[] = [];
  let end = 0;
  for (const match of text.matchAll(SYMBOL)) {
    pieces.push(text.slice(end, match.index), <Power base={match[1] ?? ""} exponent={match[2]} />);
    end = match.index + match[0].length;
  }
  return <>{[...pieces, text.slice(end)]}</>;
}

/** Text from the core, with `x0^-1` and the like set as mathematics. */
export function Typeset({ text }: { text: string }): JSX.Element {
  return useMemo(() => typeset(text), [text]);
}

/** A word, cut short after about `longest` characters. */
export function Word({ text, longest = MAX_LENGTH_SHOWN }: { text: string; longest?: number }): JSX.Element {
  const isCut = text.length > longest;
  return (
    <span class="maths">
      <Typeset text={isCut ? text.slice(0, text.lastIndexOf(" ", longest)) : text} />
      {isCut && " …"}
    </span>
  );
}

/** An estimate that the core prints as `9.65611e-49`. */
export function Scientific({ text }: { text: string }): JSX.Element {
  const [digits = "", exponent = "0"] = text.split("e");
  return (
    <span class="power">
      {minus(digits)}
      {exponent !== "0" && (
        <>
          {" × 10"}
          <sup>{minus(exponent)}</sup>
        </>
      )}
    </span>
  );
}

/** Text that may be thousands of digits long, with its middle left out. */
export function abridged(text: string, kept = 24): string {
  return text.length > 2 * kept + 3 ? `${text.slice(0, kept)}…${text.slice(-kept)}` : text;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
