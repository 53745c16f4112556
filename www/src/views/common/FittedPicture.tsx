// A picture that shrinks to its place, as far as it can still be read, and then scrolls.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import "../../styles/fitted.css";
import { Scrolls } from "./Scrolls";
import { Still } from "./Still";

const MAX_SCALE = 1.5;

interface Props {
  label: string;
  svg: string | undefined;
  leastScale: number;
  isStale: boolean;
}

export function FittedPicture({ label, svg, leastScale, isStale }: Props): JSX.Element {
  const host = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const picture = host.current?.querySelector("svg");
    if (!picture) return;
    const [width, height] = [picture.width.baseVal.value, picture.height.baseVal.value];
    picture.style.minWidth = `${leastScale * width}px`;
    picture.style.minHeight = `${leastScale * height}px`;
    picture.style.maxWidth = `${MAX_SCALE * width}px`;
    // Only this frame scrolls to the marked part, and not the page.
    const [frame, marked] = [host.current, picture.querySelector(".marked")?.getBoundingClientRect()];
    if (frame && marked) frame.scrollBy(marked.x - frame.getBoundingClientRect().x - frame.clientWidth / 2, 0);
  }, [svg, leastScale]);
  return (
    <div class="fitted">
      <Scrolls label={label} host={host}>
        <Still svg={svg} isStale={isStale} />
      </Scrolls>
    </div>
  );
}
