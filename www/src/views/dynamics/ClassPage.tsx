// The conjugacy class of the element on show: its strand diagram step by step, its key, and the subsets that it is in.

import type { JSX } from "preact";
import type { Membership } from "../../engine/workerHandle";
import "../../styles/dynamics.css";
import { Fact } from "../common/Fact";
import { minus, Typeset } from "../common/Maths";
import { PageLink } from "../common/PageLink";
import { Subject } from "../element/Subject";
import { OpenedWord } from "./OpenedWord";
import { StrandSteps } from "./StrandSteps";
import { useShownWord } from "./useShownWord";
import { WithBehaviour } from "./WithBehaviour";

function Verdict({ of: { is_member, reason } }: { of: Membership }): JSX.Element {
  return (
    <>
      {is_member ? "Yes" : "No"}: <Typeset text={reason.replace(/ -\d/, minus)} />.
    </>
  );
}

export default function ClassPage(): JSX.Element {
  const { word, fileStem, isStale } = useShownWord();
  return (
    <div class="picture-and-facts dynamics">
      <div aria-busy={isStale}>{word !== undefined && <StrandSteps word={word} fileStem={fileStem} />}</div>
      <div>
        <Subject />
        <p>
          Close the element’s two trees into a ring, and simplify it. Two elements are conjugate exactly when they end
          at the same ring. <PageLink name="pair">Two elements</PageLink> compares them.
        </p>
        <WithBehaviour label="Class and subsets">
          {(behaviour) => (
            <>
              <Fact name="Key of its class" meaning="a conjugate, the same one for all its conjugates">
                <OpenedWord text={behaviour.class} what="key" />
              </Fact>
              <Fact name="Positive?" meaning="a product of x₀, x₁, x₂, … with no inverse">
                <Verdict of={behaviour.positive} />
              </Fact>
              <Fact name="In [F, F]?" meaning="the commutator subgroup">
                <Verdict of={behaviour.commutator_subgroup} />
              </Fact>
              <Fact name="In Jones’s subgroup?" meaning="which keeps the parity of binary digit sums">
                <Verdict of={behaviour.oriented_subgroup} />
              </Fact>
            </>
          )}
        </WithBehaviour>
      </div>
    </div>
  );
}
