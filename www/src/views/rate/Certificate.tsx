// Checks the certificate of the growth rate, and opens any state. The argument is docs/mathematics/certificate.md.

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { CertificateReport } from "../../engine/workerHandle";
import { field, store, update } from "../../state/store";
import { Prose } from "../about/ManualLink";
import { FirstScreen } from "../common/FirstScreen";
import { Scrolls } from "../common/Scrolls";
import { StillOf } from "../common/Still";
import { useAnswer } from "../common/useAnswer";
import { OpenedState } from "./OpenedState";
import "../../styles/certificate.css";

/** A mixed state, where (1) is an equality. */
const USUAL_STATE = "Ll0-Xr0";

/** Its pointers are far apart, and the columns between them are cheap. */
const TYPICAL = "x0^7 x1 x3^2 x7^-1 x4^-1";
const IDEA =
  "Read from left to right, a forest diagram is a path through a graph of states, and its length is the path’s weight. " +
  "So the question is how fast the number of paths grows. Most of a long path runs between the two pointers, and that part can be solved exactly.";

const stateField = field("state");

function BetweenThePointers(): JSX.Element {
  return (
    <figure>
      <StillOf word={TYPICAL} />
      <figcaption class="centred">
        Between the pointers most columns weigh only 1 or 2, so that is where an element has room for the most choices.
      </figcaption>
    </figure>
  );
}

/** A state's parts, one under another, as the proof names them. */
function Stacked({ name }: { name: string }): JSX.Element {
  const [label, side = "", excess] = name.slice(1, -1).split(", ");
  return (
    <>
      <i>{label}</i> <small>{side}</small> {excess}
    </>
  );
}

function States({ report: { halves, entries }, chosen }: { report: CertificateReport; chosen: string }): JSX.Element {
  return (
    <Scrolls label="States">
      <table class="states compact">
        <thead>
          <tr>
            <td />
            {halves.map(({ code, name }) => (
              <th key={code} scope="col" class="bottom">
                <Stacked name={name} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {halves.map((top, row) => (
            <tr key={top.code}>
              <th scope="row" class="top">
                {top.name}
              </th>
              {halves.map((bottom, column) => {
                const [state, entry] = [`${top.code}-${bottom.code}`, entries[row]?.[column]];
                return (
                  <td key={state}>
                    <button
                      type="button"
                      aria-label={`${entry}: ${top.name} over ${bottom.name}`}
                      aria-pressed={state === chosen}
                      // One stop for the Tab key; the arrows move within the table.
                      tabIndex={state === chosen ? 0 : -1}
                      onClick={() => update({ state })}
                      onKeyDown={moveFocus}
                    >
                      {entry}
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}

function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const buttons = [...(event.currentTarget.closest("tbody")?.querySelectorAll("button") ?? [])];
  const width = Math.sqrt(buttons.length);
  const offset = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
  if (offset === undefined) return;
  event.preventDefault();
  const target = buttons[buttons.indexOf(event.currentTarget as HTMLButtonElement) + offset];
  target?.focus();
  target?.click();
}

export default function Certificate(): JSX.Element {
  const { value: report, refusal } = useAnswer("built in", (api) => api.checkCertificate());
  const codes = report?.halves.flatMap((top) => report.halves.map((bottom) => `${top.code}-${bottom.code}`));
  const chosen = codes?.find((code) => code === stateField.value) ?? USUAL_STATE;
  const opened = useAnswer(chosen, (api, state) => api.conditionsAt(state));
  // A link that names a state was made for the check.
  useLayoutEffect(() => {
    const { link, cause } = store.peek();
    if (report && link.state !== undefined && cause === "address")
      document.getElementById("the-check")?.scrollIntoView();
  }, [report]);
  const nameOf = (state: string): string =>
    state
      .split("-")
      .map((code) => report?.halves.find((half) => half.code === code)?.name)
      .join(" / ");
  const about = (
    <>
      <p>
        Elder, Fusy and Rechnitzer place the rate between 2.61803… and 2.62167…, and conjecture the former, which is γ =
        (3 + √5)/2. Guba proved that it is no less. What follows shows that it is no more.
      </p>
      {refusal && <p role="alert">The check failed, so nothing is claimed: {refusal}.</p>}
      {!refusal && !report && <p class="aside">Checking…</p>}
      {report && (
        <p class="headline" role="status">
          <span data-testid="bound">
            <i>f</i>(<i>n</i>) ≤ {report.polynomial} · γ<sup>n + 2</sup>
          </span>
          <span class="aside">Your browser has just checked this, in exact arithmetic. {report.standing}</span>
        </p>
      )}
    </>
  );
  return (
    <>
      <FirstScreen
        title="Why is the growth rate (3 + √5)/2?"
        idea={IDEA}
        picture={<BetweenThePointers />}
        about={about}
      />
      <section class="whole-proof">
        <Prose html={import.meta.env.IDEA} />
      </section>
      <section class="whole-proof" aria-labelledby="whole-proof">
        <h2 id="whole-proof">The proof</h2>
        <Prose html={import.meta.env.PROOF} />
      </section>
      {report && (
        <section aria-labelledby="the-check">
          <h2 id="the-check">The check, state by state</h2>
          <p class="lead">
            All {report.inequalities} inequalities hold at these {report.states} states, as do{" "}
            {report.raising_conditions} conditions that carry them to the rest. The top half of a state is down the
            side, and the bottom half across. Each cell has its entry in the proof’s table for <i>U</i>. Press one to
            see its inequalities.
          </p>
          <States report={report} chosen={chosen} />
          <div aria-busy={opened.isStale}>{opened.value && <OpenedState {...opened.value} nameOf={nameOf} />}</div>
        </section>
      )}
    </>
  );
}
