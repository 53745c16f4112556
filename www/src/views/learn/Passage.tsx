// A passage of a lesson, beside its figures.

import type { ComponentChildren, JSX } from "preact";
import type { Panel } from "../../engine/workerHandle";
import { Word } from "../common/Maths";
import { OpenButton, StillOf } from "../common/Still";

export function Figure({ word, panel }: { word: string; panel?: Panel }): JSX.Element {
  return (
    <figure>
      <StillOf word={word} panel={panel} />
      <figcaption class="centred">
        <Word text={word} /> <OpenButton word={word} label={`Open ${word} in the Element view`} />
      </figcaption>
    </figure>
  );
}

interface Props {
  title: ComponentChildren;
  figures: ComponentChildren;
  children: ComponentChildren;
}

export function Passage({ title, figures, children }: Props): JSX.Element {
  return (
    <section class="passage">
      <h2>{title}</h2>
      <div class="prose">{children}</div>
      <div class="figures">{figures}</div>
    </section>
  );
}
