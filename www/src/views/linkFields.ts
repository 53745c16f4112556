// Checks every field of a link that is opened. A wrong one is left out and named, and never passes for the default.

import { MAX_ORBIT_STEPS, MAX_STEPPED_WALK_LENGTH } from "../../pkg/constants";
import { type Link, wholeNumber } from "../state/link";
import { abridged } from "./common/Maths";
import { VIEWS } from "./places";

const MAX_FAULTS_NAMED = 5;

interface Rule {
  /** What the value may be, in words. */
  allowed: string;
  /** The value as the page writes it, or undefined if it is not allowed. */
  read: (value: string) => string | undefined;
}

function oneOf(...names: string[]): Rule {
  return {
    allowed: `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`,
    read: (value) => names.find((name) => name === value.trim().toLowerCase()),
  };
}

function number(least: number, most?: number): Rule {
  const fits = (found: number | undefined): boolean =>
    found !== undefined && found >= least && found <= (most ?? found);
  return {
    allowed: `a whole number from ${least}${most === undefined ? "" : ` to ${most}`}`,
    read: (value) => (fits(wholeNumber(value)) ? String(Number(value)) : undefined),
  };
}

/** It stands in a box on the page, which says what is wrong with it. */
const TEXT: Rule = { allowed: "any text", read: (value) => value };
const DRAWING: Rule = {
  allowed: "a drawing, such as 11000,10100",
  read: (value) => (/^[01p.]+,[01p.]+$/.test(value) ? value : undefined),
};
/** The halves at which the certificate is checked. */
const HALF = "(Ll0|[RX]r0|N[lr][12]|I[lr][012])";
const STATE: Rule = {
  allowed: "a state with excesses of at most 2, such as Nl1-Rr0",
  read: (value) => {
    const state = value.toLowerCase().replace(/\b[a-z]/g, (label) => label.toUpperCase());
    return new RegExp(`^${HALF}-${HALF}$`).test(state) ? state : undefined;
  },
};

const TEXTS = `v manual word typed to to-typed word-seed orbit n from terms data column first fit last length count seed
  estimate samples estimate-seed steps walks walk-seed sphere generators radius find within trivial family n-from n-to
  code columns trace factored expanded digits point contains versus`;

const RULES = new Map<string, Rule>([
  ...TEXTS.split(/\s+/).map((name) => [name, TEXT] as const),
  ...Object.entries({
    view: oneOf(...VIEWS.flatMap(({ pages }) => pages.flatMap(({ name }) => name ?? []))),
    capitals: oneOf("inverses", "generators"),
    action: oneOf("left", "right"),
    side: oneOf("left", "right"),
    map: oneOf("interval", "line"),
    draw: oneOf("trees", "forests"),
    editing: oneOf("g", "h"),
    by: oneOf("trees", "forests", "letters"),
    order: oneOf("gh", "hg"),
    axis: oneOf("n", "inverse"),
    series: oneOf("f", "g", "file"),
    group: oneOf("f", "free", "z2", "triangular"),
    knot: oneOf("trees", "tait", "link"),
    show: oneOf("core", "folding", "trace"),
    fold: number(1),
    leaf: number(1),
    with: oneOf("a", "b", "c"),
    keep: oneOf("all", "dead-ends"),
    at: number(0),
    "to-at": number(0),
    strands: number(1),
    stage: number(1),
    gap: number(1),
    "orbit-steps": number(1, MAX_ORBIT_STEPS),
    "walk-length": number(1, MAX_STEPPED_WALK_LENGTH),
    "walk-step": number(1),
    drawing: DRAWING,
    "to-drawing": DRAWING,
    state: STATE,
  }),
]);

function ruleFor(field: string): Rule | undefined {
  // One that waits for another page has that page's name before a full stop.
  const name = field.slice(field.indexOf(".") + 1);
  return name.startsWith("page-") ? number(1) : RULES.get(name);
}

/** The fields that can be used, and a message about the others. */
export function checked(given: Link): { link: Link; complaint: string | undefined } {
  const link: Record<string, string> = {};
  const faults: string[] = [];
  for (const [name, text = ""] of Object.entries(given)) {
    const rule = ruleFor(name);
    const value = rule?.read(text);
    if (value !== undefined) link[name] = value;
    else if (rule && text === "") continue;
    else if (rule) faults.push(`The link’s “${name}” was left out: “${abridged(text)}” is not ${rule.allowed}.`);
    else faults.push(`The link’s “${abridged(name)}” was left out: there is no such field.`);
  }
  return { link, complaint: faults.slice(0, MAX_FAULTS_NAMED).join(" ") || undefined };
}
