// Forms of whole numbers that are kept in the link.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Job, Work } from "../../engine/job";
import { wholeNumber } from "../../state/link";
import { store, update } from "../../state/store";
import { Form, NumberField } from "./Fields";
import { JobStatus } from "./Status";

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
  const wanted = wholeNumber(text);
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
  return names.some((name) => complaint(settings[name], texts[name])) ? undefined : mapValues(texts, Number);
}

interface FormProps<Name extends string> {
  settings: Settings<Name>;
  action: string;
  /** Whatever else the question depends on. */
  context?: string;
  /** `question` differs whenever the values or the context do. The values are undefined if the link's are wrong. */
  onAsk: (question: string, values: Values<Name> | undefined, isClicked: boolean) => void;
  /** Shown beside the button, while the numbers typed are allowed. */
  hint?: (values: Values<Name>) => ComponentChildren;
  /** Shown under the form. It must not ask for a press of a button that is disabled. */
  status: (isEnabled: boolean) => ComponentChildren;
  children?: ComponentChildren;
}

export function NumberForm<Name extends string>({
  settings,
  action,
  context,
  onAsk,
  hint,
  status,
  children,
}: FormProps<Name>): JSX.Element {
  const linked = mapValues(settings, ({ initial }, name) => store.value.link[name] ?? String(initial));
  const questionOf = (texts: Record<Name, string>): string => JSON.stringify([context, texts]);
  const [typed, question] = [useSignal(linked), questionOf(linked)];
  useEffect(() => {
    typed.value = linked;
    onAsk(question, valuesOf(settings, linked), false);
  }, [question]);
  const [names, values] = [Object.keys(settings) as Name[], valuesOf(settings, typed.value)];
  const submit = (): void => {
    if (!values) return;
    onAsk(questionOf(typed.value), values, true);
    update(typed.value, "move");
  };
  return (
    <>
      <Form onSubmit={submit}>
        {children}
        {names.map((name) => (
          <NumberField
            key={name}
            label={settings[name].label}
            value={typed.value[name]}
            isInvalid={complaint(settings[name], typed.value[name]) !== undefined}
            onInput={(text) => (typed.value = { ...typed.value, [name]: text })}
          />
        ))}
        <button type="submit" class="primary" disabled={!values}>
          {action}
        </button>
        {names.map((name) => complaint(settings[name], typed.value[name]))}
        {values && hint?.(values)}
      </Form>
      {status(values !== undefined)}
    </>
  );
}

interface JobProps<Name extends string, T> extends Omit<FormProps<Name>, "onAsk" | "status"> {
  job: Job<T>;
  work: (values: Values<Name>) => Work<T>;
  /** Whether a link may start the work without a click. */
  isLight: (values: Values<Name>) => boolean;
}

export function JobForm<Name extends string, T>({ job, work, isLight, ...form }: JobProps<Name, T>): JSX.Element {
  const ask = (question: string, values: Values<Name> | undefined, isClicked: boolean): void => {
    if (!isClicked && job.question === question) return;
    if (values && (isClicked || isLight(values))) void job.start(question, work(values));
    else job.reset(question);
  };
  const status = (isEnabled: boolean): JSX.Element => (
    <JobStatus job={job} idle={isEnabled ? `Press ${form.action} to start.` : undefined} />
  );
  return <NumberForm {...form} onAsk={ask} status={status} />;
}
