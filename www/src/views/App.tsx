// The frame round every view: the links between views, the notice and the footer.

import { useSignal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { formatLink } from "../state/link";
import { field, notice, update } from "../state/store";
import { ElementView } from "./element/ElementView";
import { Licences } from "./Licences";

interface View {
  /** Its name in a link. The Element view has none. */
  name?: string;
  title: string;
  load?: () => Promise<{ default: ComponentType }>;
}

const VIEWS: [View, ...View[]] = [
  { title: "Element" },
  { name: "growth", title: "Growth", load: () => import("./growth/GrowthView") },
  { name: "geodesics", title: "Geodesics", load: () => import("./geodesics/GeodesicsView") },
  { name: "random", title: "Random elements", load: () => import("./random/RandomView") },
  { name: "counting", title: "How it counts", load: () => import("./counting/CountingView") },
  { name: "rate", title: "Growth rate", load: () => import("./rate/RateView") },
];

const viewField = field("view");

function LoadedView({ load }: { load: NonNullable<View["load"]> }): JSX.Element | null {
  const content = useSignal<JSX.Element | null>(null);
  useEffect(() => {
    load().then(
      ({ default: Loaded }) => (content.value = <Loaded />),
      () => (content.value = <p role="alert">This view could not be loaded. Check the connection, and reload.</p>),
    );
  }, [load, content]);
  return content.value;
}

function ViewLink({ view, isCurrent }: { view: View; isCurrent: boolean }): JSX.Element {
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    update({ view: view.name }, "move");
  };
  return (
    <a href={formatLink({ view: view.name }) || "#"} aria-current={isCurrent ? "page" : undefined} onClick={open}>
      {view.title}
    </a>
  );
}

function Notice(): JSX.Element | null {
  if (notice.value === undefined) return null;
  return (
    <p class="notice" role="alert">
      {notice.value}{" "}
      <button type="button" onClick={() => (notice.value = undefined)}>
        Dismiss
      </button>
    </p>
  );
}

export function App(): JSX.Element {
  const current = VIEWS.find((view) => view.name === viewField.value) ?? VIEWS[0];
  useEffect(() => {
    document.title = `${current.title} · Thompson’s group F`;
    scrollTo(0, 0);
  }, [current]);
  return (
    <>
      <header class="masthead">
        <h1>
          Thompson’s group <i>F</i>
        </h1>
        <nav aria-label="Views">
          {VIEWS.map((view) => (
            <ViewLink key={view.title} view={view} isCurrent={view === current} />
          ))}
        </nav>
      </header>
      <main>
        <Notice />
        {current.load ? <LoadedView key={current.name} load={current.load} /> : <ElementView />}
      </main>
      <footer>
        After M. Elder, É. Fusy and A. Rechnitzer, <cite>Counting elements and geodesics in Thompson’s group F</cite>,
        J. Algebra 324 (2010), which is “the paper” here. Forest diagrams are due to J. Belk and K. Brown. Everything is
        computed in your browser. <Licences />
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
