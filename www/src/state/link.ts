// The part of the address after #. docs/reference/formats.md lists its fields, which later releases must keep reading.

import { migrated, unambiguous } from "./migration";

export type Link = Readonly<Record<string, string | undefined>>;

/** A link with no `v` is in this version. */
export const LINK_VERSION = "1";

/** Firefox takes addresses of up to 1,048,576 characters. */
export const MAX_LINK_LENGTH = 1_000_000;
/** One UTF-16 unit is at most three bytes, each written as `%XX`. */
const MAX_ESCAPED_WIDTH = 9;

function escaped(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}

/** Keeps readable what mail and chat programs leave alone. They end a link at a bracket, a quote or a `^`. */
function encode(text: string): string {
  const readable = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"))
    .replace(/[()'!*~]/g, escaped)
    .replace(/%(2C|3B|2F|3A|3D)/g, readable)
    .replaceAll("%20", "+");
}

export function formatLink(link: Link): string {
  const fields = Object.entries(unambiguous(link)).flatMap(([name, value]) =>
    value === undefined ? [] : [encode(name).replaceAll("=", "%3D") + (value && `=${encode(value)}`)],
  );
  // Those programs also take punctuation at the end for the sentence's own.
  const hash = fields.join("&").replace(/[-_.,;:/=+]$/, (last) => escaped(last === "+" ? " " : last));
  return hash && `#${hash}`;
}

/** It is asked at each keystroke, so it writes the link out only if that could be too long. */
export function fitsInLink(link: Link): boolean {
  const units = Object.entries(link).reduce((sum, [name, value]) => sum + name.length + (value?.length ?? 0) + 1, 0);
  return units * MAX_ESCAPED_WIDTH <= MAX_LINK_LENGTH || formatLink(link).length <= MAX_LINK_LENGTH;
}

export function parseLink(hash: string): Link {
  const fields = [...new URLSearchParams(hash.replace(/^#/, ""))].map(([name, value]) => {
    const small = name.toLowerCase();
    return [small, small === "view" ? value.toLowerCase() : value];
  });
  return migrated(Object.fromEntries(fields));
}

/** A field that holds a whole number, or undefined for anything else. */
export function wholeNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*\d{1,15}\s*$/.test(text) ? Number(text) : undefined;
}
