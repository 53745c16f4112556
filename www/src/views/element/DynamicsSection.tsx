// The place of the element's dynamics. They need the workers' module, so they wait until they are in sight.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { field } from "../../state/store";
import { type Loader, Part } from "../common/Part";
import { Subject } from "./Subject";
import { useInSight } from "./useInSight";

const stepField = field("strands");
const dynamics: Loader = () => import("../dynamics/Dynamics");

export function DynamicsSection(): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const isInSight = useInSight(section);
  const isWanted = useRef(false);
  isWanted.current ||= isInSight || stepField.value !== undefined;
  return (
    <section ref={section} class="dynamics" aria-labelledby="dynamics">
      <h2 id="dynamics">Dynamics and conjugacy</h2>
      <Subject />
      {isWanted.current && <Part load={dynamics} />}
    </section>
  );
}
