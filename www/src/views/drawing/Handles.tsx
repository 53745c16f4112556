// A drawing, and the handles at which it can be changed. They are one stop for Tab, with arrows inside.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EditorView, Handle, Touch } from "../../engine/atOnce";

/** Laying out more buttons would take a frame. Past this, only the pointers and the handles in use have one. */
const MAX_BUTTONS = 64;
/** A click or a tap this near a handle, in pixels, is meant for it. */
const REACH = 22;

const keyOf = ({ tool, half, place }: Touch): string => `${tool}-${half}-${place}`;

const onLine = (handles: Handle[], line: number): Handle[] => handles.filter((handle) => handle.line === line);

function nearest(handles: Handle[], x: number): Handle | undefined {
  return [...handles].sort((one, other) => Math.abs(one.x - x) - Math.abs(other.x - x))[0];
}

/** Left and right go along a line of handles, and up and down to the nearest handle of the next line. */
function afterKey(key: string, from: Handle, handles: Handle[]): Handle | undefined {
  const row = onLine(handles, from.line).sort((one, other) => one.x - other.x);
  const lines = handles.map(({ line }) => line);
  const moves: Record<string, () => Handle | undefined> = {
    ArrowLeft: () => row[row.indexOf(from) - 1],
    ArrowRight: () => row[row.indexOf(from) + 1],
    ArrowUp: () => nearest(onLine(handles, Math.max(...lines.filter((line) => line < from.line))), from.x),
    ArrowDown: () => nearest(onLine(handles, Math.min(...lines.filter((line) => line > from.line))), from.x),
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
  /** The keyboard's handle, and the one that the mouse is near or a pointer has been dragged to. */
  const place = useSignal<string | undefined>(undefined);
  const aim = useSignal<string | undefined>(undefined);
  /** The pointer that was last pressed on. A drag ends with a click on it, which must not take it back. */
  const grabbed = useRef<{ line: number; isHeld: boolean } | undefined>(undefined);

  const named = (key: string | undefined): Handle | undefined => handles.find(({ touch }) => keyOf(touch) === key);
  const ofButton = ({ target }: Event): Handle | undefined => named((target as HTMLElement).dataset.key);
  const under = ({ clientX, clientY }: MouseEvent): Handle | undefined => {
    const { left = 0, top = 0 } = sheet.current?.getBoundingClientRect() ?? {};
    const [x, y] = [clientX - left, clientY - top];
    const held = grabbed.current?.isHeld ? grabbed.current : undefined;
    if (held) return nearest(onLine(handles, held.line), x);
    const distance = (handle: Handle): number => Math.hypot(handle.x - x, handle.y - y);
    return handles.filter((handle) => distance(handle) <= REACH).sort((a, b) => distance(a) - distance(b))[0];
  };
  const stop = named(place.value) ?? handles.find(({ touch }) => touch.tool === "split");
  const aimedAt = named(aim.value);

  // An edit, or its undoing, can take away the button that has the focus.
  const hadFocus = sheet.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    const button = sheet.current?.querySelector<HTMLElement>("[tabindex='0']");
    if (hadFocus && button !== document.activeElement) button?.focus();
  }, [hadFocus, stop]);

  const use = (handle: Handle | undefined): void => {
    if (!handle) return;
    aim.value = undefined;
    place.value = keyOf((handle.is_current ? undefined : onTouch(handle.touch)) ?? handle.touch);
  };
  const click = (event: MouseEvent): void => {
    const isByKey = event.detail === 0;
    if (isByKey) use(ofButton(event));
    else if (!grabbed.current) use(under(event));
  };
  const press = (event: KeyboardEvent): void => {
    const from = ofButton(event);
    const to = from && !event.altKey && !event.metaKey && afterKey(event.key, from, handles);
    if (!to) return;
    event.preventDefault();
    place.value = keyOf(to.touch);
  };
  const grab = (event: PointerEvent): void => {
    const from = ofButton(event);
    grabbed.current = from?.is_current ? { line: from.line, isHeld: true } : undefined;
    if (grabbed.current) (event.target as HTMLElement).setPointerCapture(event.pointerId);
  };
  const move = (event: PointerEvent): void => {
    const handle = under(event);
    aim.value = handle && keyOf(handle.touch);
  };
  const letGo = (): void => {
    if (grabbed.current) grabbed.current.isHeld = false;
    aim.value = undefined;
  };
  const drop = (event: PointerEvent): void => {
    if (!grabbed.current?.isHeld) return;
    use(under(event));
    letGo();
  };

  const hasButton = (handle: Handle): boolean =>
    handles.length <= MAX_BUTTONS || handle.is_current || handle === stop || handle === aimedAt;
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
        onPointerMove={move}
        onPointerUp={drop}
        onPointerCancel={letGo}
        onPointerLeave={letGo}
      >
        {handles.filter(hasButton).map((handle) => (
          <button
            key={keyOf(handle.touch)}
            type="button"
            class={handle === aimedAt ? "handle aimed-at" : "handle"}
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
