// Reads the link into the store, and writes changes back to the address and the history.

import { effect } from "@preact/signals";
import { formatLink, LINK_VERSION, parseLink } from "../state/link";
import { notice, store } from "../state/store";

/** Browsers ignore, or refuse, a page that rewrites its address much more often than this. */
const LEAST_INTERVAL_MS = 110;
/** A keystroke is drawn before it is written to the address. */
const PICTURE_FIRST_MS = 30;
/** Firefox takes addresses of up to 1,048,576 characters. */
const LONGEST_LINK = 1_000_000;

/** Keeps the address bar and the store the same. */
export function followAddressBar(): void {
  let lastWrite = Number.NEGATIVE_INFINITY;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let owesEntry = false;

  function read(): void {
    clearTimeout(timer);
    const link = parseLink(location.hash);
    const isReadable = (link.v ?? LINK_VERSION) === LINK_VERSION;
    if (!isReadable) notice.value = `This link is in format ${link.v}, from a later release, so it was not opened.`;
    store.value = { link: isReadable ? link : {}, cause: "address" };
  }

  function write(): void {
    const { link } = store.peek();
    let hash = formatLink(link);
    if (hash.length > LONGEST_LINK) {
      notice.value = "This text is too long for a link, so reloading the page will not bring it back.";
      hash = formatLink({ view: link.view });
    }
    history[owesEntry ? "pushState" : "replaceState"](null, "", location.href.split("#")[0] + hash);
    [lastWrite, owesEntry] = [performance.now(), false];
  }

  read();
  addEventListener("hashchange", read);
  effect(() => {
    const { cause } = store.value;
    if (cause === "address") return;
    owesEntry ||= cause === "move";
    clearTimeout(timer);
    const wait = Math.max(lastWrite + LEAST_INTERVAL_MS - performance.now(), cause === "edit" ? PICTURE_FIRST_MS : 0);
    if (wait > 0) timer = setTimeout(write, wait);
    else write();
  });
}
