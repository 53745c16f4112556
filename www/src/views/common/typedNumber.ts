// Reads a whole number as people type it.

import { wholeNumber } from "../../state/link";

/** Threes, parted by commas, spaces, underscores or apostrophes. A full stop could be a decimal point. */
const GROUPED = /^\s*[1-9]\d{0,2}([,\s_'’])\d{3}(\1\d{3})*\s*$/;

/** "10,000" is 10000. Anything that is not a whole number is undefined. */
export function typedNumber(text: string): number | undefined {
  return wholeNumber(GROUPED.test(text) ? text.replace(/\D/g, "") : text);
}
