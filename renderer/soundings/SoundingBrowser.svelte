<!-- The soundings of some upper air. If it is the open scenario's, and that is finished, its beams and outages are shown too. -->
<script lang="ts">
  import type { MeasuredAir } from '../../core/scenario/scenario.ts';
  import { session } from '../state/session.svelte.ts';
  import SoundingExplorer from './SoundingExplorer.svelte';

  const { air }: { air: MeasuredAir } = $props();

  const { scenario } = $derived(session);
  const of = $derived(
    scenario?.upperAir === air && !session.isUnfinished ? { source: { scenario } } : { air },
  );
</script>

<SoundingExplorer {of} />
