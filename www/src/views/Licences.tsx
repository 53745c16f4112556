// The way from the footer to the licence notices, which the build puts beside the site and inside the one-file page.

import type { JSX } from "preact";
import { DownloadButton } from "./common/Buttons";

export function Licences(): JSX.Element {
  if (import.meta.env.MODE !== "one-file") return <a href="licences.txt">Licences</a>;
  const text = (): string | undefined => document.querySelector<HTMLTemplateElement>("#licences")?.content.textContent;
  return (
    <DownloadButton file="licences.txt" content={text}>
      Licences
    </DownloadButton>
  );
}
