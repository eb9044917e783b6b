<!-- A target for one study. Left empty, it is the scenario's own. -->
<script lang="ts">
  import { formatNumber } from '../../core/notation/display.ts';
  import { parseQuantity, SHARE } from '../../core/notation/quantity.ts';
  import { GOAL } from '../../core/scenario/catalogue/goal.ts';
  import { valueProblem } from '../../core/scenario/parameter.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import type { Draft } from '../ui/field.ts';
  import NumberField from '../ui/NumberField.svelte';

  interface Props {
    scenario: Scenario;
    value: number | undefined;
    drafts: Set<Draft>;
  }

  let { scenario, value = $bindable(), drafts }: Props = $props();
</script>

<NumberField
  label="Outage to meet"
  layout="stacked"
  {value}
  {drafts}
  placeholder={formatNumber(scenario.targetOutage)}
  parse={(text) => parseQuantity(text, SHARE)}
  validate={(outage) => valueProblem(GOAL.targetOutage, outage)}
  onchange={(outage: number) => (value = outage)}
  onclear={() => (value = undefined)}
/>
