import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { slotLabel } from '../../core/library/copies.ts';
import type { Change } from '../../core/library/merge.ts';
import {
  allUpdates,
  changesTaken,
  originsIn,
  type Decide,
  type LinkedCopy,
  type Side,
} from '../../core/library/updates.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import {
  type ScenarioFile,
  soundingIdsOf,
  UPPER_AIR_ID,
  type Scenario,
} from '../../core/scenario/scenario.ts';
import { withStationsSettled } from '../../core/scenario/look-ups.ts';
import { quote } from '../../core/scenario/parameter.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { describeChange, describeMove } from '../../presentation/library/updates.ts';
import type { Context } from '../context/context.ts';
import { openLibrary } from '../library/presets.ts';
import { sourcesOf } from '../library/entries.ts';
import { method } from './method.ts';
import { loadScenario, scenarioSource } from './scenario-source.ts';

const side = z.enum(['here', 'library']) satisfies z.ZodType<Side>;

/** By ids, as `--set` names an input: `groundA.radio.dishDiameterM`. */
function pathOf({ nodes, hops }: Scenario, { slot }: LinkedCopy, change: Change): string {
  const [list, index, ...part] = slot.location;
  return [(list === 'hops' ? hops : nodes)[Number(index)]?.id ?? UPPER_AIR_ID, ...part, change.path].join(
    '.',
  );
}

function describeUpdate(scenario: Scenario, link: LinkedCopy, decide: Decide) {
  return {
    part: slotLabel(link.slot),
    item: link.source.document.name,
    isBaseKnown: link.isBaseKnown,
    move: describeMove(link, changesTaken(link, decide)) ?? null,
    changes: link.changes.map((change) => ({
      path: pathOf(scenario, link, change),
      ...describeChange(change),
      isDisputed: change.isDisputed,
      movesKm: change.movesKm ?? null,
      /** Null while nobody has chosen. */
      outcome: change.isDisputed ? (decide(change, link) ?? null) : ('library' as const),
    })),
  };
}

/** Each side's values were sound, but they may clash with each other. */
async function checked(context: Context, scenario: Scenario, before: ScenarioFile): Promise<ScenarioFile> {
  const added = soundingIdsOf(scenario).filter((id) => !before.soundings.has(id));
  const soundings = new Map([...before.soundings, ...(await context.soundings(added))]);
  try {
    return { scenario: withStationsSettled(parseScenario(scenario), context.places), soundings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `The library’s changes clash with the scenario’s own values, so nothing was updated. Update it in the window, which lets you mend them.\n${error.message}`,
    );
  }
}

export const libraryUpdateMethods = {
  /** The items that copies came from, each as it is now and as it was copied. Deleted ones are left out. */
  getLibrarySources: method({
    args: z.object({ origins: z.array(z.object({ id: z.string(), revision: z.int() })) }),
    run: async (context, { origins }) => sourcesOf(await openLibrary(context), origins),
  }),

  /**
   * A scenario with the library's updates merged in; nothing is saved. Where both have changed an input, `answers`
   * decides by its path, or else `prefer`. While any such question is open, `updated` is null.
   */
  mergeLibraryUpdates: method({
    args: z.object({
      source: scenarioSource,
      answers: z.record(z.string(), side).default({}),
      prefer: side.optional(),
    }),
    async run(context, { source, answers, prefer }) {
      const before = await loadScenario(context, source);
      const { scenario } = before;
      const sources = sourcesOf(await openLibrary(context), originsIn(scenario));
      const decide: Decide = (change, link) => answers[pathOf(scenario, link, change)] ?? prefer;
      const { updated, made, waiting } = allUpdates(scenario, sources, decide);
      const updates = [...made, ...waiting].map((link) => describeUpdate(scenario, link, decide));
      if (waiting.length > 0) return { updates, updated: null };

      const asked = updates.flatMap(({ changes }) => changes.filter(({ isDisputed }) => isDisputed));
      const unasked = Object.keys(answers).find((path) => !asked.some((change) => change.path === path));
      if (unasked !== undefined) {
        throw new InputError(
          `${quote(unasked)} is not an input that both the scenario and the library have changed, so there is nothing to choose.`,
        );
      }
      const file = await checked(context, updated, before);
      return { updates, updated: { scenario: file.scenario, content: writeScenarioFile(file) } };
    },
  }),
};
