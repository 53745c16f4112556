// Copies the link to the present state, which the address bar may not show yet.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { fitsInLink, formatLink } from "../../state/link";
import { store } from "../../state/store";
import { text } from "../../state/word";
import { CopyButton, DownloadButton } from "../common/Buttons";

const fits = computed(() => fitsInLink(store.value.link));

export function CopyLink(): JSX.Element {
  if (!fits.value)
    return (
      <DownloadButton file="word.txt" content={() => text.peek()}>
        Too long for a link: save the text
      </DownloadButton>
    );
  return (
    <CopyButton what="link" text={() => location.href.split("#")[0] + formatLink(store.peek().link)}>
      Copy link
    </CopyButton>
  );
}
