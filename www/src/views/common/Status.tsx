// The line under a form that says how its work is going.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Job } from "../../engine/job";
import { type Cancellable, shownInPlace } from "../../engine/running";
import type { Growing, News, SeriesRun } from "../../engine/seriesRun";
import { roughly } from "./Fields";

type AnyRun = Omit<SeriesRun<Growing<News>, News>, "count" | "ask">;

function Running(props: { work: Cancellable; share: number | undefined; children?: ComponentChildren }): JSX.Element {
  const { work } = props;
  useLayoutEffect(() => {
    shownInPlace.value = [...shownInPlace.peek(), work];
    return () => {
      shownInPlace.value = shownInPlace.peek().filter((each) => each !== work);
    };
  }, [work]);
  return (
    <div class="controls">
      <progress value={props.share ?? 0} aria-label="Progress" />
      <button type="button" onClick={() => work.cancel()}>
        Cancel
      </button>
      <span class="aside">{props.children}</span>
    </div>
  );
}

/** To ask again for what has been refused would be no use. */
function Failed({ cause, isRefusal }: { cause: string; isRefusal?: boolean }): JSX.Element {
  return (
    <p role="alert">
      {isRefusal ? `There is no answer: ${cause}.` : `The work stopped, because ${cause}. You can start it again.`}
    </p>
  );
}

interface JobProps {
  job: Job<unknown>;
  /** What to say while the job waits for a click. */
  idle?: string;
  /** Whether the form has said already why the job is refused. */
  isExplained?: boolean;
}

export function JobStatus({ job, idle, isExplained }: JobProps): JSX.Element {
  const state = job.state.value;
  return (
    <div class="status-line">
      {state.status === "running" && <Running work={job} share={state.share} />}
      {state.status === "failed" && !isExplained && <Failed cause={state.message} isRefusal={state.isRefusal} />}
      {state.status === "idle" && idle && (
        <p class="aside" role="status">
          {idle}
        </p>
      )}
    </div>
  );
}

function RunProgress({ run, action }: { run: AnyRun; action?: string }): JSX.Element {
  const [status, known, seconds] = [run.status.value, run.rows.value.length - 1, run.secondsLeft.value];
  const reached = known < 0 ? "No terms yet" : `Terms up to n = ${known} of ${run.last}`;
  const invitation = ` Press ${action} for the rest${seconds ? `, which take ${roughly(seconds)}` : ""}.`;
  if (status === "failed") return <Failed cause={run.failure.value} />;
  if (status === "running") {
    return (
      <Running work={run} share={run.share.value}>
        {seconds === undefined ? `${reached}.` : `${reached}; ${roughly(seconds)} left.`}
      </Running>
    );
  }
  return (
    <p class="aside" role="status">
      {status === "done"
        ? `All terms up to n = ${run.last} are computed and checked.`
        : `${reached}.${action ? invitation : ""}`}
      {run.isUnsaved.value && " This browser refused storage, so a reload will compute them again."}
    </p>
  );
}

/** `action` names the button that carries on, if it can be pressed. */
export function RunStatus({ run, action }: { run: AnyRun | undefined; action?: string }): JSX.Element {
  return <div class="status-line">{run && <RunProgress run={run} action={action} />}</div>;
}
