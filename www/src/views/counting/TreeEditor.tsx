// A tree over its code word, whose leaves can be grown and whose carets can be pruned.

import type { JSX, SVGAttributes } from "preact";
import type { TreeNode } from "../../engine/workerHandle";

const PITCH = 38;
const USUAL_RISE = 40;
/** A deeper tree is flattened to this, so that its root and its word stay on one screen. No nodes share a column. */
const TALLEST_TREE = 240;
const MARGIN = 20;
/** Room on the left for the rows' names. */
const GUTTER = 66;

interface Props {
  /** From left to right, so that each stands over its own letter. */
  nodes: TreeNode[];
  onEdit: (code: string) => void;
}

export function TreeEditor({ nodes, onEdit }: Props): JSX.Element {
  const tallest = Math.max(1, ...nodes.map((node) => node.height));
  const rise = Math.min(USUAL_RISE, TALLEST_TREE / tallest);
  const floor = MARGIN + tallest * rise;
  const [width, height] = [GUTTER + nodes.length * PITCH, floor + 84];
  const x = (place: number): number => GUTTER + (place + 0.5) * PITCH;
  const y = (place: number): number => floor - rise * (nodes[place]?.height ?? 0);
  const button = ({ edited, height }: TreeNode, place: number): SVGAttributes<SVGGElement> =>
    edited === undefined
      ? {}
      : {
          role: "button",
          tabindex: 0,
          "aria-label": height === 0 ? `Grow leaf ${place / 2 + 1}` : `Prune caret ${(place + 1) / 2}`,
          onClick: () => onEdit(edited),
          onKeyDown: (event) => {
            if (event.key !== "Enter" && event.key !== " ") return;
            event.preventDefault();
            onEdit(edited);
          },
        };
  const excesses = nodes.flatMap((node) => node.excess ?? []).join(", ");
  return (
    <div class="scrolls">
      {/* biome-ignore lint/a11y/useSemanticElements: a picture's nodes cannot be in a fieldset */}
      <svg
        class="tree"
        role="group"
        aria-label={`The tree. Its excess after each pair of letters: ${excesses}.`}
        viewBox={`0 0 ${width} ${height}`}
        width={width}
        style={{ minWidth: `${0.58 * width}px` }}
      >
        {nodes.map(
          ({ parent }, place) =>
            parent !== undefined && <line key={place} x1={x(place)} y1={y(place)} x2={x(parent)} y2={y(parent)} />,
        )}
        <text class="name" y={floor + 42}>
          word
        </text>
        <text class="name" y={floor + 72}>
          excess
        </text>
        {nodes.map((node, place) => (
          <g key={place}>
            {place > 0 && <line class="drop" x1={x(place)} y1={y(place)} x2={x(place)} y2={floor + 24} />}
            <g class={node.height === 0 ? "node leaf" : "node"} {...button(node, place)}>
              <circle class="reach" cx={x(place)} cy={y(place)} r={PITCH / 2} />
              <circle cx={x(place)} cy={y(place)} r={7} />
            </g>
            <text class="letter" x={x(place)} y={floor + 42}>
              {node.letter}
            </text>
            <text x={x(place)} y={floor + 72}>
              {node.excess}
            </text>
          </g>
        ))}
      </svg>
    </div>
  );
}
