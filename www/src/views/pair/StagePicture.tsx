// The picture of one stage of a product, which moves from the stage that it showed before.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { askAtOnce, type Factors } from "../../engine/atOnce";
import { useSize } from "../common/useSize";

const MOVE_MS = 900;
/** In a lower box the pointers and captions would leave the trees no room, so it is laid out this high and shrunk. */
const LEAST_HEIGHT = 300;
const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");

const eased = (time: number): number => time * time * (3 - 2 * time);

export function StagePicture({ factors, stage }: { factors: Factors; stage: number }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host).value;
  const subject = JSON.stringify(factors);
  const last = useRef({ subject, stage });
  useLayoutEffect(() => {
    const box = host.current;
    if (!box || width === 0) return;
    const from = last.current.subject === subject && !prefersStillness.matches ? last.current.stage : stage;
    last.current = { subject, stage };
    const scale = Math.max(1, LEAST_HEIGHT / height);
    const start = performance.now();
    let frame = 0;
    const paint = (): void => {
      const time = from === stage ? 1 : Math.min(1, (performance.now() - start) / MOVE_MS);
      const { answer } = askAtOnce((core) =>
        core.stageFrame(factors, from, stage, eased(time), scale * width, scale * height),
      );
      // The core writes this markup from numbers and labels. None of the user's text is in it.
      box.innerHTML = answer ?? "";
      box.dataset.moving = String(time < 1);
      if (time < 1) frame = requestAnimationFrame(paint);
    };
    paint();
    return () => cancelAnimationFrame(frame);
  }, [subject, stage, width, height]);
  return <div ref={host} class="board" data-testid="stage" />;
}
