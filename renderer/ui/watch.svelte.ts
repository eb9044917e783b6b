import { untrack } from 'svelte';

/** Runs at once, and again whenever what `read` reads has changed. Call it while a component is set up. */
export function watch<Value>(read: () => Value, run: (value: Value) => void): void {
  $effect(() => {
    const value = read();
    untrack(() => run(value));
  });
}
