// One state of the certificate: its U and V, each term of TU and TV, and the conditions that they meet.

import type { ComponentChildren, JSX } from "preact";
import type { ExactNumber, OpenedState as Opened, Step } from "../../engine/workerHandle";
import { minus } from "../common/Maths";
import { PagedTable } from "../common/PagedTable";

function shown({ exact, decimal }: ExactNumber): JSX.Element {
  return (
    <>
      {minus(exact)} {exact.includes("√") && <span class="aside">= {minus(decimal)}…</span>}
    </>
  );
}

/** Four columns of exact numbers are too wide for paper. */
function briefly({ exact, decimal }: ExactNumber): string {
  return exact.includes("√") ? `${decimal}…` : exact;
}

interface Props extends Opened {
  /** A state's name in the proof, from its name in a link. */
  nameOf: (code: string) => string;
}

function termHeading(name: string): JSX.Element {
  return (
    <i>
      t<sup>w</sup>
      {name}
    </i>
  );
}

function Terms({ steps, sums, forbidden, nameOf }: Props): JSX.Element {
  // The row past the last step has the sums.
  const row = (step: Step | undefined, write: (number: ExactNumber) => ComponentChildren): ComponentChildren[] =>
    step
      ? [nameOf(step.code), step.weight, ...[step.values[0], step.terms[0], step.values[1], step.terms[1]].map(write)]
      : [<strong key="sum">TU and TV</strong>, "", "", write(sums[0]), "", write(sums[1])];
  return (
    <>
      <h4>The states that may follow</h4>
      <p class="aside">
        Each has a weight <i>w</i>, and <i>t</i> = (3 − √5)/2 = 0.381966…
        {forbidden.length > 0 && ` A common caret forbids ${forbidden.map(nameOf).join("; ")}.`}
      </p>
      <PagedTable
        label="terms at the state"
        headings={["state", <i key="w">w</i>, <i key="U">U</i>, termHeading("U"), <i key="V">V</i>, termHeading("V")]}
        rows={[...steps, undefined]}
        cells={(step) => row(step, shown)}
        cellsInFull={(step) => row(step, briefly)}
        pageSize={steps.length + 1}
      />
    </>
  );
}

export function OpenedState(opened: Props): JSX.Element {
  return (
    <div class="opened-state">
      <h3>At the state {opened.name}</h3>
      <ul class="workings">
        {opened.workings.map(({ formula, value, reason }) => (
          <li key={formula}>
            {formula} = {minus(value.exact)}, <span class="aside">{minus(reason)}.</span>
          </li>
        ))}
      </ul>
      <Terms {...opened} />
      <h4>What must hold</h4>
      <PagedTable
        label="conditions at the state"
        wraps
        headings={["left side", "is", "right side", "condition"]}
        rows={opened.conditions}
        cells={({ claim, left, relation, right, holds }) => [
          shown(left),
          relation,
          shown(right),
          `${claim}: ${holds ? "holds" : "fails"}`,
        ]}
      />
    </div>
  );
}
