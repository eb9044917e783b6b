import { getAbortSignal, untrack } from 'svelte';

/** Runs at once, and again whenever what `read` reads has changed. Call it while a component is set up. */
export function watch<Value>(read: () => Value, run: (value: Value) => void): void {
  $effect(() => {
    const value = read();
    untrack(() => run(value));
  });
}

/** Call within an effect or a watch. Runs after the pause, unless that runs again or is removed first. */
export function afterPause(pauseMs: number, run: () => unknown): void {
  const timer = setTimeout(run, pauseMs);
  getAbortSignal().addEventListener('abort', () => clearTimeout(timer));
}
