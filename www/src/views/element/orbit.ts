// The point whose orbit the graph shows, and that orbit once a worker has found it.

import { signal } from "@preact/signals";
import type { Orbit } from "../../engine/workerHandle";
import { field, update } from "../../state/store";

export const orbitStart = field("orbit");
/** It is undefined while the last one found is about another map or point. */
export const cobweb = signal<Orbit | undefined>(undefined);

export function followPoint(point: string | undefined): void {
  update(point === undefined ? { orbit: undefined, "orbit-steps": undefined } : { orbit: point });
}
