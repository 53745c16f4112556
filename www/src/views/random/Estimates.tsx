// Estimates of f(n) and g(n) by Rosenbluth's method.

import type { JSX } from "preact";
import { FEWEST_ESTIMATE_SAMPLES, LIMITS, MAX_ESTIMATED_LETTERS_UNASKED } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import type { Doubt, Estimate, Estimates as Found } from "../../engine/workerHandle";
import { Fact } from "../common/Fact";
import { FirstScreen } from "../common/FirstScreen";
import { counted, Scientific } from "../common/Maths";
import { JobForm } from "../common/NumberForm";
import { PageLink } from "../common/PageLink";
import { SEED } from "./seed";

const SETTINGS = {
  estimate: { label: "n", initial: 50, most: LIMITS.estimated_length },
  samples: { label: "Geodesics", initial: 20_000, least: FEWEST_ESTIMATE_SAMPLES, most: LIMITS.estimate_samples },
  "estimate-seed": SEED,
};

const DOUBTS: Record<Doubt, string> = {
  no_survivors: "There is no estimate, because every word met a dead end first. Draw more geodesics.",
  too_few_samples: "That is too few for this to be trusted. Draw more geodesics.",
  uneven_weights: "The weights are too uneven for this to be trusted: it is likely to be too small.",
};

const estimates = new Results<Found & { n: number; samples: number; seed: number }>();

function Row({ name, n, estimate }: { name: string; n: number; estimate: Estimate }): JSX.Element {
  return (
    <Fact
      name={
        <>
          <i>{name}</i>({n}), estimated
        </>
      }
    >
      {estimate.doubt !== "no_survivors" && (
        <>
          <span class="maths" data-testid={`estimate-${name}`}>
            <Scientific text={estimate.value} /> ± <Scientific text={estimate.standard_error} />
          </span>{" "}
          <span class="aside">
            as sure as {Math.round(estimate.effective_samples)} samples of equal weight would make it.
          </span>{" "}
        </>
      )}
      {estimate.doubt && <strong class="problem">{DOUBTS[estimate.doubt]}</strong>}
    </Fact>
  );
}

export default function Estimates(): JSX.Element {
  const found = estimates.shown;
  const answer = found && (
    <>
      <h3>
        From {counted(found.samples, "random geodesic")} of length {found.n} in <i>F</i>, with seed {found.seed}
      </h3>
      <dl class="facts">
        <Row name="f" n={found.n} estimate={found.elements} />
        <Row name="g" n={found.n} estimate={found.geodesics} />
      </dl>
    </>
  );
  return (
    <FirstScreen
      title="Estimates from random geodesics"
      picture={answer}
      about={
        <p>
          Rosenbluth’s method grows a geodesic, a word that cannot be shortened, one random letter at a time, and
          weights it by the choices that it had. The mean weights estimate the numbers <i>f</i>(<i>n</i>) of elements
          and <i>g</i>(<i>n</i>) of geodesics, each with one standard error. For a length that{" "}
          <PageLink name="geodesics">can be counted exactly</PageLink>, compare the two.
        </p>
      }
    >
      <JobForm
        name="The estimate"
        results={estimates}
        action="Estimate"
        settings={SETTINGS}
        isLight={({ estimate, samples }) => (estimate + 1) * samples <= MAX_ESTIMATED_LETTERS_UNASKED}
        work={({ estimate: n, samples, "estimate-seed": seed }) =>
          async (api, onProgress) => ({
            n,
            samples,
            seed,
            ...(await api.estimateCounts(n, samples, BigInt(seed), onProgress)),
          })}
      />
    </FirstScreen>
  );
}
