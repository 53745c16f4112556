// Searches a series for linear recurrences with polynomial coefficients.

import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { MAX_ORDER_OR_DEGREE } from "../../../pkg/constants";
import type { Work } from "../../engine/job";
import { Results } from "../../engine/results";
import type { SearchReport, SeriesSummary } from "../../engine/workerHandle";
import { Form, NumberField } from "../common/Fields";
import { PagedTable } from "../common/PagedTable";
import { JobStatus } from "../common/Status";
import { typedNumber } from "../common/typedNumber";
import type { Source } from "./source";

const searches = new Results<void>();
/** By the key of their series. */
const reportsBySeries = signal(new Map<string, SearchReport[]>());

function keep(key: string, report: SearchReport): void {
  const earlier = reportsBySeries.value.get(key) ?? [];
  const others = earlier.filter(({ order, degree }) => order !== report.order || degree !== report.degree);
  reportsBySeries.value = new Map(reportsBySeries.value).set(key, [...others, report]);
}

function start(source: Source, pairs: [number, number][]): void {
  searches.cancelOthers();
  const search: Work<void> = async (api, onProgress) => {
    for (const [order, degree] of pairs) {
      keep(source.key, await api.findRecurrence(source.content, source.choice, order, degree, onProgress));
    }
  };
  void searches.job.value.start(pairs, search, "The search for recurrences");
}

export function Recurrences({ source, summary }: { source: Source; summary: SeriesSummary }): JSX.Element {
  useLayoutEffect(() => searches.turnTo(source.key, undefined), [source.key]);
  const reports = reportsBySeries.value.get(source.key) ?? [];
  const [orderText, degreeText] = [useSignal("2"), useSignal("1")];
  const [order, degree] = [orderText, degreeText].map(({ value }) => {
    const number = typedNumber(value);
    return number !== undefined && number <= MAX_ORDER_OR_DEGREE ? number : undefined;
  });
  const pair: [number, number] | undefined = order === undefined || degree === undefined ? undefined : [order, degree];
  return (
    <section aria-labelledby="recurrences" class="spaced">
      <h3 id="recurrences">Is there a linear recurrence?</h3>
      <p class="lead">
        The search is for a recurrence with polynomial coefficients, up to an order and a degree. It works modulo a
        large prime, so finding none proves that none that small holds from the index that is named. The usual searches
        are the largest that the terms can decide, or from 1,501 terms a fixed twelve
        {summary.own.is_f && ", which Elder, Fusy and Rechnitzer tried"}.
      </p>
      <Form onSubmit={() => pair && start(source, [pair])}>
        <button type="button" class="primary" onClick={() => start(source, summary.usual_searches)}>
          Run the usual searches
        </button>
        <NumberField
          label="Order"
          value={orderText.value}
          isInvalid={order === undefined}
          onInput={(text) => (orderText.value = text)}
        />
        <NumberField
          label="Degree"
          value={degreeText.value}
          isInvalid={degree === undefined}
          onInput={(text) => (degreeText.value = text)}
        />
        <button type="submit" disabled={!pair}>
          Search
        </button>
        {!pair && (
          <span role="alert">
            The order and the degree must be whole numbers up to {MAX_ORDER_OR_DEGREE.toLocaleString("en")}.
          </span>
        )}
      </Form>
      <JobStatus job={searches.job.value} />
      {reports.length > 0 && (
        <PagedTable
          label="searches"
          wraps
          headings={["order ≤", "degree ≤", "outcome"]}
          rows={reports}
          cells={(report) => [
            report.order,
            report.degree,
            <>
              {report.sentence}
              {report.detail && <span class="aside">. {report.detail}</span>}
            </>,
          ]}
        />
      )}
    </section>
  );
}
