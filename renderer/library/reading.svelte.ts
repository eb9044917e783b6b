// Views of the library that follow it as it changes. Call them while a component is being set up.
import { originsIn, type Sources } from '../../core/library/updates.ts';
import type { Origin } from '../../core/scenario/scenario.ts';
import { planner } from '../client/index.ts';
import { LatestAnswer } from '../state/latest-answer.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { watch } from '../ui/watch.svelte.ts';
import { library } from './library-state.svelte.ts';

/** As `watch`, and also runs whenever the library may have changed, here or in another window. */
export function watchWithLibrary<Value>(read: () => Value, run: (value: Value) => void): void {
  watch(
    () => [read(), library.version, workspace.stamp] as const,
    ([value]) => run(value),
  );
}

/** Asks again whenever the question or the library changes. */
export function follow<Question, Answer>(
  question: () => Question,
  ask: (question: Question, options: { signal: AbortSignal }) => Promise<Answer>,
): LatestAnswer<Question, Answer> {
  const answer = new LatestAnswer(ask);
  watchWithLibrary(question, (asked) => void answer.request(asked));
  return answer;
}

/** The library items that the copies in a scenario, or in another item, came from. */
export function followSources(root: () => object | undefined): { readonly items: Sources } {
  // As text, so that an edit which leaves the origins alone asks nothing.
  const asked = $derived(JSON.stringify(originsIn(root() ?? {})));
  const answer = follow(
    () => asked,
    async (text) => {
      const origins = JSON.parse(text) as Origin[];
      return { text, items: origins.length === 0 ? [] : await planner.getLibrarySources({ origins }) };
    },
  );
  // After an undo, or in another scenario, a revision that is still on its way must not pass for one that is lost.
  const items = $derived.by(() => {
    const { text = '[]', items: known = [] } = answer.lastGood ?? {};
    if (text === asked) return known;
    const isKnown = ({ id, revision }: Origin) =>
      text.includes(JSON.stringify({ id, revision })) ||
      known.some((saved) => saved.id === id && saved.revision === revision);
    const awaited = (JSON.parse(asked) as Origin[]).filter((origin) => !isKnown(origin));
    return known.filter((saved) => !awaited.some(({ id }) => id === saved.id));
  });
  return {
    get items() {
      return items;
    },
  };
}
