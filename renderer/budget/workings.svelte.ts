import { onDestroy } from 'svelte';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { LineChart } from '../../presentation/charts/chart.ts';
import { LatestAnswer } from '../state/latest-answer.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { workOut, type Answer, type Name } from '../state/work-out.ts';
import { afterPause, watch } from '../ui/watch.svelte.ts';

/** Null for a hop with no line of sight; undefined until it has been worked out. */
export type Curve = LineChart | null | undefined;

/** Work over many soundings is slow enough to hold up the next verdict, so it waits for a pause in the edits. */
const PAUSE_MS = 400;

/** What a view shows beyond the verdict, following the edits. Make one while a component is set up. */
export class Workings<Asked extends Name> extends LatestAnswer<
  Scenario,
  { scenario: Scenario; answer: Answer<Asked> }
> {
  readonly #wanted: () => Scenario | false;

  /** `wanted` gives the scenario whose verdict is on screen, or false while nothing need be worked out. */
  constructor(name: Asked, wanted: () => Scenario | false) {
    super(async (scenario, options) => ({ scenario, answer: await workOut(name, scenario, options) }));
    this.#wanted = wanted;
    const isSlow = ({ upperAir }: Scenario): boolean => upperAir?.source === 'soundings';
    // Quick work is asked for along with the verdict, and is ready just after it.
    const next = $derived.by(() => {
      const shown = wanted();
      return shown && !isSlow(shown) ? (session.askedScenario ?? shown) : shown;
    });
    watch(
      () => next,
      (asked) => {
        if (asked && isSlow(asked)) afterPause(PAUSE_MS, () => this.request(asked));
        else if (asked) void this.request(asked);
      },
    );
    onDestroy(() => this.cancel());
  }

  /** It is of another edit than the verdict beside it. */
  get isBehind(): boolean {
    return this.failure === undefined && this.lastGood?.scenario !== this.#wanted();
  }
}
