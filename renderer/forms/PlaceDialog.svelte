<!-- Asks for one place. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { errorMessage } from '../../core/errors.ts';
  import type { PlaceMatch } from '../../presentation/library/places.ts';
  import { planner } from '../client/index.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import type { PlaceChoice } from './place-choices.ts';
  import PlaceField from './PlaceField.svelte';

  interface Props {
    title: string;
    action: string;
    withStations?: boolean;
    /** Called once the dialog has closed. */
    onpick: (place: PlaceMatch) => unknown;
    onclose: () => void;
  }

  const { title, action, withStations = false, onpick, onclose }: Props = $props();

  const searches = new SvelteSet<Promise<void>>();
  let value = $state.raw<PlaceChoice>();
  let refusal = $state.raw<{ readonly of: typeof value; readonly message: string }>();

  async function chosenPlace(): Promise<PlaceMatch> {
    if (!value) throw new Error('Type a town or a position.');
    // For a text that fits nothing, this gives the reason.
    return value.place ?? (await planner.lookUpPlace({ text: value.reference, withStations }));
  }

  async function pick(): Promise<void> {
    await Promise.all(searches);
    const asked = value;
    try {
      const place = await chosenPlace();
      onclose();
      await toasts.attempt(() => onpick(place));
    } catch (error) {
      refusal = { of: asked, message: errorMessage(error) };
    }
  }
</script>

<Dialog {title} {onclose} onsubmit={pick} action={{ label: action }}>
  <PlaceField
    label="Place"
    error={refusal?.of === value ? refusal?.message : undefined}
    {withStations}
    {searches}
    onpick={pick}
    bind:value
  />
</Dialog>
