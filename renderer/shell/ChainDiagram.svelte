<!-- A chain from end to end, platforms raised, or a network in columns. Choosing a node or a hop opens its inputs. -->
<script lang="ts">
  import { formatDb, formatOutage } from '../../core/notation/display.ts';
  import {
    isLimiting,
    limitingDirection,
    type HopResult,
    type NominalResult,
  } from '../../core/engine/result.ts';
  import { endsOf, hopName, type ChainNode, type Hop, type Scenario } from '../../core/scenario/scenario.ts';
  import { isChain } from '../../core/scenario/topology.ts';
  import { networkLayout } from '../../presentation/drawings/network.ts';
  import { NONE, VERDICT_TONES } from '../../presentation/views/cells.ts';
  import { PART_ICONS } from '../inspector/parts.ts';
  import { session } from '../state/session.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import { moveFocus } from '../ui/roving-focus.ts';
  import NetworkPlane from './NetworkPlane.svelte';

  const { scenario, result }: { scenario: Scenario; result: NominalResult | undefined } = $props();
  const { nodes, hops } = $derived(scenario);
  /** What a node and a hop take at full size. A chain too long for that is drawn smaller, and then scrolls. */
  const [NODE_PX, HOP_PX, SMALL_HOP_PX] = [80, 120, 80];
  let chain: HTMLElement;
  let widthPx = $state(innerWidth);
  const network = $derived(isChain(scenario) ? undefined : networkLayout(scenario));
  const gapCount = $derived(network?.gapCount ?? hops.length);
  const nodePxBeside = (hopPx: number) => (widthPx - gapCount * hopPx) / (gapCount + 1);
  const compact = $derived(nodePxBeside(HOP_PX) < NODE_PX);
  /** Room to spare goes to the nodes' names. */
  const nodePx = $derived(nodePxBeside(compact ? SMALL_HOP_PX : HOP_PX));

  /** The hops of a crowded network have no room for their margins. */
  const isCrowded = $derived(network !== undefined && network.mostHopsInGap > 2);
  type Place = Partial<Record<'marginTop' | 'left' | 'top', string>>;

  const isLimit = (id: string) => result !== undefined && isLimiting(result, id);
  const limitTone = $derived(!result || result.verdict === 'met' ? 'neutral' : VERDICT_TONES[result.verdict]);
  /** Tab stops at one part, which is kept in view; the arrow keys reach the rest. */
  const leadId = $derived(
    [session.selectedId, result?.limit.hopId].find((wanted) =>
      [...nodes, ...hops].some(({ id }) => id === wanted),
    ) ?? nodes[0]?.id,
  );

  /** Of a node's centre, from the top. */
  const levelPx = (node: ChainNode) => (node.kind === 'ground' ? 42 : 22);
  const marginText = (hop: HopResult) => {
    const { marginDb } = limitingDirection(hop);
    if (marginDb === null) return hop.causes[0]?.cause === 'too-slow' ? 'too slow' : 'blocked';
    return `${formatDb(marginDb, 1)} dB${compact ? '' : ' margin'}`;
  };

  const choosing = (id: string) => ({
    'aria-pressed': id === session.selectedId,
    tabindex: id === leadId ? 0 : -1,
    onclick: () => session.select(id),
    onkeydown: (event: KeyboardEvent) =>
      moveFocus(event, [...chain.querySelectorAll('button')], 'row')?.click(),
  });

  $effect(() => {
    chain.querySelector(`[data-id="${leadId}"]`)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });
</script>

