// Finds the sections of the manual that have every word of a query.

import { headingId, type ManualPage, type Place } from "./places";

/** Characters quoted on each side of the first word found. */
const CONTEXT = 70;

export interface Section extends Place {
  title: string;
  text: string;
}

export function sectionsOf({ name, title, html }: ManualPage): Section[] {
  const sections: Section[] = [];
  const blocks = document.createElement("template");
  blocks.innerHTML = html;
  for (const { tagName, id, textContent } of blocks.content.children) {
    const last = sections.at(-1);
    if (!last) sections.push({ page: name, title, text: "" });
    else if (!/^H\d$/.test(tagName)) last.text += ` ${textContent.replace(/\s+/g, " ")}`;
    else
      sections.push({
        page: name,
        section: id.replace(headingId(""), ""),
        title: `${title} › ${textContent}`,
        text: "",
      });
  }
  return sections;
}

/** The manual writes “centraliser”, and half of its readers “centralizer”. */
const folded = (text: string): string => text.toLowerCase().replaceAll("iz", "is");

/** Those with the first word in their title come first. The text of each is cut down to the place of that word. */
export function search(sections: Section[], query: string): Section[] {
  const words = folded(query).split(/\s+/).filter(Boolean);
  const [first = ""] = words;
  const hasEveryWord = ({ title, text }: Section): boolean =>
    words.every((word) => folded(`${title} ${text}`).includes(word));
  const rank = ({ title }: Section): number => (folded(title).includes(first) ? 0 : 1);
  const excerpt = (text: string): string => {
    const start = Math.max(0, folded(text).indexOf(first) - CONTEXT);
    return `${start > 0 ? "…" : ""}${text.slice(start, start + 2 * CONTEXT + first.length)}…`;
  };
  const found = sections.filter(hasEveryWord).sort((one, other) => rank(one) - rank(other));
  return found.map((section) => ({ ...section, text: excerpt(section.text) }));
}
