// One picture of the element, with its zoom, keys and downloads.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { ask, type DiagramName, multiply, snapshot, type Target } from "../../engine/element";
import { first } from "../../state/drawing";
import { action } from "../../state/word";
import { FigureExport } from "../common/FigureExport";
import type { TakeFigure } from "../common/figureSource";
import { useSize } from "../common/useSize";
import { afterArrow, mark, marked, pathTo } from "./marked";
import { cobweb, followPoint } from "./orbit";
import { Painter } from "./Painter";
import { Subject } from "./Subject";

const ZOOM_STEP = 1.6;
const PAN_STEP = 80;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function walkTo(target: Target | undefined): void {
  const path = pathTo(target);
  if (path) multiply("right", path);
}

function press(event: KeyboardEvent, painter: Painter): void {
  const [arrow, shown] = [ARROWS[event.key], snapshot.peek()];
  if (event.ctrlKey || event.metaKey || event.altKey || !shown) return;
  if (arrow && event.shiftKey) painter.zoomer.panBy(PAN_STEP * arrow[0], PAN_STEP * arrow[1]);
  else if (arrow) {
    mark(afterArrow(event.key, painter.diagram, shown));
    painter.reveal();
  } else if (event.key === "+" || event.key === "=") painter.zoomer.zoomBy(ZOOM_STEP);
  else if (event.key === "-") painter.zoomer.zoomBy(1 / ZOOM_STEP);
  else if (event.key === "0") painter.zoomer.fit();
  else if (event.key === "Enter") walkTo(marked.peek());
  else return;
  event.preventDefault();
}

function Tools({ painter, what }: { painter: Painter; what: string }): JSX.Element {
  const { diagram, zoomer } = painter;
  const take: TakeFigure = () => {
    const word = ask((core) => core.shownWord());
    const drawing = first.drawing.peek();
    const side = action.peek();
    const orbit = painter.isGraph ? cobweb.peek()?.points : undefined;
    const seen = painter.viewport();
    return {
      stem: `${what.replaceAll(" ", "-")}_${snapshot.peek()?.file_stem}`,
      seen,
      make: (api, request) => {
        if (word === undefined) throw new Error("the WebAssembly is being restarted");
        return api.exportElement(word, drawing, diagram, side, { ...request, orbit });
      },
    };
  };
  return (
    <div class="tools">
      <button
        type="button"
        class="quiet"
        aria-label={`Zoom out of ${what}`}
        onClick={() => zoomer.zoomBy(1 / ZOOM_STEP)}
      >
        −
      </button>
      <button type="button" class="quiet" aria-label={`Zoom in on ${what}`} onClick={() => zoomer.zoomBy(ZOOM_STEP)}>
        +
      </button>
      <button type="button" class="quiet apart" aria-label={`Fit ${what}`} onClick={() => zoomer.fit()}>
        Fit <kbd>0</kbd>
      </button>
      <FigureExport what={what} take={take} />
    </div>
  );
}

interface Props {
  diagram: DiagramName;
  title: string;
  children?: ComponentChildren;
}

export function Picture({ diagram, title, children }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const painter = useMemo(() => new Painter(diagram, size), [diagram, size]);
  useLayoutEffect(() => (host.current ? painter.start(host.current) : undefined), [painter]);

  const placeOf = ({ clientX, clientY }: MouseEvent): [number, number] => {
    const { left = 0, top = 0 } = host.current?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  };
  const targetOf = (event: MouseEvent): Target | undefined => painter.targetAt(...placeOf(event));
  const click = (event: MouseEvent): void => {
    host.current?.focus({ preventScroll: true });
    mark(targetOf(event));
    walkTo(marked.peek());
    const point = painter.numberAt(...placeOf(event));
    if (point !== undefined) followPoint(point);
  };
  const focus = (): void => {
    const shown = snapshot.peek();
    if (shown && !marked.peek() && host.current?.matches(":focus-visible"))
      mark(afterArrow("ArrowRight", diagram, shown));
  };
  return (
    <figure class={`picture ${diagram}`}>
      <div class="bar">
        <h2>{title}</h2>
        <Tools painter={painter} what={title.toLowerCase()} />
      </div>
      <Subject />
      <div
        ref={host}
        class="canvas"
        data-testid={diagram}
        role="application"
        aria-label={`${title}: arrows point, Shift and arrows pan, plus and minus zoom`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys
        tabIndex={0}
        onPointerMove={(event) => event.buttons === 0 && mark(targetOf(event))}
        onPointerLeave={(event) => event.pointerType === "mouse" && mark(undefined)}
        onClick={click}
        onFocus={focus}
        onBlur={() => mark(undefined)}
        onKeyDown={(event) => press(event, painter)}
      />
      {children && <figcaption>{children}</figcaption>}
    </figure>
  );
}
