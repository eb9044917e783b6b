<script lang="ts">
  import type { NominalResult } from '../../core/engine/result.ts';
  import { chainMetricsView } from '../../presentation/views/chain-metrics.ts';
  import { boundNotes, SAFE_BOUND_LABEL, SLOW_SHARE_NOTE } from '../../presentation/views/notes.ts';
  import { hopsTable, verdictTable } from '../../presentation/views/summary.ts';
  import { WORST_CASE_NOTE, worstCaseTable } from '../../presentation/views/worst-case.ts';
  import SoundingsPanel from '../soundings/SoundingsPanel.svelte';
  import { session } from '../state/session.svelte.ts';
  import Columns from '../ui/Columns.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import type { Curve } from './workings.svelte.ts';
  import HopCurve from './HopCurve.svelte';
  import Warnings from './Warnings.svelte';

  interface Props {
    result: NominalResult;
    curveOf: (hopId: string) => Curve;
    areCurvesBehind: boolean;
    onchoose: (hopId: string) => void;
  }

  const { result, curveOf, areCurvesBehind, onchoose }: Props = $props();
  const shown = $derived(session.shownResult);
  const chainMetrics = $derived(chainMetricsView(result));
  const worstCase = $derived(shown && worstCaseTable(shown));

  /** The model estimate's curve is left to the hop's own page, where there is room for it. */
  function safeCurveOf(hopId: string): Curve {
    const curve = curveOf(hopId);
    if (!curve || curve.series.length < 2) return curve;
    return { ...curve, y: { ...curve.y, label: SAFE_BOUND_LABEL }, series: curve.series.slice(0, 1) };
  }

  function chooseRow(row: number): void {
    const hop = result.hops[row];
    if (hop) onchoose(hop.id);
  }
</script>

<DataTable hideTitle table={hopsTable(result)} notes={boundNotes(result)} onrowclick={chooseRow} />
<SoundingsPanel />
<Columns leastWidth={result.hops.length % 3 === 0 ? 210 : 300}>
  {#each result.hops as { id, name } (id)}<HopCurve
      curve={safeCurveOf(id)}
      isBehind={areCurvesBehind}
      title={name}
      height={210}
    />{/each}
</Columns>
<Warnings />
{#if shown}<DataTable table={verdictTable(shown)} notes={[SLOW_SHARE_NOTE]} />{/if}
{#if chainMetrics}<DataTable {...chainMetrics} />{/if}
{#if worstCase}<DataTable table={worstCase} notes={[WORST_CASE_NOTE]} />{/if}
