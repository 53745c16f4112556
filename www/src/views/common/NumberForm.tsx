// Forms of whole numbers that are kept in the link.

import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Work } from "../../engine/job";
import type { Results } from "../../engine/results";
import { store, update } from "../../state/store";
import { Form, NumberField } from "./Fields";
import { JobStatus } from "./Status";
import { typedNumber } from "./typedNumber";

export interface Setting {
  label: string;
  initial: number;
  least?: number;
  most: number;
  /** What to do about a number past `most`. */
  beyond?: (wanted: number) => ComponentChildren;
}

/** Each key is a field of the link. */
type Settings<Name extends string> = Record<Name, Setting>;
type Values<Name extends string> = Record<Name, number>;

/** What is typed in a field and not yet sent, and the link's value that it stands in for. It outlasts its form. */
const drafts = signal<Record<string, { text: string; replaces: string } | undefined>>({});

function setDraft(name: string, text: string, replaces: string): void {
  drafts.value = { ...drafts.peek(), [name]: { text, replaces } };
}

function dropDrafts(names: string[]): void {
  if (names.length === 0) return;
  drafts.value = { ...drafts.peek(), ...Object.fromEntries(names.map((name) => [name, undefined])) };
}

export function GoesFurther({ command }: { command: string }): JSX.Element {
  return (
    <>
      The command line goes further: <code>thompson {command}</code>
    </>
  );
}

function mapValues<Name extends string, A, B>(
  all: Record<Name, A>,
  change: (value: A, name: Name) => B,
): Record<Name, B> {
  const entries = Object.entries(all) as [Name, A][];
  return Object.fromEntries(entries.map(([name, value]) => [name, change(value, name)])) as Record<Name, B>;
}

function complaint({ label, least = 0, most, beyond }: Setting, text: string): ComponentChildren {
  const wanted = typedNumber(text);
  if (wanted !== undefined && wanted >= least && wanted <= most) return undefined;
  return (
    <span role="alert" key={label}>
      {label} must be a whole number from {least} to {most.toLocaleString("en")}.{" "}
      {wanted !== undefined && wanted > most && beyond?.(wanted)}
    </span>
  );
}

function valuesOf<Name extends string>(
  settings: Settings<Name>,
  texts: Record<Name, string>,
): Values<Name> | undefined {
  const names = Object.keys(settings) as Name[];
  if (names.some((name) => complaint(settings[name], texts[name]))) return undefined;
  return mapValues(texts, (text) => Number(typedNumber(text)));
}

interface FormProps<Name extends string> {
  settings: Settings<Name>;
  action: string;
  /** Whatever else the question depends on. */
  context?: string;
  /** Fields of the link that a new question clears. */
  clears?: string[];
  /** `question` differs whenever the values or the context do. The values are undefined if the link's are wrong. */
  onAsk: (question: string, values: Values<Name> | undefined, isClicked: boolean) => void;
  /** Whether the hint says why the question cannot be asked. */
  isBlocked?: boolean;
  /** Fields that stand before the numbers, and keep their own state. */
  first?: ComponentChildren;
  /** Shown beside the button, while the numbers typed are allowed. */
  hint?: (values: Values<Name>) => ComponentChildren;
  /** Shown under the form. It must not ask for a press of a button that is disabled. */
  status: (isEnabled: boolean) => ComponentChildren;
}

export function NumberForm<Name extends string>({
  settings,
  action,
  context,
  clears = [],
  onAsk,
  isBlocked = false,
  first,
  hint,
  status,
}: FormProps<Name>): JSX.Element {
  const linked = mapValues(settings, ({ initial }, name) => store.value.link[name] ?? String(initial));
  const questionOf = (texts: Record<Name, string>): string => JSON.stringify([context, texts]);
  const question = questionOf(linked);
  const names = Object.keys(settings) as Name[];
  const hasDraft = (name: Name): boolean => drafts.value[name]?.replaces === linked[name];
  const typed = mapValues(linked, (text, name) => (hasDraft(name) ? (drafts.value[name]?.text ?? text) : text));
  // Before the page is painted, so that no frame shows the last question's answer under this one.
  useLayoutEffect(() => {
    dropDrafts(names.filter((name) => drafts.peek()[name] && !hasDraft(name)));
    onAsk(question, valuesOf(settings, linked), false);
  }, [question]);
  const values = valuesOf(settings, typed);
  const submit = (): void => {
    if (!values || isBlocked) return;
    dropDrafts(names);
    const texts = mapValues(values, String);
    onAsk(questionOf(texts), values, true);
    if (questionOf(texts) === question) return;
    update({ ...Object.fromEntries(clears.map((name) => [name, undefined])), ...texts }, "move");
  };
  return (
    <>
      <Form onSubmit={submit}>
        {first}
        {names.map((name) => (
          <NumberField
            key={name}
            label={settings[name].label}
            value={typed[name]}
            isInvalid={complaint(settings[name], typed[name]) !== undefined}
            onInput={(text) => setDraft(name, text, linked[name])}
          />
        ))}
        <button type="submit" class="primary" disabled={!values || isBlocked}>
          {action}
        </button>
        {names.map((name) => complaint(settings[name], typed[name]))}
        {values && hint?.(values)}
      </Form>
      {status(values !== undefined && !isBlocked)}
    </>
  );
}

interface JobProps<Name extends string, T> extends Omit<FormProps<Name>, "onAsk" | "status"> {
  /** What the work is called while it goes on out of sight. */
  name: string;
  results: Results<T>;
  work: (values: Values<Name>) => Work<T>;
  /** Whether a link may start the work without a click. */
  isLight: (values: Values<Name>) => boolean;
}

export function JobForm<Name extends string, T>(props: JobProps<Name, T>): JSX.Element {
  const { name, results, work, isLight, ...form } = props;
  const ask = (question: string, values: Values<Name> | undefined, isClicked: boolean): void => {
    results.turnTo(question, form.context);
    if (isClicked) results.cancelOthers();
    if (!values || !(isClicked || isLight(values))) return;
    const numbers = mapValues(form.settings, ({ label }, field) => `${label} ${values[field]}`);
    results.start(work(values), `${name}, ${Object.values(numbers).join(", ")}`);
  };
  const status = (isEnabled: boolean): JSX.Element => (
    <JobStatus
      job={results.job.value}
      isExplained={form.isBlocked}
      idle={isEnabled ? `Press ${form.action} to start.` : undefined}
    />
  );
  return <NumberForm {...form} onAsk={ask} status={status} />;
}
