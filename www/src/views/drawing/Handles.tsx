// A drawing with a button on each place at which it can be changed. They are one stop for Tab, with arrows inside.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EditorView, Handle, Touch } from "../../engine/atOnce";

const keyOf = ({ tool, half, place }: Touch): string => `${tool}-${half}-${place}`;

function nearest(handles: Handle[], x: number): Handle | undefined {
  return [...handles].sort((one, other) => Math.abs(one.x - x) - Math.abs(other.x - x))[0];
}

/** Left and right go along a line of handles, and up and down to the nearest handle of the next line. */
function afterKey(key: string, from: Handle, handles: Handle[]): Handle | undefined {
  const onLine = (line: number): Handle[] => handles.filter((handle) => handle.line === line);
  const row = onLine(from.line).sort((one, other) => one.x - other.x);
  const lines = handles.map(({ line }) => line);
  const moves: Record<string, () => Handle | undefined> = {
    ArrowLeft: () => row[row.indexOf(from) - 1],
    ArrowRight: () => row[row.indexOf(from) + 1],
    ArrowUp: () => nearest(onLine(Math.max(...lines.filter((line) => line < from.line))), from.x),
    ArrowDown: () => nearest(onLine(Math.min(...lines.filter((line) => line > from.line))), from.x),
    Home: () => row[0],
    End: () => row.at(-1),
  };
  return key in moves ? (moves[key]?.() ?? from) : undefined;
}

interface Props {
  view: EditorView;
  /** Returns the handle that takes the place of the one that was used. */
  onTouch: (touch: Touch) => Touch | undefined;
}

export function Handles({ view, onTouch }: Props): JSX.Element {
  const { handles } = view;
  const sheet = useRef<HTMLDivElement>(null);
  const place = useSignal<string | undefined>(undefined);
  const dragged = useSignal<{ from: Handle; to: Handle } | undefined>(undefined);
  /** A drag ends with a click on the place that the pointer has left, which must not take it back there. */
  const wasGrabbed = useRef(false);
  const named = (key: string | undefined): Handle | undefined => handles.find(({ touch }) => keyOf(touch) === key);
  const handleAt = ({ target }: Event): Handle | undefined => named((target as HTMLElement).dataset.key);
  const stop = named(place.value) ?? handles.find(({ touch }) => touch.tool === "split");

  // An edit, or its undoing, can take away the button that has the focus.
  const hadFocus = sheet.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    const button = sheet.current?.querySelector<HTMLElement>("[tabindex='0']");
    if (hadFocus && button !== document.activeElement) button?.focus();
  });

  const use = (handle: Handle | undefined): void => {
    if (handle) place.value = keyOf((handle.is_current ? undefined : onTouch(handle.touch)) ?? handle.touch);
  };
  const click = (event: MouseEvent): void => {
    const isByKey = event.detail === 0;
    if (isByKey || !wasGrabbed.current) use(handleAt(event));
  };
  const press = (event: KeyboardEvent): void => {
    const from = handleAt(event);
    const to = from && !event.altKey && !event.metaKey && afterKey(event.key, from, handles);
    if (!to) return;
    event.preventDefault();
    place.value = keyOf(to.touch);
  };
  const grab = (event: PointerEvent): void => {
    const from = handleAt(event);
    wasGrabbed.current = from?.is_current ?? false;
    if (!from?.is_current) return;
    (event.target as HTMLElement).setPointerCapture(event.pointerId);
    dragged.value = { from, to: from };
  };
  const drag = ({ clientX }: PointerEvent): void => {
    const held = dragged.peek();
    if (!held || !sheet.current) return;
    const places = handles.filter(({ line }) => line === held.from.line);
    const to = nearest(places, clientX - sheet.current.getBoundingClientRect().left);
    if (to && to !== held.to) dragged.value = { ...held, to };
  };
  const drop = (): void => {
    use(dragged.peek()?.to);
    dragged.value = undefined;
  };

  const look = (handle: Handle): string => {
    const { tool, half } = handle.touch;
    return `handle ${tool} ${half}${handle === dragged.value?.to && !handle.is_current ? " aimed-at" : ""}`;
  };
  return (
    <div class="sheet" style={{ width: `${view.width}px` }}>
      {/* The core writes this markup from numbers and labels. None of the user's text is in it. */}
      <div dangerouslySetInnerHTML={{ __html: view.svg }} />
      <div
        ref={sheet}
        role="toolbar"
        aria-label="Places to edit: arrows move between them"
        onClick={click}
        onKeyDown={press}
        onPointerDown={grab}
        onPointerMove={drag}
        onPointerUp={drop}
        onPointerCancel={() => (dragged.value = undefined)}
      >
        {handles.map((handle) => (
          <button
            key={keyOf(handle.touch)}
            type="button"
            class={look(handle)}
            style={`left:${handle.x}px;top:${handle.y}px`}
            data-key={keyOf(handle.touch)}
            tabIndex={handle === stop ? 0 : -1}
            title={handle.name}
            aria-label={handle.name}
            aria-current={handle.is_current || undefined}
          />
        ))}
      </div>
    </div>
  );
}
