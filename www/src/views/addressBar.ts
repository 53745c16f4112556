// Keeps the browser's history the same as the store's trail: Back and Forward move along it, and Undo moves them.

import { effect } from "@preact/signals";
import { formatLink, LINK_VERSION, type Link, MAX_LINK_LENGTH, parseLink } from "../state/link";
import { advance, type Entry, notice, store, trail, visit } from "../state/store";
import { checked } from "./linkFields";

/** Browsers ignore, or refuse, a page that rewrites its address much more often than this. */
const LEAST_INTERVAL_MS = 110;
/** A keystroke is drawn before it is written to the address. */
const PICTURE_FIRST_MS = 30;
/** Browsers count writes over ten seconds or more, so there is no use in trying again much sooner. */
const RETRY_MS = 1000;
/** A browser does not say when it ignores a move through its history. It is taken to have done so after this long. */
const MAX_TRAVEL_MS = 3000;

/** An entry of the browser's history, which holds `key` as its state and `link` in its address. */
interface Slot {
  key: string;
  entry: Entry;
  link: Link;
}

/** The entries that this load of the page knows the browser to have, in order, and the one that it is at. */
let slots: Slot[] = [];
let here: Slot;
/** Where the browser has been asked to go, until it gets there. */
let destination: Slot | undefined;
let slotsMade = 0;
let lastWrite = Number.NEGATIVE_INFINITY;
let timer: ReturnType<typeof setTimeout> | undefined;

function newSlot(entry: Entry): Slot {
  slotsMade += 1;
  return { key: `${performance.timeOrigin} ${slotsMade}`, entry, link: entry.link };
}

function after(delay: number, action: () => void): void {
  clearTimeout(timer);
  timer = setTimeout(action, delay);
}

function forgetSlotsAhead(): void {
  slots = slots.slice(0, slots.indexOf(here) + 1);
}

function append(slot: Slot): void {
  forgetSlotsAhead();
  // Browsers keep only the last 50 or 100 entries.
  slots = [...slots, slot].slice(-history.length);
  here = slot;
}

function addressOf(link: Link): string {
  let hash = formatLink(link);
  if (hash.length > MAX_LINK_LENGTH) {
    notice.value = "This text is too long for a link, so reloading the page will not bring it back.";
    hash = formatLink({ view: link.view });
  }
  return location.href.split("#")[0] + hash;
}

/** Past their limits on writes, Safari and Firefox throw, and Chromium does nothing. Here all of them throw. */
function write(method: "pushState" | "replaceState", entry: Entry): Slot {
  const slot = newSlot(entry);
  history[method]({ key: slot.key }, "", addressOf(entry.link));
  if (history.state?.key !== slot.key) throw new Error("the browser ignored a write to its history");
  lastWrite = performance.now();
  return slot;
}

function replace(entry: Entry): void {
  Object.assign(here, write("replaceState", entry));
}

function travel(slot: Slot): void {
  history.go(slots.indexOf(slot) - slots.indexOf(here));
  destination = slot;
  after(MAX_TRAVEL_MS, () => {
    destination = undefined;
    slots = [here];
    catchUp();
  });
}

/** Goes to the latest entry that the browser has of those that lead to the current one, and adds the rest. */
function writeTrail(): void {
  const { entries, current } = trail.peek();
  const wanted = entries.slice(0, entries.indexOf(current) + 1);
  const shared = slots.filter((slot) => wanted.includes(slot.entry)).at(-1);
  const start = shared ?? slots[0] ?? here;
  if (start !== here) {
    travel(start);
    return;
  }
  if (!shared) replace(current);
  if (here.link !== here.entry.link) replace(here.entry);
  for (const entry of wanted.slice(wanted.indexOf(here.entry) + 1)) append(write("pushState", entry));
}

function catchUp(): void {
  clearTimeout(timer);
  try {
    writeTrail();
  } catch {
    after(RETRY_MS, catchUp);
  }
}

/** Takes in an address that this load of the page did not write. */
function readAddress(followsHere: boolean): void {
  const given = parseLink(location.hash);
  const isReadable = (given.v ?? LINK_VERSION) === LINK_VERSION;
  const laterFormat = `This link is in format ${given.v}, from a later release, so it was not opened.`;
  const { link, complaint } = isReadable ? checked(given) : { link: {}, complaint: laterFormat };
  if (complaint) notice.value = complaint;
  const slot = newSlot({ link });
  if (followsHere) {
    append(slot);
    advance(slot.entry, "address");
  } else {
    slots = [slot];
    here = slot;
    visit(slot.entry, "address");
  }
  try {
    history.replaceState({ key: slot.key }, "");
  } catch {
    // Without its key the entry cannot be recognised later, so nothing may travel to it.
    slots = [slot];
  }
}

function arrive(): void {
  const slot = slots.find(({ key }) => key === history.state?.key);
  const wasAskedFor = slot !== undefined && slot === destination;
  destination = undefined;
  if (slot) {
    here = slot;
    if (!wasAskedFor) visit(slot.entry, "address");
  } else {
    // An entry with no state is new. But opening the address that is on show replaces its entry, and adds none.
    readAddress(history.state === null && formatLink(checked(parseLink(location.hash)).link) !== formatLink(here.link));
  }
  catchUp();
}

/** Keeps the address bar and the store the same. */
export function followAddressBar(): void {
  readAddress(false);
  addEventListener("popstate", arrive);
  // Another site may take their place before the browser brings this page back.
  addEventListener("pagehide", forgetSlotsAhead);
  effect(() => {
    const { cause } = store.value;
    if (cause === "address" || destination) return;
    if (cause === "move") catchUp();
    else after(Math.max(lastWrite + LEAST_INTERVAL_MS - performance.now(), PICTURE_FIRST_MS), catchUp);
  });
}
