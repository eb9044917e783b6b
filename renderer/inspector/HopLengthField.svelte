<!-- A planned laser's length is not stored, but can be typed as if it were. It moves platforms, never a station. -->
<script lang="ts">
  import { formatNumber } from '../../core/formats/display.ts';
  import type { NumericInput } from '../../core/scenario/inputs.ts';
  import { keepingStations, movedStations } from '../../core/scenario/moved-stations.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { offerChange } from '../state/apply.ts';
  import { session } from '../state/session.svelte.ts';
  import type { DraftProps } from '../ui/field.ts';
  import { scenarioField } from './edit.ts';
  import FieldList from './FieldList.svelte';

  const { input }: { input: NumericInput } = $props();
  const help =
    'Moves the far platform along the hop’s bearing, and any beyond it. Stations stay where they are.';
  /** Shown to the metre. */
  const field = $derived({
    ...input,
    parameter: { ...input.parameter, help },
    value: Number(Number(input.value).toFixed(3)),
  });

  function destinationOf({ set }: NumericInput): DraftProps<Value> {
    const movePlatforms = (scenario: Scenario, lengthKm: Value) =>
      keepingStations(scenario, set(scenario, lengthKm));
    const props = scenarioField(movePlatforms);
    function onchange(lengthKm: Value): void {
      const before = session.scenario;
      props.onchange(lengthKm);
      if (!before) return;
      const withStations = set(before, lengthKm);
      const [first] = movedStations(before, withStations);
      if (!first) return;
      const message = `${first.name} stays where it is, so its radio hop has changed too.`;
      const label = `Move ${first.name} ${formatNumber(first.distanceKm, 3)} km`;
      offerChange(message, label, movePlatforms(before, lengthKm), withStations);
    }
    return { ...props, onchange };
  }
</script>

<FieldList fields={[field]} {destinationOf} />
