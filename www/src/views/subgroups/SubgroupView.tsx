// Whether some elements generate F, and whether an element is in the subgroup that they do generate.

import type { JSX } from "preact";
import { MAX_RADIUS } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import type { SubgroupFacts } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { options } from "../../state/word";
import { ManualLink } from "../about/ManualLink";
import { Fact } from "../common/Fact";
import { Form } from "../common/Fields";
import { FirstScreen } from "../common/FirstScreen";
import { counted, minus, Typeset, Word } from "../common/Maths";
import { type Answer, useAnswer } from "../common/useAnswer";
import { type TextKind, WordInput } from "../common/WordInput";
import { ExperimentForm, type Outcome, ReadingSettings } from "../experiments/ExperimentForm";
import { CorePicture } from "./CorePicture";

const ORIENTED = "x0 x1, x1 x2, x2 x3";
const EXAMPLES = { F: "x0 x1, x1", "Jones’s subgroup": ORIENTED, "Z wr Z": "x0, x1 x2 x1^-2" };

const generatorsField = field("generators");
const containsField = field("contains");
const versusField = field("versus");
const searches = new Results<Outcome<"search">>();

/** Each is asked by itself, so that a slip in one box leaves the other answers on show. */
function useFacts(generators: string, more: { contains?: string; versus?: string }): Answer<SubgroupFacts> {
  const question = { generators, contains: "", versus: "", ...more };
  const isAsked = Object.values(more).every((text) => text.trim() !== "");
  const answer = useAnswer(isAsked ? { question, options: options.value } : undefined, (api, asked) =>
    api.subgroupFacts(asked.question, asked.options),
  );
  return isAsked && answer.refusal === undefined ? answer : { ...answer, value: undefined };
}

function Box(props: { name: string; label: string; kind: TextKind; value: string }): JSX.Element {
  return (
    <Form onSubmit={() => undefined}>
      <WordInput {...props} onInput={(typed) => update({ [props.name]: typed })} />
    </Form>
  );
}

function Problem({ refusal }: { refusal: string | undefined }): JSX.Element | null {
  return refusal === undefined ? null : <p class="problem">{refusal[0]?.toUpperCase() + refusal.slice(1)}.</p>;
}

function Sentence({ text }: { text: string }): JSX.Element {
  return <Typeset text={text.replace(/(?<!\^)-(?=\d)/g, minus)} />;
}

function LongerSearch({ generators, word }: { generators: string; word: string }): JSX.Element {
  const search = searches.shown;
  return (
    <>
      <ExperimentForm
        name="The search for a word"
        results={searches}
        action="Search further"
        context={JSON.stringify([generators, word])}
        settings={{ within: { label: "Most letters", initial: 16, most: MAX_RADIUS } }}
        experiment={({ within: radius }) => ({ kind: "search", generators, radius, word })}
        isLight={() => false}
      />
      {search?.spelling !== undefined && (
        <p>
          <b>Yes</b>: it is <Word text={search.spelling} />.
        </p>
      )}
      {search && search.spelling === undefined && <p>Still unknown, up to {counted(search.radius, "letter")}.</p>}
    </>
  );
}

function Membership({ generators, contains }: { generators: string; contains: string }): JSX.Element {
  const { value, refusal, isStale } = useFacts(generators, { contains });
  const [answer, reason = ""] = value?.membership ?? [];
  return (
    <>
      <Box name="contains" label="Does it contain" kind="element" value={contains} />
      {refusal?.startsWith("element") && <Problem refusal={refusal} />}
      <p role="status" data-testid="membership" aria-busy={value && isStale}>
        {answer && (
          <>
            <b>{answer[0]?.toUpperCase() + answer.slice(1)}</b>: <Sentence text={reason} />.
          </>
        )}
      </p>
      {answer === "unknown" && <LongerSearch generators={generators} word={contains} />}
    </>
  );
}

function Comparison({ generators }: { generators: string }): JSX.Element {
  const versus = versusField.value ?? "";
  const { value, refusal, isStale } = useFacts(generators, { versus });
  return (
    <section aria-labelledby="closures">
      <h2 id="closures">Compare two closures</h2>
      <p class="lead">
        The elements that the core accepts form a subgroup, the closure. It contains the subgroup, and may be larger.
      </p>
      <Box name="versus" label="Other generators" kind="generators" value={versus} />
      {refusal?.startsWith("other") && <Problem refusal={refusal} />}
      <p role="status" data-testid="closures" aria-busy={value && isStale}>
        {value?.closures && `Here ${value.closures}.`}
      </p>
    </section>
  );
}

export default function SubgroupView(): JSX.Element {
  const generators = generatorsField.value ?? ORIENTED;
  const contains = containsField.value ?? "x1";
  const { value: facts, refusal, isStale } = useFacts(generators, {});
  const about = (
    <>
      {facts && (
        <dl class="facts" aria-busy={isStale}>
          <Fact name="Image in Z²" meaning="exponent sums">
            <Sentence text={facts.image} />
          </Fact>
          <Fact name="All of it fixes">{facts.fixed}</Fact>
        </dl>
      )}
      <p class="aside">
        The core is made by folding the generators’ trees together. What it rejects is not in the subgroup.{" "}
        <ManualLink page="mathematics/subgroups">The manual</ManualLink> has the method.
      </p>
      <ReadingSettings />
    </>
  );
  return (
    <>
      <FirstScreen
        title="Do these elements generate F?"
        picture={<CorePicture generators={generators} contains={contains} />}
        about={
          <>
            <Membership generators={generators} contains={contains} />
            {about}
          </>
        }
      >
        <Box name="generators" label="Generators" kind="generators" value={generators} />
        <fieldset class="tools" aria-label="Examples">
          {Object.entries(EXAMPLES).map(([name, list]) => (
            <button key={name} type="button" class="quiet" onClick={() => update({ generators: list }, "move")}>
              {name}
            </button>
          ))}
        </fieldset>
        <Problem refusal={refusal} />
        {facts && (
          <p class="headline" role="status" data-testid="is-f" aria-busy={isStale}>
            <span>
              <b>{facts.why_not_f ? "No" : "Yes"}</b>, ⟨<Word text={facts.read_as} longest={40} />⟩{" "}
              {facts.why_not_f ? "≠" : "="} <i>F</i>
            </span>
            <span class="aside">
              <Sentence
                text={`That is because ${facts.why_not_f ?? "it maps onto Z², and its core accepts x0 and x1"}.`}
              />{" "}
              <Typeset text={facts.notes.map((note) => `Note: ${note}.`).join(" ")} />
            </span>
          </p>
        )}
      </FirstScreen>
      <Comparison generators={generators} />
    </>
  );
}
