// The frame round every view: the links between views, the notice and the footer.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { field } from "../state/store";
import { About } from "./About";
import { Part } from "./common/Part";
import { ElementView } from "./element/ElementView";
import { keepFocus } from "./keepFocus";
import { PageLinks, ViewLinks } from "./Navigation";
import { Notices } from "./Notices";
import { placeNamed, VIEWS } from "./places";
import { rememberScrolling } from "./scrollMemory";

const viewField = field("view");

export function App(): JSX.Element {
  const { view, page } = placeNamed(viewField.value);
  useEffect(() => {
    document.title = `${page.title} · Thompson’s group F`;
  }, [page]);
  useLayoutEffect(keepFocus, []);
  useLayoutEffect(rememberScrolling, []);
  const links = <PageLinks view={view} page={page} />;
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
        {view === VIEWS[0] ? (
          <ElementView links={links} page={page} />
        ) : (
          <>
            {links}
            {page.load && <Part key={page.name} load={page.load} />}
          </>
        )}
      </main>
      <footer>
        After M. Elder, É. Fusy and A. Rechnitzer, <cite>Counting elements and geodesics in Thompson’s group F</cite>,
        J. Algebra 324 (2010), which is “the paper” here. Forest diagrams are due to J. Belk and K. Brown. All that you
        ask is computed in your browser.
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
