<!-- Shows the band that one direction of a radio hop is in, and moves it to another that is open to it. -->
<script lang="ts">
  import { emissionOf, regionsOf } from '../../core/scenario/hop-spectrum.ts';
  import { inputsOf, type Input } from '../../core/scenario/inputs.ts';
  import { endsOf, type PlannedRadioHop, type Scenario } from '../../core/scenario/scenario.ts';
  import type { Band } from '../../core/spectrum/bands.ts';
  import { bandFit, centreInGhz, holds, openBands, rangeLabel, widthMhzOf } from '../../core/spectrum/fit.ts';
  import { regionsLabel } from '../../core/spectrum/labels.ts';
  import { REGIONS } from '../../core/spectrum/region.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { editScenario } from '../state/edits.ts';

  interface Props {
    scenario: Scenario;
    hop: PlannedRadioHop;
    frequency: Input;
  }

  const { scenario, hop, frequency }: Props = $props();
  const direction = $derived(frequency.key === 'uplinkFrequencyGhz' ? 'up' : 'down');
  const bandwidthKey = $derived(direction === 'up' ? 'bandwidthMhz' : 'downlinkBandwidthMhz');
  const station = $derived(endsOf(scenario, hop).find(({ kind }) => kind === 'ground')?.position);
  const regions = $derived(station ? regionsOf(hop, station) : REGIONS);
  const emission = $derived(emissionOf(hop, direction));
  const other = $derived(emissionOf(hop, direction === 'up' ? 'down' : 'up'));
  const bands = $derived(openBands(direction, regions));
  const present = $derived(bands.find((band) => holds(band, emission.frequencyGhz)));
  const widthMhz = $derived(present ? widthMhzOf(present) : Infinity);
  const isTooWide = $derived(emission.bandwidthMhz > widthMhz);
  const options = $derived(
    bands.map((band) => ({
      value: band,
      label: rangeLabel(band) + (band.national ? ', some countries' : ''),
    })),
  );

  function termsOf({ footnote, national, condition }: Band): string {
    const limits = [national, condition].filter((limit) => limit !== undefined);
    return `This one is by No. ${footnote}${limits.length > 0 ? `, only ${limits.join(', and ')}` : ''}.`;
  }

  function tune(band: Band | undefined, bandwidthMhz = emission.bandwidthMhz): void {
    if (band === undefined) return;
    const bandwidth = inputsOf(frequency.section).find(({ key }) => key === bandwidthKey);
    editScenario((now) => {
      const tuned = frequency.set(now, centreInGhz(band, bandwidthMhz, other));
      return bandwidth && bandwidthMhz < emission.bandwidthMhz ? bandwidth.set(tuned, bandwidthMhz) : tuned;
    });
  }
</script>

<SelectField
  label={frequency.parameter.label.replace('frequency', 'band')}
  help="Those open to a platform’s {direction}link in {regionsLabel(regions)}. {present
    ? termsOf(present)
    : ''}"
  placeholder="In no open band"
  {options}
  bind:value={() => present, tune}
/>
<!-- A narrower signal is a slower one, so choosing a band never narrows it unasked. -->
{#if present && bandFit(emission, regions).misfit === 'width'}
  <Notice tone="warning">
    {emission.bandwidthMhz} MHz {isTooWide ? 'is wider than this band' : 'spills over the edge of this band'}.
    {#snippet actions()}
      <Button small onclick={() => tune(present, Math.min(widthMhz, emission.bandwidthMhz))}>
        {isTooWide ? `Narrow to ${widthMhz} MHz` : 'Move it inside'}
      </Button>
    {/snippet}
  </Notice>
{/if}
