<!-- A planned laser's length is not stored, but can be typed as if it were. It moves platforms, never a station. -->
<script lang="ts">
  import { formatNumber } from '../../core/notation/display.ts';
  import type { NumericInput } from '../../core/scenario/inputs.ts';
  import { keepingStations, movedStations } from '../../core/scenario/hop-length.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { session } from '../state/session.svelte.ts';
  import type { DraftProps } from '../ui/field.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { scenarioField } from '../state/edits.ts';
  import FieldList from '../forms/FieldList.svelte';

  const { input }: { input: NumericInput } = $props();
  const help =
    'Moves the far platform along the hop’s bearing, and any beyond it. Stations stay where they are.';
  /** Shown to the metre. */
  const field = $derived({
    ...input,
    parameter: { ...input.parameter, help },
    value: Number(Number(input.value).toFixed(3)),
  });

  /** The last offer. While it stands, another length is measured from where the stations were left behind. */
  let offer: { readonly from: Scenario; readonly typed: Scenario | undefined } | undefined;

  function offerToMoveStations(before: Scenario, withLength: (scenario: Scenario) => Scenario): void {
    const [from, typed] = [offer?.typed === before ? offer.from : before, session.scenario];
    offer = { from, typed };
    const moved = withLength(from);
    const [first] = movedStations(from, moved);
    if (!first) return;
    toasts.show(`${first.name} stays where it is, so its radio hop has changed too.`, {
      action: {
        label: `Move ${first.name} ${formatNumber(first.distanceKm, 3)} km`,
        run: () => session.edit(moved),
      },
      holds: () => session.scenario === typed,
    });
  }

  function destinationOf({ set }: NumericInput): DraftProps<Value> {
    const props = scenarioField((scenario, lengthKm: Value) =>
      keepingStations(scenario, set(scenario, lengthKm)),
    );
    function onchange(lengthKm: Value): void {
      const before = session.scenario;
      props.onchange(lengthKm);
      if (before) offerToMoveStations(before, (scenario) => set(scenario, lengthKm));
    }
    return { ...props, onchange };
  }
</script>

<FieldList fields={[field]} {destinationOf} />
