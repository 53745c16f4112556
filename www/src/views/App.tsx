// The frame round every view: the links between views, the notice and the footer.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { field } from "../state/store";
import { About } from "./About";
import { ElementView } from "./element/ElementView";
import { keepFocus } from "./keepFocus";
import { PageLinks, ViewLinks } from "./Navigation";
import { Notices } from "./Notices";
import { type Loader, placeNamed } from "./places";
import { rememberScrolling } from "./scrollMemory";

const [viewField, secondField] = [field("view"), field("to")];
const comparison: Loader = () => import("./pair/Comparison");

/** A browser remembers a failed import until the page is reloaded. */
function NotDownloaded(): JSX.Element {
  return (
    <p class="notice" role="alert">
      This view could not be downloaded. Check the connection. Reloading keeps all that is in the link.{" "}
      <button type="button" onClick={() => location.reload()}>
        Reload
      </button>
    </p>
  );
}

function Part({ load }: { load: Loader }): JSX.Element | null {
  const content = useSignal<JSX.Element | null>(null);
  useEffect(() => {
    load().then(
      ({ default: Loaded }) => (content.value = <Loaded />),
      () => (content.value = <NotDownloaded />),
    );
  }, [load, content]);
  return content.value;
}

export function App(): JSX.Element {
  const { view, page } = placeNamed(viewField.value);
  useEffect(() => {
    document.title = `${page.title} · Thompson’s group F`;
  }, [page]);
  useLayoutEffect(keepFocus, []);
  useLayoutEffect(rememberScrolling, []);
  return (
    <>
      <header class="masthead">
        <h1>
          Thompson’s group <i>F</i>
        </h1>
        <ViewLinks view={view} page={page} />
        <About />
      </header>
      <main>
        <Notices />
        <PageLinks view={view} page={page} />
        {page.parts.length === 0 && <ElementView />}
        {page.parts.length === 0 && secondField.value !== undefined && <Part load={comparison} />}
        {page.parts.map((load, place) => (
          <Part key={`${page.name} ${place}`} load={load} />
        ))}
      </main>
      <footer>
        After M. Elder, É. Fusy and A. Rechnitzer, <cite>Counting elements and geodesics in Thompson’s group F</cite>,
        J. Algebra 324 (2010), which is “the paper” here. Forest diagrams are due to J. Belk and K. Brown. Everything is
        computed in your browser.
      </footer>
    </>
  );
}

export function CannotStart({ error }: { error: unknown }): JSX.Element {
  return (
    <main>
      <p class="notice" role="alert">
        The page could not start: {String(error)}. It needs a browser with WebAssembly and its SIMD instructions.
      </p>
    </main>
  );
}
