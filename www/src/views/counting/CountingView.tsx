// The lessons on how elements are counted, in order.

import type { JSX } from "preact";
import "../../styles/learn.css";
import { NextLesson } from "../learn/NextLesson";
import { Builder } from "./Builder";
import { CodeWord } from "./CodeWord";
import { Trace } from "./Trace";
import { TreeCounts } from "./TreeCounts";

export default function CountingView(): JSX.Element {
  return (
    <>
      <CodeWord />
      <TreeCounts />
      <Builder />
      <Trace />
      <NextLesson name="growth" title="Elements">
        That is the whole method. Now let it count the elements of each length.
      </NextLesson>
    </>
  );
}
