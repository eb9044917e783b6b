// Views of the library that follow it as it changes. Call them while a component is being set up.
import type { SavedItem } from '../../core/library/item.ts';
import { originIdsIn } from '../../core/library/updates.ts';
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
  ask: (question: Question) => Promise<Answer>,
): LatestAnswer<Question, Answer> {
  const answer = new LatestAnswer(ask);
  watchWithLibrary(question, (asked) => void answer.request(asked));
  return answer;
}

/** The library items that the copies in a scenario, or in another item, came from. */
export function followSources(root: () => object | undefined): { readonly items: readonly SavedItem[] } {
  // As text, so that an edit which leaves the origins alone asks nothing.
  const ids = $derived(JSON.stringify(originIdsIn(root() ?? {})));
  const answer = follow(
    () => JSON.parse(ids) as string[],
    async (wanted) => (wanted.length === 0 ? [] : planner.getLibraryItems({ ids: wanted })),
  );
  return {
    get items() {
      return answer.lastGood ?? [];
    },
  };
}
