// Whether g and h are conjugate, with a conjugator or the reason, and their reduced annular diagrams side by side.

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Job } from "../../engine/job";
import type { ConjugacyReport, Pair } from "../../engine/workerHandle";
import { action, openWord } from "../../state/word";
import "../../styles/dynamics.css";
import { FigureExport } from "../common/FigureExport";
import { Typeset } from "../common/Maths";
import { useAnswer } from "../common/useAnswer";
import { useSize } from "../common/useSize";
import { OpenedWord } from "../dynamics/OpenedWord";

/** A long pair's conjugator waits until typing pauses. */
const PAUSE_MS = 300;

interface Question {
  g: string;
  h: string;
  action: "left" | "right";
}

const longConjugator = new Job<ConjugacyReport>();

function Conjugator({ report, question: { g, h } }: { report: ConjugacyReport; question: Question }): JSX.Element {
  const c = report.conjugator;
  if (c === undefined) return <p data-testid="conjugator">{report.reason}</p>;
  return (
    <>
      <p data-testid="conjugator">
        <i>c</i> = <OpenedWord text={c} what="conjugator" />
        <button type="button" class="quiet" onClick={() => openWord(`(${c})^-1 (${g}) (${c}) == ${h}`)}>
          Check the relation
        </button>
      </p>
      <p class="aside">
        It has length {report.conjugator_length}, and has been multiplied out as a check. There may be a shorter one.
      </p>
    </>
  );
}

/** It can take seconds, so it has a worker of its own, which the next keystroke stops. */
function LongConjugator({ question }: { question: Question }): JSX.Element {
  const key = JSON.stringify(question);
  useEffect(() => {
    const { g, h, action } = question;
    const timer = setTimeout(
      () => longConjugator.start(key, (api) => api.decideConjugacy(g, h, action, true)),
      PAUSE_MS,
    );
    return () => {
      clearTimeout(timer);
      longConjugator.cancel();
    };
  }, [key]);
  const state = longConjugator.state.value;
  if (state.status === "done" && longConjugator.question === key)
    return <Conjugator report={state.value} question={question} />;
  if (state.status === "failed") return <p class="problem">None was found, because {state.message}.</p>;
  return <p class="aside">Finding one…</p>;
}

function Evidence({ question }: { question: Question }): JSX.Element {
  const { value, refusal, isStale } = useAnswer(question, (api, { g, h, action }) =>
    api.decideConjugacy(g, h, action, false),
  );
  if (refusal !== undefined) return <p role="alert">There is no answer: {refusal}.</p>;
  if (!value) return <p class="aside">Working it out…</p>;
  return (
    <div aria-busy={isStale} data-testid="conjugacy">
      {value.conjugate ? (
        <>
          <p>
            They are <b>conjugate</b>: <Typeset text="c^-1" />
            <i>gc</i> = <i>h</i> for some <i>c</i>.
          </p>
          {value.conjugator ? (
            <Conjugator report={value} question={question} />
          ) : (
            <LongConjugator question={question} />
          )}
        </>
      ) : (
        <p>
          They are <b>not conjugate</b>. <Typeset text={value.reason ?? ""} />
        </p>
      )}
    </div>
  );
}

function Diagrams({ question }: { question: Question }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host).value;
  const { value, refusal, isStale } = useAnswer(width > 0 ? { ...question, width, height } : undefined, (api, about) =>
    api.annularPair(about.g, about.h, about.action, about.width, about.height),
  );
  const svg = refusal === undefined ? value : undefined;
  return (
    <figure class="strands annular-pair">
      <div class="bar">
        <h3>Reduced annular diagrams</h3>
        {svg && (
          <div class="tools">
            <FigureExport
              what="the annular diagrams"
              take={() => ({
                stem: "annular-diagrams",
                make: (api, request) => api.exportAnnularPair(question.g, question.h, question.action, request),
              })}
            />
          </div>
        )}
      </div>
      {refusal !== undefined && <p class="aside">They are not drawn, since {refusal}.</p>}
      {/* The core writes this markup from numbers and labels. None of the user's text is in it. */}
      <div ref={host} class="board" aria-busy={isStale} dangerouslySetInnerHTML={{ __html: svg ?? "" }} />
      <figcaption>
        Each is a tree pair closed into a ring and reduced, and conjugates are just those with the same one (Belk and
        Matucci). Filled dots are splits, and hollow ones merges. The Element view shows each reduction.
      </figcaption>
    </figure>
  );
}

export function Conjugacy({ pair }: { pair: Pair }): JSX.Element {
  const question: Question = { g: pair.g.normal_form, h: pair.h.normal_form, action: action.value };
  return (
    <section class="conjugacy" aria-labelledby="conjugacy">
      <h2 id="conjugacy" tabIndex={-1}>
        Conjugacy
      </h2>
      <Evidence question={question} />
      <Diagrams question={question} />
    </section>
  );
}
