// “The paper”, with its authors and a link to the references, for where a lesson first mentions it.

import type { JSX } from "preact";
import { ManualLink } from "../about/ManualLink";

export function ThePaper(): JSX.Element {
  return (
    <>
      <ManualLink page="mathematics/references">the paper</ManualLink> by Elder, Fusy and Rechnitzer
    </>
  );
}
