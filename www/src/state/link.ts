// The part of the address after #. docs/reference/formats.md lists its fields, which later releases must keep reading.

export type Link = Readonly<Record<string, string | undefined>>;

/** A link with no `v` is in this version. */
export const LINK_VERSION = "1";

/** Keeps what browsers leave alone and people can read, such as `x0+x1^-1`. */
function encode(text: string): string {
  const readable = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return encodeURIComponent(text.toWellFormed())
    .replace(/%(5E|5B|5D|2C|3B|2F|3A|3D|24)/g, readable)
    .replaceAll("%20", "+");
}

export function formatLink(link: Link): string {
  const fields = Object.entries(link).flatMap(([name, value]) =>
    value === undefined ? [] : [`${encode(name).replaceAll("=", "%3D")}=${encode(value)}`],
  );
  return fields.length > 0 ? `#${fields.join("&")}` : "";
}

export function parseLink(hash: string): Link {
  return Object.fromEntries(new URLSearchParams(hash.replace(/^#/, "")));
}

/** A field that holds a whole number, or undefined for anything else. */
export function wholeNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*\d{1,15}\s*$/.test(text) ? Number(text) : undefined;
}
