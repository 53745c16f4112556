// Checks the certificate of the growth rate, and opens any state. The argument is docs/mathematics/certificate.md.

import type { JSX } from "preact";
import type { CertificateReport } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { Prose } from "../about/Manual";
import { FirstScreen } from "../common/FirstScreen";
import { Scrolls } from "../common/Scrolls";
import { useAnswer } from "../common/useAnswer";
import { OpenedState } from "./OpenedState";
import "../../styles/certificate.css";

/** A mixed state, where (1) is an equality. */
const USUAL_STATE = "Ll0-Xr0";

const stateField = field("state");

function States({ report: { halves, entries }, chosen }: { report: CertificateReport; chosen: string }): JSX.Element {
  return (
    <Scrolls label="States">
      <table class="states compact">
        <thead>
          <tr>
            <td />
            {halves.map(({ code, name }) => (
              <th key={code} scope="col" class="bottom" title={name}>
                {code}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {halves.map((top, row) => (
            <tr key={top.code}>
              <th scope="row" class="top" title={top.name}>
                {top.code}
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
  const picture = report && (
    <>
      <States report={report} chosen={chosen} />
      <p class="aside">
        The states checked, the top half down the side and the bottom across, as label, side and excess. Each shows its
        entry in the table that defines <i>U</i>. Where the sides differ, <i>U</i> is that entry times 2/√5 to the power
        of the left half’s excess. Open one.
      </p>
      <div aria-busy={opened.isStale}>{opened.value && <OpenedState {...opened.value} />}</div>
    </>
  );
  const about = (
    <>
      <p>
        Elder, Fusy and Rechnitzer place the growth rate between 2.61803… and 2.62167…, and conjecture the former. That
        follows from finitely many inequalities, which your browser checks here in exact arithmetic.
      </p>
      <Prose html={import.meta.env.IDEA} />
      <p>
        The whole proof is below. It defines the states, the weights, <i>U</i>, <i>V</i> and <i>T</i>.
      </p>
    </>
  );
  return (
    <>
      <FirstScreen title="Why the growth rate is (3 + √5)/2" picture={picture} about={about}>
        {refusal && <p role="alert">The check failed, so nothing is claimed: {refusal}.</p>}
        {!refusal && !report && <p class="aside">Checking…</p>}
        {report && (
          <p class="headline" role="status">
            <span data-testid="bound">
              <i>f</i>(<i>n</i>) ≤ {report.polynomial} · γ<sup>n + 2</sup>,{" "}
              <span class="power">where γ = (3 + √5)/2</span>
            </span>
            <span class="aside">
              All {report.inequalities} inequalities hold at {report.states} states, as do {report.raising_conditions}{" "}
              conditions that carry them to the rest. {report.standing}
            </span>
          </p>
        )}
      </FirstScreen>
      <section class="whole-proof" aria-labelledby="whole-proof">
        <h2 id="whole-proof">The proof</h2>
        <Prose html={import.meta.env.PROOF} />
      </section>
    </>
  );
}
