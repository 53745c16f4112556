// The number of shortest words as a product of powers, such as 2⁵⁸.

import type { ComponentChildren, JSX } from "preact";
import type { FactorPower } from "../../engine/element";

interface Props {
  powers: FactorPower[] | undefined;
  /** Dresses one power. */
  each?: (power: JSX.Element, columns: number[]) => ComponentChildren;
}

/** It ends with an equals sign, and is empty if the product is a single number. */
export function Powers({ powers = [], each = (power) => power }: Props): JSX.Element | null {
  if (powers.flatMap(({ columns }) => columns).length < 2) return null;
  return (
    <span class="powers" data-testid="powers">
      {powers.map(({ factor, columns }, place) => (
        <span key={factor}>
          {place > 0 && " × "}
          {each(
            <>
              {factor.includes("/") ? `(${factor})` : factor}
              {columns.length > 1 && <sup>{columns.length}</sup>}
            </>,
            columns,
          )}
        </span>
      ))}
      {" = "}
    </span>
  );
}
