// The view that draws uniform elements of one length.

import type { JSX } from "preact";
import {
  LARGEST_SAMPLE,
  LONGEST_SAMPLED,
  LONGEST_SAMPLED_UNASKED,
  MOST_SAMPLED_LETTERS_UNASKED,
} from "../../../pkg/constants";
import { Job } from "../../engine/job";
import type { Sample } from "../../engine/workerHandle";
import { DownloadButton } from "../common/Buttons";
import { Word } from "../common/Maths";
import { GoesFurther, JobForm } from "../common/NumberForm";
import { PagedTable } from "../common/PagedTable";
import { ForestOf, OpenButton } from "../common/Still";
import { Histograms } from "./Histograms";
import { SEED } from "./seed";

const SETTINGS = {
  length: {
    label: "Length",
    initial: 40,
    most: LONGEST_SAMPLED,
    beyond: (length: number) => <GoesFurther command={`sample ${length}`} />,
  },
  count: { label: "How many", initial: 500, least: 1, most: LARGEST_SAMPLE },
  seed: SEED,
};

const sample = new Job<Sample>();

function Results({ sample: { members, histograms, csv } }: { sample: Sample }): JSX.Element {
  return (
    <>
      <figure>
        <ForestOf word={members[0]?.normal_form ?? "1"} />
        <figcaption class="centred">The first element drawn.</figcaption>
      </figure>
      <Histograms histograms={histograms} />
      <div class="bar spaced">
        <h3>The sample</h3>
        <div class="tools strong">
          <DownloadButton file={`sample-of-length-${members[0]?.length}.csv`} content={() => csv}>
            Download CSV
          </DownloadButton>
        </div>
      </div>
      <PagedTable
        label="elements"
        pageSize={10}
        wraps
        headings={["element", "carets", "width", "shortening", "normal form"]}
        rows={members}
        cells={(member, at) => [
          <>
            {at + 1} <OpenButton word={member.normal_form} label={`Open element ${at + 1}`} />
          </>,
          member.carets,
          member.width,
          member.shortening_letters,
          <Word text={member.normal_form} longest={130} />,
        ]}
      />
    </>
  );
}

export default function RandomView(): JSX.Element {
  return (
    <>
      <h2>What does a typical element look like?</h2>
      <p class="lead">
        Every element of the chosen length has exactly the same chance, because each column of its diagram is drawn in
        proportion to Algorithm B’s count of the ways to finish. A seed gives the same sample on every machine.
      </p>
      <JobForm
        job={sample}
        action="Draw"
        settings={SETTINGS}
        isLight={({ length, count }) =>
          length <= LONGEST_SAMPLED_UNASKED && length * count <= MOST_SAMPLED_LETTERS_UNASKED
        }
        work={({ length, count, seed }) =>
          (api, onProgress) =>
            api.drawSample(length, count, BigInt(seed), onProgress)
          }
      />
      {sample.value && <Results sample={sample.value} />}
    </>
  );
}
