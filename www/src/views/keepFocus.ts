// Keeps the keyboard's place when the control that has the focus is disabled or removed.
// The focus goes to what held the control, and not to a neighbour, which a key that is still down would press.

const HOLDER_MARK = "data-holds-focus";

function focusHolder(holder: HTMLElement): void {
  if (!holder.hasAttribute("tabindex")) {
    holder.tabIndex = -1;
    holder.setAttribute(HOLDER_MARK, "");
    const restore = (): void => {
      holder.removeAttribute("tabindex");
      holder.removeAttribute(HOLDER_MARK);
    };
    holder.addEventListener("blur", restore, { once: true });
  }
  holder.focus({ preventScroll: true });
}

function ancestorsOf(element: HTMLElement): HTMLElement[] {
  const parent = element.parentElement;
  return parent && parent !== document.body ? [parent, ...ancestorsOf(parent)] : [];
}

const isUsable = (element: HTMLElement): boolean => element.isConnected && !element.matches(":disabled");

export function keepFocus(): void {
  let observer: MutationObserver | undefined;
  addEventListener("focusin", ({ target }) => {
    observer?.disconnect();
    if (!(target instanceof Element)) return;
    const control = target as HTMLElement;
    const ancestors = ancestorsOf(control);
    observer = new MutationObserver(() => {
      const isFocusLost = document.activeElement === document.body || document.activeElement === control;
      if (isUsable(control) || !isFocusLost) return;
      // A holder with no box of its own cannot take the focus, so the next is tried.
      for (const holder of ancestors.filter(isUsable)) {
        focusHolder(holder);
        if (document.activeElement === holder) return;
      }
    });
    // Watching the ancestors alone, and not all below them, costs nothing while a picture is redrawn.
    observer.observe(control, { attributeFilter: ["disabled"] });
    for (const ancestor of ancestors) observer.observe(ancestor, { childList: true, attributeFilter: ["disabled"] });
  });
}
