// The places in the manual, as the link's field `manual` names them. The build uses this too.

import { migrated } from "./moved.ts";

export interface ManualPage {
  /** Its path in docs/, without `.md`. */
  name: string;
  title: string;
  /** The heading that it comes under in the contents. */
  part: string;
  html: string;
  /** The entries that the page shows, to be copied. */
  bibtex?: string;
}

export interface Place {
  page: string;
  /** A heading's anchor in the Markdown. */
  section?: string;
}

/** The two pages that are not from docs/. */
export const CONTENTS = "contents";
export const LICENCES = "licences";

export const CITING = "mathematics/references";

export function addressOf({ page, section }: Place): string {
  return section ? `#manual=${page}:${section}` : `#manual=${page}`;
}

export function placeOf(field: string): Place {
  const [page, section] = migrated(field).split(":");
  return { page: page || CONTENTS, section };
}

/** The prefix keeps a heading apart from the ids of the view behind the manual. */
export function headingId(section: string): string {
  return `manual-${section}`;
}
