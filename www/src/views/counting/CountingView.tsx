// The lessons on how elements are counted, in order.

import type { JSX } from "preact";
import "../../styles/learn.css";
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
    </>
  );
}
