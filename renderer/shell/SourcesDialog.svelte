<!-- Where each station's values came from, what their likely error does to the verdict, and how to do better. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { NominalResult, SiteResult } from '../../core/engine/result.ts';
  import { SITE_INPUTS } from '../../core/scenario/site-values.ts';
  import { RAIN_CHECK_NOTE, rainCheckTable, sourcesTable } from '../../presentation/views/sources.ts';
  import { isInDoubt } from '../../presentation/views/verdict.ts';
  import { runCommand } from '../client/index.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';

  const { result, onclose }: { result: NominalResult; onclose: () => void } = $props();

  const check = $derived(rainCheckTable(result));
  const sources = $derived(sourcesTable(result));
  const estimatedAt = (site: SiteResult) =>
    SITE_INPUTS.map(({ key }) => key).filter((key) => site[key].source === 'estimated');

  /** Leads to the estimate that matters most. */
  async function enterValues(site: SiteResult): Promise<void> {
    const keys = estimatedAt(site);
    const key = keys.includes('rainRateMmH') ? 'rainRateMmH' : keys[0];
    onclose();
    session.select(site.nodeId);
    await tick();
    const field = document.querySelector<HTMLElement>(`.control:has(+ [data-site-value="${key}"])`);
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  }

  async function showMaps(): Promise<void> {
    onclose();
    await tick();
    runCommand('showMaps');
  }
</script>

<Dialog title="Sources and estimates" size="wide" {onclose}>
  {#if result.estimates}
    <Notice tone={isInDoubt(result) ? 'warning' : 'info'}>{result.estimates.sentence}</Notice>
  {/if}
  {#if check}<DataTable table={check} notes={[RAIN_CHECK_NOTE]} />{/if}
  <div class="cures flex-row">
    {#each result.sites.filter((site) => estimatedAt(site).length > 0) as site (site.nodeId)}
      <Button icon="edit" onclick={() => enterValues(site)}>
        <span class="truncated">Enter values for {site.name}</span>
      </Button>
    {/each}
    <Button icon="mapped" onclick={showMaps}>Add ITU’s maps…</Button>
  </div>
  {#if sources}<DataTable table={sources} />{/if}
</Dialog>

<style>
  .cures {
    flex-wrap: wrap;
  }
  span {
    max-width: 16rem;
  }
</style>
