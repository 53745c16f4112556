// The paper's open questions, and their answers from the growth series in closed form.

import type { ComponentChildren, JSX } from "preact";
import { CONSTANTS, FORMULA_STANDING, MAX_EXPANDED } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { field, update } from "../../state/store";
import "../../styles/formula.css";
import { ManualLink, Prose } from "../about/ManualLink";
import { Choice } from "../common/Buttons";
import { Chart } from "../common/Chart";
import { Fact } from "../common/Fact";
import { FirstScreen } from "../common/FirstScreen";
import { minus } from "../common/Maths";
import { JobForm } from "../common/NumberForm";
import { PageLink } from "../common/PageLink";
import { experimentWork, type Outcome } from "../experiments/ExperimentForm";
import { MoreDigits } from "./MoreDigits";

const USUAL_LAST = 500;
const PLOTS = { a: "errors-with-a", b: "errors-with-b", c: "errors" };
const TERMS: [keyof typeof PLOTS, string][] = [
  ["a", "A"],
  ["b", "A and B"],
  ["c", "A, B and C"],
];

const expansions = new Results<Outcome<"expansion">>();
const termsField = field("with");

function Question({ asked, children }: { asked: ComponentChildren; children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <dt>{asked}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function Questions(): JSX.Element {
  const { amplitude, correction_rate, geodesic_rate } = CONSTANTS;
  return (
    <dl class="questions">
      <Question asked="Is the growth rate γ = (3 + √5)/2?">
        Yes. <PageLink name="why">That is proved</PageLink>.
      </Question>
      <Question asked="What are the amplitude 8.02374 and the correction 2.432ⁿ?">
        They come from two poles of a closed form for the series, as <b data-testid="amplitude">{amplitude}…</b> and{" "}
        <b>{correction_rate}…</b>
      </Question>
      <Question asked="How fast do geodesics grow?">
        At a rate that is proved to lie between <b>{geodesic_rate.lower}</b> and <b>{geodesic_rate.upper}</b>.
      </Question>
      <Question asked="Is the series D-finite?">It appears not to be, but that is not proved.</Question>
    </dl>
  );
}

function Errors({ found }: { found: Outcome<"expansion"> | undefined }): JSX.Element {
  const terms = TERMS.find(([name]) => name === termsField.value)?.[0] ?? "c";
  return (
    <>
      <Chart
        name={PLOTS[terms]}
        stem={`expansion-1-${found?.last}`}
        title={
          <>
            How near is the expansion to <i>f</i>(<i>n</i>)?
          </>
        }
        plot={found?.exhibits.plots.get(PLOTS[terms])}
        data={() => found?.errors.packed}
      >
        <i>f</i>(<i>n</i>) ≈ <i>A</i>γⁿ + (<i>B</i> ± <i>B</i>′)/<i>t</i>₂ⁿ + (1 + √2)ⁿ(<i>C</i> + <i>C</i>′/√(π<i>n</i>
        )). A curve dips where its error changes sign.
      </Chart>
      <div class="controls">
        <span>Terms</span>
        <Choice label="Terms switched on" value={terms} options={TERMS} onChange={(name) => update({ with: name })} />
      </div>
      <JobForm
        name="The expansion"
        results={expansions}
        action="Compare"
        settings={{ expanded: { label: "Up to n", initial: USUAL_LAST, least: 1, most: MAX_EXPANDED } }}
        isLight={({ expanded }) => expanded <= USUAL_LAST}
        work={({ expanded }) => experimentWork({ kind: "expansion", last: expanded })}
      />
    </>
  );
}

/** The core writes zL, δR and the like as plain text. */
function withSubscripts(text: string): ComponentChildren {
  return text.split(/(?<=[zδ])([LR])/).map((part, place) => (place % 2 === 1 ? <sub key={place}>{part}</sub> : part));
}

function Singularities({ found }: { found: Outcome<"expansion"> }): JSX.Element {
  return (
    <section aria-labelledby="singularities">
      <h2 id="singularities">Where the terms come from</h2>
      <p class="lead">
        Each singularity <i>t</i> of the series adds a term of about 1/<i>t</i>ⁿ to <i>f</i>(<i>n</i>), so the nearest
        to 0 matter most. The letters are those of the formula below.
      </p>
      <div class="pair">
        <Chart
          name="singularities"
          stem="growth-series"
          title="The real line, folded at 0"
          plot={found.exhibits.plots.get("singularities")}
          data={() => found.singularities.packed}
        >
          A filled dot is a pole, and a ring is a branch point. Complex singularities were not searched for.
        </Chart>
        <ol class="singularities">
          {found.singularities.rows.map(([t = "", kind, source = ""]) => (
            <li key={t}>
              <b>{minus(t)}…</b>, a {kind}. {withSubscripts(source)}
            </li>
          ))}
        </ol>
        <dl class="facts">
          {found.constants.map(([symbol, value]) => (
            <Fact key={symbol} name={<i>{symbol}</i>}>
              <span class="digits">{minus(value)}…</span>
            </Fact>
          ))}
        </dl>
      </div>
    </section>
  );
}

export default function FormulaView(): JSX.Element {
  const found = expansions.shown;
  return (
    <>
      <FirstScreen
        title="The paper’s open questions"
        idea={
          <>
            The paper counts <i>f</i>(<i>n</i>), the elements of length <i>n</i>. It finds no formula for their series,
            and leaves these questions.
          </>
        }
        picture={<Errors found={found} />}
        about={
          <p class="aside">
            The amplitude and the correction are numerical. {FORMULA_STANDING} Nor are the proofs.{" "}
            <ManualLink page="mathematics/growth-formula">The manual</ManualLink> says how far each claim is
            established.
          </p>
        }
      >
        <Questions />
      </FirstScreen>
      {found && <Singularities found={found} />}
      <details class="formula">
        <summary>The formula</summary>
        <Prose html={import.meta.env.FORMULA} />
      </details>
      <MoreDigits />
    </>
  );
}
