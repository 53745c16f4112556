// The lesson that counts code words by size and excess, and so finds the Catalan numbers.

import type { JSX } from "preact";
import { PagedTable } from "../common/PagedTable";
import { useAnswer } from "../common/useAnswer";

const SIZES = 10;
const EXCESSES = [0, 1, 2, 3, 4, 5];

export function TreeCounts(): JSX.Element {
  const rows = useAnswer(SIZES, (api, sizes) => api.countBinaryTrees(sizes)).value ?? [];
  return (
    <section aria-labelledby="tree-counts" class="pair">
      <div>
        <h2 id="tree-counts">The excess is all that must be remembered</h2>
        <p>
          A word grows by a pair of letters at a time. The pair <i>nN</i> raises the excess, <i>iI</i> lowers it, and{" "}
          <i>nI</i> and <i>iN</i> leave it alone. At excess 0, only <i>nN</i> and <i>nI</i> may follow.
        </p>
        <p>
          So the paper’s CountBinaryTrees keeps no words. It keeps how many there are of each size and excess, and finds
          each row of this table from the row above. The words of excess 0 are the trees, and their numbers are the
          Catalan numbers.
        </p>
      </div>
      <div class="spaced">
        <PagedTable
          label="words by size and excess"
          headings={["carets", "excess 0", ...EXCESSES.slice(1)]}
          rows={rows}
          cells={(counts, at) => [at + 1, <b>{counts[0]}</b>, ...EXCESSES.slice(1).map((excess) => counts[excess])]}
        />
      </div>
    </section>
  );
}
