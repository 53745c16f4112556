import type { JSX } from "preact";
import { Analysis } from "./Analysis";
import { Certificate } from "./Certificate";

export default function RateView(): JSX.Element {
  return (
    <>
      <Certificate />
      <Analysis />
    </>
  );
}
