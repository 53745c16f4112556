// The view that draws uniform elements of one length.

import type { JSX } from "preact";
import { LIMITS, MAX_SAMPLED_LENGTH_UNASKED, MAX_SAMPLED_LETTERS_UNASKED } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import type { Sample } from "../../engine/workerHandle";
import { FirstScreen } from "../common/FirstScreen";
import { counted } from "../common/Maths";
import { GoesFurther, JobForm } from "../common/NumberForm";
import { pageField } from "../common/PagedTable";
import { PageLink } from "../common/PageLink";
import { Histograms } from "./Histograms";
import { FirstElement, MEMBERS_LABEL, Members } from "./Members";
import { SEED } from "./seed";

const SETTINGS = {
  length: {
    label: "Length",
    initial: 40,
    most: LIMITS.sampled_length,
    beyond: (length: number) => <GoesFurther command={`sample ${length}`} />,
  },
  count: { label: "How many", initial: 500, least: 1, most: LIMITS.sample_size },
  seed: SEED,
};

/** A sample, with the settings that gave it. */
interface Drawn extends Sample {
  length: number;
  seed: number;
}

const samples = new Results<Drawn>();

const stemOf = ({ length, members, seed }: Drawn): string =>
  `sample-F-length-${length}-count-${members.length}-seed-${seed}`;

export default function RandomView(): JSX.Element {
  const sample = samples.shown;
  return (
    <>
      <FirstScreen
        title="What does a typical element look like?"
        picture={
          sample?.members[0] && <FirstElement word={sample.members[0].normal_form} caption="The first element drawn." />
        }
        about={
          <p>
            Every element of the chosen length has exactly the same chance, because each column of its diagram is drawn
            in proportion to <PageLink name="counting">the number of ways to finish</PageLink>. A seed gives the same
            sample on every machine.
          </p>
        }
      >
        <JobForm
          name="The sample"
          results={samples}
          action="Draw"
          settings={SETTINGS}
          clears={[pageField(MEMBERS_LABEL)]}
          isLight={({ length, count }) =>
            length <= MAX_SAMPLED_LENGTH_UNASKED && length * count <= MAX_SAMPLED_LETTERS_UNASKED
          }
          work={({ length, count, seed }) =>
            async (api, onProgress) => ({
              length,
              seed,
              ...(await api.drawSample(length, count, BigInt(seed), onProgress)),
            })}
        />
        {sample && (
          <p class="headline">
            <span data-testid="sample">
              {counted(sample.members.length, "element")} of length {sample.length}, from seed {sample.seed}
            </span>
          </p>
        )}
      </FirstScreen>
      {sample && <Histograms histograms={sample.histograms} stem={stemOf(sample)} />}
      {sample && <Members title="The sample" sample={sample} stem={stemOf(sample)} />}
    </>
  );
}
