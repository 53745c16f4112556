// A part of a page that is downloaded when it is first shown.

import { useSignal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";

export type Loader<Props = object> = () => Promise<{ default: ComponentType<Props> }>;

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

export function Part<Props extends object>({
  load,
  props,
}: {
  load: Loader<Props>;
  props?: Props;
}): JSX.Element | null {
  const loaded = useSignal<ComponentType<Props> | undefined>(undefined);
  useEffect(() => {
    load().then(
      (module) => (loaded.value = module.default),
      () => (loaded.value = NotDownloaded),
    );
  }, [load, loaded]);
  const Loaded = loaded.value;
  return Loaded ? <Loaded {...(props as Props)} /> : null;
}