{#snippet nodeButton(node: ChainNode, { marginTop, left, top }: Place)}
  <button
    type="button"
    class="node"
    data-id={node.id}
    title={node.name}
    aria-label={node.name}
    data-tone={limitTone}
    style:margin-top={marginTop}
    style:left
    style:top
    {...choosing(node.id)}
  >
    <span class={['disc', { isLimit: isLimit(node.id) }]}>
      <Icon name={PART_ICONS[node.kind]} size={18} />
    </span>
    {#if network}
      {const [, stem, suffix] = $derived(/^(.*?)((?: spare)?(?: \d+)?)$/s.exec(node.name) ?? [])}
      <span class="name"><span class="truncated">{stem}</span><span class="suffix">{suffix}</span></span>
    {:else}
      <span class="name truncated">{node.name}</span>
    {/if}
  </button>
{/snippet}

{#snippet hopButton(hop: Hop, { marginTop, left, top }: Place)}
  {const name = $derived(hopName(scenario, hop))}
  {const figures = $derived(result?.hops.find(({ id }) => id === hop.id))}
  <button
    type="button"
    class={['label', hop.kind, { isLimit: isLimit(hop.id) }]}
    data-id={network && hop.id}
    title={name}
    data-tone={limitTone}
    style:margin-top={marginTop}
    style:left
    style:top
    {...choosing(hop.id)}
  >
    <span class="visually-hidden">{name}, {hop.kind} hop:</span>
    <strong class="flex-row">
      <span class="kind"><Icon name={PART_ICONS[hop.kind]} size={12} /></span>{figures
        ? formatOutage(figures)
        : NONE}
    </strong>
    <span class={isCrowded ? 'visually-hidden' : 'margin muted'}>
      {figures ? marginText(figures) : 'no result'}
    </span>
    {#if isLimit(hop.id)}<span class={network ? 'visually-hidden' : 'flag'}>Limiting</span>{/if}
  </button>
{/snippet}

<div
  class={['chain', { stale: session.isStale, compact, network }]}
  style:--node-width="clamp(2.75rem, {nodePx}px, 6.25rem)"
  role="toolbar"
  aria-label={network ? 'Network' : 'Chain'}
  bind:this={chain}
  bind:clientWidth={widthPx}
>
  {#if network}
    <NetworkPlane {network} {isCrowded} {nodeButton} {hopButton} />
  {:else}
    {#each nodes as node, index (node.id)}
      {const hop = $derived(hops[index])}
      {@render nodeButton(node, { marginTop: `${levelPx(node) - 15}px` })}
      {#if hop}
        {const [start = 0, end = 0] = $derived(endsOf(scenario, hop).map(levelPx))}
        <div class="hop" data-id={hop.id}>
          <svg aria-hidden="true"><line class={hop.kind} x1="0" y1={start} x2="100%" y2={end} /></svg>
          {@render hopButton(hop, { marginTop: `${(start + end) / 2 - 18}px` })}
        </div>
      {/if}
    {/each}
  {/if}
</div>

<style>
  .chain {
    position: relative;
    display: flex;
    align-items: start;
    overflow-x: auto;
    padding: 0 var(--space-2) var(--space-1);
    isolation: isolate;
  }
  .compact {
    font-size: 0.6875rem;
  }
  .compact .label {
    padding-inline: 3px;
  }
  .compact .kind {
    display: none;
  }
  .stale {
    color: var(--text-muted);
  }
  .node {
    z-index: 1;
    display: grid;
    flex: none;
    justify-items: center;
    width: var(--node-width);
    border-radius: var(--radius);
    outline-offset: -1px;
  }
  .disc {
    display: grid;
    place-items: center;
    width: 30px;
    height: 30px;
    border-radius: 50%;
  }
  .name {
    max-width: 100%;
    font-size: var(--text-small);
  }
  .hop {
    position: relative;
    display: flex;
    flex: 1 0 auto;
    justify-content: center;
    scroll-margin-inline: var(--node-width);
  }
  .radio {
    --ray: var(--radio);
  }
  .optical {
    --ray: var(--optical);
  }
  svg {
    position: absolute;
    left: calc(var(--node-width) / -2);
    width: calc(100% + var(--node-width));
    height: 60px;
    pointer-events: none;
  }
  line {
    stroke: var(--ray);
    stroke-width: 2;
  }
  line.radio {
    stroke-dasharray: 1 5;
    stroke-linecap: round;
  }
  .disc,
  .label {
    border: 1px solid var(--border-strong);
    background: var(--surface);
  }
  .label {
    position: relative;
    display: grid;
    justify-items: center;
    padding: 2px 7px;
    border-radius: var(--radius-large);
    line-height: 15px;
    white-space: nowrap;
  }
  strong {
    gap: var(--space-1);
  }
  .kind {
    display: flex;
    color: var(--ray);
  }
  .margin,
  .flag {
    font-size: 0.6875rem;
  }
  .isLimit {
    border-color: var(--tone);
  }
  .flag {
    position: absolute;
    top: calc(100% + 4px);
    padding: 0 6px;
    border-radius: 8px;
    background: var(--tone-soft);
    color: var(--tone);
    font-weight: 600;
  }
  .network {
    max-height: 26vh;
    overflow-y: auto;
  }
  .network .node {
    position: absolute;
    translate: -50% -15px;
  }
  /* It tells a stand-in from the first, so it is never cut off. */
  .suffix {
    white-space: pre;
  }
  .network .name {
    display: flex;
    padding-inline: 2px;
    background: var(--surface);
    line-height: 14px;
  }
  .network .label {
    position: absolute;
    translate: -50% -50%;
  }
  .network .isLimit {
    background: var(--tone-soft);
  }
  .label:hover,
  .node:hover .disc {
    background: var(--surface-hover);
  }
  .label[aria-pressed='true'],
  [aria-pressed='true'] .disc {
    border-color: var(--accent);
    background: var(--accent-soft);
    box-shadow: 0 0 0 1px var(--accent);
  }
</style>
