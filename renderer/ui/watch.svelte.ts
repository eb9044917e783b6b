import { untrack } from 'svelte';

/** Runs at once, and again whenever what `read` reads has changed. Call it while a component is set up. */
export function watch(read: () => unknown, run: () => void): void {
  $effect(() => {
    read();
    untrack(run);
  });
}
