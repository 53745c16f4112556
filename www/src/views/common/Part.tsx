// A part of a page that is downloaded when it is first shown.

import { useSignal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";

export type Loader = () => Promise<{ default: ComponentType }>;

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

export function Part({ load }: { load: Loader }): JSX.Element | null {
  const content = useSignal<JSX.Element | null>(null);
  useEffect(() => {
    load().then(
      ({ default: Loaded }) => (content.value = <Loaded />),
      () => (content.value = <NotDownloaded />),
    );
  }, [load, content]);
  return content.value;
}
