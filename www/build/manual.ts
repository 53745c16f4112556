// Turns the Markdown in docs/ into the pages of the manual that the page shows.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import Slugger from "github-slugger";
import { Marked, Renderer, type RendererObject } from "marked";
import temml from "temml";
import { addressOf, headingId, type ManualPage } from "../src/views/about/places.ts";

const DOCS = new URL("../../docs/", import.meta.url);
const FILES = readdirSync(DOCS, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".md"))
  .sort();
const IMAGE_TYPES: Record<string, string> = { ".svg": "image/svg+xml", ".png": "image/png" };
const inFolder = (folder: string, names: string): string[] => names.split(" ").map((name) => `${folder}/${name}`);
/** Every page of docs/, in reading order. */
const PARTS: Record<string, string[]> = {
  Guides: inFolder("guide", "what-is-f page figures sheets experiments long-runs"),
  Reference: inFolder("reference", "notation operations python javascript library formats limits performance"),
  Mathematics: inFolder(
    "mathematics",
    "methods shortest-words geodesic-growth cogrowth certificate growth-formula dynamics subgroups knots series-analysis references",
  ),
  "The project": ["architecture"],
};

/** The security policy takes an image only as data, which also keeps it at hand offline. */
function imageData(file: string): string {
  const type = IMAGE_TYPES[posix.extname(file)];
  if (!type) throw new Error(`the manual cannot show docs/${file}, which is neither SVG nor PNG`);
  return `data:${type};base64,${readFileSync(new URL(file, DOCS), "base64")}`;
}

/** The security policy allows no style in an attribute. */
function mathml(tex: string): string {
  return temml.renderToString(tex, { displayMode: true, throwOnError: true }).replace(/ style="[^"]*"/g, "");
}

function nameOf(file: string): string {
  return file.replace(/\.md$/, "");
}

/** How a file's links, images, tables and code are written. */
function rendererFor(file: string): RendererObject {
  const folder = posix.dirname(file);
  return {
    link({ href, tokens }): string {
      const text = this.parser.parseInline(tokens);
      if (URL.canParse(href)) return `<a href="${new URL(href)}" target="_blank" rel="noreferrer">${text}</a>`;
      const [path, section] = href.split("#");
      const target = path ? posix.join(folder, path) : file;
      if (!FILES.includes(target)) return `${text} (<code>${posix.join("docs", target)}</code> in the source)`;
      return `<a href="${addressOf({ page: nameOf(target), section })}">${text}</a>`;
    },
    image(image): string {
      return Renderer.prototype.image.call(this, { ...image, href: imageData(posix.join(folder, image.href)) });
    },
    // Tables and code may scroll sideways, so keys must reach them.
    table(table): string {
      return `<div class="scrolls" tabindex="0">${Renderer.prototype.table.call(this, table)}</div>\n`;
    },
    code(code): string {
      const html = code.lang === "math" ? mathml(code.text) : Renderer.prototype.code.call(this, code);
      return `<div class="scrolls" tabindex="0">${html}</div>\n`;
    },
  };
}

function manualPage(file: string, part: string): ManualPage {
  const slugger = new Slugger();
  const headings: string[] = [];
  const renderer: RendererObject = {
    ...rendererFor(file),
    heading({ tokens, depth }): string {
      const text = this.parser.parseInline(tokens, this.parser.textRenderer);
      headings.push(text);
      const id = headingId(slugger.slug(text));
      return `<h${depth} id="${id}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  };
  const markdown = readFileSync(new URL(file, DOCS), "utf8");
  return {
    name: nameOf(file),
    html: new Marked({ renderer }).parse(markdown, { async: false }),
    title: headings[0] ?? nameOf(file),
    part,
    bibtex: /^```bibtex\n(.*?)^```/ms.exec(markdown)?.[1],
  };
}

/** The HTML of a file from one section up to another, to go under a view's own heading. */
export function excerpt(file: string, firstHeading: string, nextHeading: string): string {
  const markdown = readFileSync(new URL(file, DOCS), "utf8");
  const [start = -1, end = -1] = [firstHeading, nextHeading].map((heading) => markdown.indexOf(`\n## ${heading}\n`));
  if (start < 0 || end < start) throw new Error(`docs/${file} lacks “${firstHeading}” before “${nextHeading}”`);
  const demoted = markdown.slice(start, end).replaceAll("\n## ", "\n### ");
  return new Marked({ renderer: rendererFor(file) }).parse(demoted, { async: false });
}

/** The JSON of every page, in the order of the contents. */
export function manual(): string {
  const pages = Object.entries(PARTS).flatMap(([part, names]) => names.map((name) => manualPage(`${name}.md`, part)));
  const unplaced = FILES.find((file) => !pages.some(({ name }) => name === nameOf(file)));
  if (unplaced) throw new Error(`docs/${unplaced} has no place in the manual's order`);
  return JSON.stringify(pages);
}
