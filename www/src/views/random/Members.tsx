// The elements of a sample or of a sphere: the first as a picture, and all as a table.

import type { JSX } from "preact";
import type { Sample } from "../../engine/workerHandle";
import { Word } from "../common/Maths";
import { PagedTable } from "../common/PagedTable";
import { OpenButton, StillOf } from "../common/Still";
import { TableDownloads } from "../common/TableFiles";

export const MEMBERS_LABEL = "elements";

export function FirstElement({ word, caption }: { word: string; caption: string }): JSX.Element {
  return (
    <figure>
      <StillOf word={word} />
      <figcaption class="centred">
        {caption} <OpenButton word={word} />
      </figcaption>
    </figure>
  );
}

export function Members({ title, sample, stem }: { title: string; sample: Sample; stem: string }): JSX.Element {
  const { members, table } = sample;
  return (
    <>
      <div class="bar spaced">
        <h3>{title}</h3>
        <div class="tools strong">
          <TableDownloads stem={stem} table={() => table} />
        </div>
      </div>
      <PagedTable
        label={MEMBERS_LABEL}
        offers="latex"
        pageSize={10}
        wraps
        headings={["element", "carets", "width", "shortening", "normal form"]}
        rows={members}
        cellsInFull={(member, at) => [
          at + 1,
          member.carets,
          member.width,
          member.shortening_letters,
          member.normal_form,
        ]}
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
