// The view of the growth rate: the certificate, and then what the terms suggest.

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
