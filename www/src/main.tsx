// Starts the page: reads the link, loads the WebAssembly, and draws the first view.

import { render } from "preact";
import { startEngine } from "./engine/element";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/element.css";
import "./styles/lessons.css";
import "./styles/manual.css";
import "./styles/series.css";
import { App, CannotStart } from "./views/App";
import { followAddressBar } from "./views/addressBar";

const root = document.getElementById("app") as HTMLElement;
followAddressBar();
startEngine().then(
  () => render(<App />, root),
  (error: unknown) => render(<CannotStart error={error} />, root),
);
