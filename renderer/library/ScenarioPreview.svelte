<!-- The answer that a scenario would give if it were made now. -->
<script lang="ts" module>
  /** Stated links have no distance. */
  export type ProposedScenario = Omit<NewRoute, 'distanceKm'> & { readonly distanceKm?: number };
</script>

<script lang="ts">
  import { countOf, formatAvailability, formatNumber } from '../../core/notation/display.ts';
  import type { NominalResult } from '../../core/engine/result.ts';
  import { verdictSentences } from '../../presentation/views/summary.ts';
  import { qualifiedVerdict } from '../../presentation/views/verdict.ts';
  import { VERDICT_ICONS } from '../ui/icons.ts';
  import Badge from '../ui/Badge.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { NewRoute } from '../../core/library/new-route.ts';

  const { draft, result }: { draft: ProposedScenario; result: NominalResult } = $props();

  const { nodes, upperAir } = $derived(draft.scenario);
  const { label, tone } = $derived(qualifiedVerdict(result));
  const platformCount = $derived(nodes.filter(({ kind }) => kind === 'platform').length);
  const facts = $derived([
    ...(draft.distanceKm === undefined ? [] : [`${formatNumber(draft.distanceKm, 3)} km`]),
    countOf(platformCount, 'platform'),
    ...(upperAir && platformCount > 1 ? [upperAir.name] : []),
  ]);
</script>

{#each draft.warnings as warning, index (index)}<Notice tone="warning">{warning}</Notice>{/each}
<div class="answer card">
  <div class="figure flex-row">
    <strong>{formatAvailability(result)}</strong>
    <Badge {tone} icon={tone === 'warning' ? 'warning' : VERDICT_ICONS[result.verdict]}>{label}</Badge>
  </div>
  {#each verdictSentences(result) as sentence, index (index)}<p>{sentence}</p>{/each}
  <p class="muted">{facts.join(' · ')}</p>
</div>

<style>
  .answer {
    display: grid;
    gap: 2px;
    padding: 10px var(--space-3);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
  .figure {
    gap: var(--space-3);
  }
  strong {
    font-size: var(--text-display);
  }
</style>
