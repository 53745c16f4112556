// A forest diagram that scrolls when it is too large for its place, so that its labels can always be read.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Scrolls } from "../common/Scrolls";
import { Still } from "../common/Still";

/** The core's labels are 20 pixels high, and are hard to read below 12. */
const LEAST_SCALE = 0.6;
/** A diagram that has to scroll sideways gains nothing by being that small. */
const SCROLLING_SCALE = 0.85;

interface Props {
  label: string;
  svg: string | undefined;
  /** The column, from 0, to bring into view. */
  column?: number;
}

export function Diagram({ label, svg, column = 0 }: Props): JSX.Element {
  const host = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const frame = host.current;
    const picture = frame?.querySelector("svg");
    if (!frame || !picture) return;
    const [width, height] = [picture.width.baseVal.value, picture.height.baseVal.value];
    const scale = LEAST_SCALE * width > frame.clientWidth ? SCROLLING_SCALE : LEAST_SCALE;
    picture.style.minWidth = `${scale * width}px`;
    picture.style.minHeight = `${scale * height}px`;
    const label = picture.querySelectorAll("text.bottom")[column];
    if (!label) return;
    const target = label.getBoundingClientRect();
    const view = frame.getBoundingClientRect();
    frame.scrollBy(target.x - view.x - view.width / 2, target.y - view.y - view.height / 2);
  }, [svg, column]);
  return (
    <div class="diagram">
      <Scrolls label={label} host={host}>
        <Still svg={svg} />
      </Scrolls>
    </div>
  );
}
