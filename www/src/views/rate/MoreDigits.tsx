// The constants to as many places as are asked for, and the growth series at a point.

import type { JSX } from "preact";
import { FORMULA_STANDING, MAX_PLACES } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { field, update } from "../../state/store";
import { CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { TextField } from "../common/Fields";
import { JobForm } from "../common/NumberForm";
import { experimentWork, type Outcome } from "../experiments/ExperimentForm";

const answers = new Results<Outcome<"constants">>();
const pointField = field("point");

function Digits({ name, digits }: { name: string; digits: string }): JSX.Element {
  return (
    <Fact name={name}>
      <span class="digits">{digits}</span> <CopyButton what={name} text={() => digits} />
    </Fact>
  );
}

export function MoreDigits(): JSX.Element {
  const at = pointField.value ?? "";
  const found = answers.shown;
  return (
    <section aria-labelledby="more-digits">
      <h2 id="more-digits">More digits</h2>
      <p class="lead">
        The geodesic rate stops at 30 places, which are slow to find. To sum the series too, give a point <i>t</i> from
        0 to 1/γ, such as 1/4.
      </p>
      <JobForm
        name="The constants"
        results={answers}
        action="Compute"
        context={at}
        first={<TextField label="Point t" value={at} onInput={(point) => update({ point })} />}
        settings={{ digits: { label: "Places", initial: 20, least: 1, most: MAX_PLACES } }}
        isLight={() => false}
        work={({ digits }) => experimentWork({ kind: "constants", digits, at })}
      />
      {found && (
        <dl class="facts" data-testid="constants">
          {found.rows.map(([name, digits]) => (
            <Digits key={name} name={name} digits={digits} />
          ))}
        </dl>
      )}
      {found && <p class="aside">The two bounds are proved, and the rest come from the formula. {FORMULA_STANDING}</p>}
    </section>
  );
}
