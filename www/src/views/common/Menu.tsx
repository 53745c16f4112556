// A fold whose content lies over the page, and closes on Escape or a click elsewhere.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  summary: ComponentChildren;
  children: (close: () => void) => ComponentChildren;
}

export function Menu({ summary, children }: Props): JSX.Element {
  const menu = useRef<HTMLDetailsElement>(null);
  const isOpen = useSignal(false);
  const close = (): void => {
    if (menu.current?.contains(document.activeElement)) menu.current.querySelector("summary")?.focus();
    menu.current?.removeAttribute("open");
  };
  useEffect(() => {
    const leave = ({ target }: Event): unknown => menu.current?.contains(target as Node) || close();
    const press = ({ key }: KeyboardEvent): unknown => key === "Escape" && close();
    const listening = new AbortController();
    addEventListener("pointerdown", leave, { signal: listening.signal });
    addEventListener("focusin", leave, { signal: listening.signal });
    addEventListener("keydown", press, { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, []);
  return (
    <details ref={menu} class="menu" onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen.value && <div>{children(close)}</div>}
    </details>
  );
}
