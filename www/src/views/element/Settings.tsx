// The order of a product, which is always in sight, and the folded settings that a text is read with.

import type { JSX } from "preact";
import { action } from "../../state/word";
import { Menu } from "../common/Menu";
import { ActionSetting } from "./ActionSetting";
import { CapitalsSetting } from "./CapitalsSetting";

export function ProductRule(): JSX.Element {
  const [outer, inner] = action.value === "right" ? "gf" : "fg";
  return (
    <span class="product-rule">
      <i>fg</i> = <i>{outer}</i>∘<i>{inner}</i>
      <span class="wide-only">
        , so <i>{inner}</i> acts first
      </span>
    </span>
  );
}

function Choices(): JSX.Element {
  return (
    <>
      <ActionSetting />
      <p class="aside">
        On the left, <i>fg</i> means “<i>g</i>, then <i>f</i>”. On the right, it means “<i>f</i>, then <i>g</i>”. This
        changes how maps and tree pairs are read and shown, and no word’s length.
      </p>
      <CapitalsSetting />
      <p class="aside">
        Some authors write A and B for the inverses of a and b, and others for the generators. Until this is set they
        are inverses, but a text that inverts one of them is refused.
      </p>
    </>
  );
}

export function Settings(): JSX.Element {
  const summary = (
    <>
      <span class="gives-way">Settings:</span> <ProductRule />
    </>
  );
  return <Menu summary={summary}>{() => <Choices />}</Menu>;
}
