// The chart of length along the word, which is also a slider.

import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { lengthsAlongWord, reading, snapshot } from "../../engine/element";
import { goTo, isPlaying } from "./playback";

/** Length against position in the word, with a slider over it. */
export function Timeline(): JSX.Element {
  const [points, letters] = [lengthsAlongWord.value, reading.value?.letters ?? 0];
  const { letters: position, length } = snapshot.value ?? { letters: 0, length: 0 };
  const [path, peak] = useMemo(() => {
    const values = Array.from(points);
    return [values.join(" "), Math.max(1, ...values.filter((_, index) => index % 2 === 1))];
  }, [points]);
  useEffect(() => () => (isPlaying.value = false), []);
  return (
    <div class="timeline">
      <svg viewBox={`0 0 ${Math.max(1, letters)} ${peak}`} preserveAspectRatio="none" aria-hidden="true">
        <g transform={`translate(0 ${peak}) scale(1 -1)`}>
          <polygon points={`${path} ${letters} 0`} />
          <polyline points={path} />
          <path class="now" d={`M${position} 0V${length}`} />
          <path class="here" d={`M${position} ${length}h0`} />
        </g>
      </svg>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`After letter ${position} of ${letters}, the length is ${length}`}
        min={0}
        max={letters}
        value={position}
        onInput={(event) => {
          isPlaying.value = false;
          goTo(event.currentTarget.valueAsNumber);
        }}
      />
    </div>
  );
}
