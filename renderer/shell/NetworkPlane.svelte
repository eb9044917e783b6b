<!-- A network in columns: its lines, and the places of its nodes' and hops' buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ChainNode, Hop } from '../../core/scenario/scenario.ts';
  import type { Point } from '../../presentation/charts/shapes.ts';
  import type { NetworkLayout } from '../../presentation/drawings/network.ts';
  import { session } from '../state/session.svelte.ts';

  interface Props {
    network: NetworkLayout;
    isCrowded: boolean;
    nodeButton: Snippet<[ChainNode, ReturnType<typeof placedAt>]>;
    hopButton: Snippet<[Hop, ReturnType<typeof placedAt>]>;
  }

  const { network, isCrowded, nodeButton, hopButton }: Props = $props();

  /** Rows: of a node with its name, and of a hop's label with its margin and without. */
  const [NODE_ROW_PX, HOP_ROW_PX, CROWDED_ROW_PX, LEAST_GAP_PX] = [48, 42, 23, 130];
  const heightPx = $derived(
    Math.max(
      NODE_ROW_PX * network.mostNodesInColumn,
      (isCrowded ? CROWDED_ROW_PX : HOP_ROW_PX) * network.mostHopsInGap,
    ),
  );
  const placedAt = ([across, down]: Point) => ({ left: `${100 * across}%`, top: `${100 * down}%` });
</script>

<div style:height="{heightPx}px" style:min-width="{network.gapCount * LEAST_GAP_PX}px">
  <svg aria-hidden="true">
    {#each network.hops as { hop, line } (hop.id)}
      {const points = $derived(line.map(placedAt))}
      {#each points.slice(1) as { left, top }, at (at)}
        <line
          class={[hop.kind, { isChosen: hop.id === session.selectedId }]}
          x1={points[at]?.left}
          y1={points[at]?.top}
          x2={left}
          y2={top}
        />
      {/each}
    {/each}
  </svg>
  {#each network.nodes as { node, at } (node.id)}
    {@render nodeButton(node, placedAt(at))}
    {#each network.hops.filter(({ hop }) => hop.from === node.id) as { hop, line } (hop.id)}
      {@render hopButton(hop, placedAt(line[1]))}
    {/each}
  {/each}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    margin: 0 calc(var(--node-width) / 2) 6px;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  line {
    stroke: var(--optical);
    stroke-width: 2;
  }
  .isChosen {
    stroke-width: 4;
  }
  .radio {
    stroke: var(--radio);
    stroke-dasharray: 1 5;
    stroke-linecap: round;
  }
</style>
