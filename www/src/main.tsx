// Starts the page: reads the link, loads the WebAssembly, and draws the first view.

import { render } from "preact";
import { startEngine } from "./engine/element";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/element.css";
import "./styles/entry.css";
import "./styles/stepper.css";
import "./styles/facts.css";
import "./styles/lessons.css";
import "./styles/manual.css";
import "./styles/series.css";
import { App, CannotStart } from "./views/App";
import { followAddressBar } from "./views/addressBar";
import { listenForFigures } from "./views/reopening";

function start(root: HTMLElement): void {
  followAddressBar();
  listenForFigures();
  startEngine().then(
    () => render(<App />, root),
    (error: unknown) => render(<CannotStart error={error} />, root),
  );
}

// The script of build/browsers.ts has run by now, and has shown this message if the browser is too old.
const isSupported = document.getElementById("old-browser")?.hidden;
if (isSupported) start(document.getElementById("app") as HTMLElement);
