// The form of one experiment: its texts and numbers, how they were read, and the memory that it is expected to take.

import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Work } from "../../engine/job";
import type { Results } from "../../engine/results";
import type { Experiment, Findings } from "../../engine/workerHandle";
import { store, update } from "../../state/store";
import { options } from "../../state/word";
import "../../styles/experiments.css";
import { Typeset, Word } from "../common/Maths";
import { JobForm, type Setting } from "../common/NumberForm";
import { useAnswer } from "../common/useAnswer";
import { type TextKind, WordInput } from "../common/WordInput";
import { ActionSetting } from "../element/ActionSetting";
import { CapitalsSetting } from "../element/CapitalsSetting";

type Kind = Experiment["kind"];
type Asked<K extends Kind> = Extract<Experiment, { kind: K }>;

/** What was found, with the question, since it stays on show while another is being asked. */
export type Outcome<K extends Kind> = Asked<K> & Extract<Findings, { kind: K }> & { readAs: string };

/** A text that the link holds under this field's name. */
export interface LinkedText {
  field: string;
  label: string;
  kind: TextKind;
  initial: string;
}

export const textOf = ({ field, initial }: LinkedText): string => store.value.link[field] ?? initial;

function Outlook({ experiment, isBlocked }: { experiment: Experiment; isBlocked: Signal<boolean> }): JSX.Element {
  const { value, refusal, isStale } = useAnswer({ experiment, options: options.value }, (api, asked) =>
    api.outlook(asked.experiment, asked.options),
  );
  const cannotRun = refusal !== undefined || (!isStale && value?.obstacle !== undefined);
  useLayoutEffect(() => {
    isBlocked.value = cannotRun;
    return () => {
      isBlocked.value = false;
    };
  }, [cannotRun]);
  return (
    <div class="outlook aside" role="status">
      {refusal !== undefined && <p class="problem">{refusal[0]?.toUpperCase() + refusal.slice(1)}.</p>}
      {refusal === undefined && value && (
        <p aria-busy={isStale}>
          {value.read_as && (
            <>
              {experiment.kind === "family" ? "The last is" : "Read as"} <Word text={value.read_as} longest={60} />.{" "}
            </>
          )}
          <span class={value.obstacle && "problem"}>
            Estimated memory: {value.memory}
            {value.obstacle ? `, ${value.obstacle}.` : "."}
          </span>{" "}
          <Typeset text={value.notes.map((note) => `Note: ${note}.`).join(" ")} />
        </p>
      )}
    </div>
  );
}

export function experimentWork<K extends Kind>(asked: Asked<K> & { kind: K }): Work<Outcome<K>> {
  const settings = options.peek();
  return async (api, onProgress) => {
    const { findings, read_as } = await api.runExperiment(asked, settings, onProgress);
    return { ...asked, ...findings, readAs: read_as } as Outcome<K>;
  };
}

interface Props<K extends Kind, Name extends string> {
  name: string;
  results: Results<Outcome<K>>;
  action: string;
  texts?: LinkedText[];
  settings: Record<Name, Setting>;
  /** Whatever else the question depends on. */
  context?: string;
  clears?: string[];
  experiment: (values: Record<Name, number>) => Asked<K>;
  /** Whether the initial texts with these numbers take only a moment. Other texts always wait for a click. */
  isLight: (values: Record<Name, number>) => boolean;
}

export function ExperimentForm<K extends Kind, Name extends string>(props: Props<K, Name>): JSX.Element {
  const { texts = [], context, experiment, isLight, ...form } = props;
  const isInitial = texts.every((text) => textOf(text) === text.initial);
  const settings = options.value;
  const isBlocked = useSignal(false);
  return (
    <JobForm
      {...form}
      isBlocked={isBlocked.value}
      context={JSON.stringify([context, texts.map(textOf), settings])}
      first={texts.map((text) => (
        <WordInput
          key={text.field}
          label={text.label}
          kind={text.kind}
          value={textOf(text)}
          onInput={(typed) => update({ [text.field]: typed })}
        />
      ))}
      hint={(values) => <Outlook experiment={experiment(values)} isBlocked={isBlocked} />}
      isLight={(values) => isInitial && isLight(values)}
      work={(values) => experimentWork<K>(experiment(values))}
    />
  );
}

export function ReadingSettings(): JSX.Element {
  return (
    <div class="tools">
      <CapitalsSetting />
      <ActionSetting />
    </div>
  );
}

/** For a file's name. */
export const slug = (text: string): string =>
  text
    .replaceAll(", ", "+")
    .replace(/[^\w+-]+/g, "_")
    .slice(0, 40);
