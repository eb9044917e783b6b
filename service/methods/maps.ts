import { existsSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { findMap, ITU_MAPS, pageOf, shapeOf, titleOf, type ItuMap } from '../../core/places/itu-maps.ts';
import { scenarioUpdate } from '../../core/scenario/map-updates.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import type { Context } from '../context/context.ts';
import { stagedFile } from '../files/staged-files.ts';
import {
  applyUpdates,
  findUpdates,
  outcomesOf,
  savedVersion,
  savedVersions,
  undoUpdates,
} from '../saved/map-updates.ts';
import { byId, method } from './method.ts';
import { loadUnfinished, scenarioSource } from './scenario-source.ts';

const [LAST_UPDATE, DECLINED] = ['lastMapUpdate', 'declinedMapUpdates'];
const versions = z.array(savedVersion);

function describeMap({ mapStore }: Context, map: ItuMap) {
  const { recommendation, quantity, gives, fileName } = map;
  const file = mapStore.held()[quantity];
  const stored = file?.read();
  return {
    recommendation,
    quantity,
    gives,
    fileName,
    ...shapeOf(map),
    page: pageOf(map),
    state: stored ? ('added' as const) : file ? ('damaged' as const) : ('absent' as const),
    title: stored ? titleOf(map, stored.edition) : null,
    foundIn: stored?.foundIn ?? null,
    addedAt: stored?.addedAt ?? null,
  };
}

/** Scenarios for which the offer was dismissed. It is made again once the maps have changed. */
async function declinedIds(context: Context): Promise<string[]> {
  const setting = (await context.workspace()).settings.get(DECLINED);
  const declined = z.object({ stamp: z.string(), ids: z.array(z.string()) }).safeParse(setting).data;
  return declined?.stamp === context.mapStore.stamp ? declined.ids : [];
}

export const mapMethods = {
  /** All four, added or not. Like adding and removing, it needs no database. */
  listMaps: method({
    args: z.void(),
    run: (context) => ITU_MAPS.map((map) => describeMap(context, map)),
  }),

  /** Nothing is stored until every file has been read and checked. */
  addMaps: method({
    args: z.object({ files: z.array(stagedFile).min(1) }),
    async run(context, { files }, call) {
      const opened = files.map((file) => context.files.open(file));
      const { maps, passedOver } = await context.pool.run('readMaps', opened, call);
      call.signal.throwIfAborted();
      const added = await Array.fromAsync(maps, async ({ map, meetsExamples, ...found }) => {
        await context.mapStore.add(map, found);
        const { gives, recommendation, edition } = map;
        const { foundIn } = found;
        const examplesOf = `${recommendation}-${edition}`;
        return {
          title: titleOf(map, found.edition),
          gives,
          foundIn,
          ...shapeOf(map),
          meetsExamples,
          examplesOf,
        };
      });
      return { added, passedOver };
    },
  }),

  /** The values that came from it stay where they are stored. */
  removeMap: method({
    args: z.object({ name: z.string() }),
    async run(context, { name }) {
      const map = findMap(name);
      const removed = describeMap(context, map);
      if (removed.state === 'absent')
        throw new InputError(
          `The map of ITU-R ${map.recommendation} has not been added, so there is none to remove.`,
        );
      await context.mapStore.remove(map);
      return removed;
    },
  }),

  /** What the window needs to tell, at each edit and with no call, whether to offer an update. */
  mapOffer: method({
    args: z.void(),
    async run(context) {
      const held = context.mapStore.held();
      const mapped = ITU_MAPS.map(({ quantity }) => quantity).filter((quantity) => held[quantity]);
      return { mapped, declinedIds: await declinedIds(context) };
    },
  }),

  declineMapOffer: method({
    args: byId,
    async run(context, { id }) {
      const ids = [...new Set([...(await declinedIds(context)), id])];
      (await context.workspace()).settings.set(DECLINED, { stamp: context.mapStore.stamp, ids });
    },
  }),

  /** One scenario with the maps' values in place of its estimates. Nothing is saved. */
  previewMapUpdate: method({
    args: z.object({ source: scenarioSource }),
    async run(context, { source }) {
      const { scenario, soundings } = await loadUnfinished(context, source);
      const { updated, changes } = scenarioUpdate(scenario, context.places);
      const after = { scenario: updated, soundings };
      const outcomes = outcomesOf(context.engine, { scenario, soundings }, after);
      return { name: scenario.name, changes, outcomes, updated, content: writeScenarioFile(after) };
    },
  }),

  /** The saved scenarios and library stations that hold an estimate which a map can replace. Makes no workspace. */
  findMapUpdates: method({
    args: z.object({
      kinds: z.array(savedVersion.shape.kind).optional(),
      ids: z.array(z.string()).optional(),
      withOutcomes: z.boolean().default(false),
    }),
    async run(context, { kinds, ids, withOutcomes }, call) {
      if (!existsSync(context.databasePath) || Object.keys(context.mapStore.held()).length === 0) return [];
      const saved = savedVersions(await context.workspace(), kinds).filter(
        ({ id }) => ids?.includes(id) ?? true,
      );
      return findUpdates(context, saved, withOutcomes, call);
    },
  }),

  /** `undoMapUpdates` takes what this has `made`. */
  applyMapUpdates: method({
    args: z.object({ versions }),
    async run(context, { versions }, call) {
      const outcome = await applyUpdates(context, versions, call);
      if (outcome.made.length > 0) (await context.workspace()).settings.set(LAST_UPDATE, outcome.made);
      return outcome;
    },
  }),

  /** Takes back the latest update, unless it is given another. */
  undoMapUpdates: method({
    args: z.object({ made: versions.optional() }),
    async run(context, { made }) {
      const workspace = await context.workspace();
      const chosen = made ?? versions.safeParse(workspace.settings.get(LAST_UPDATE)).data;
      if (!chosen) throw new InputError('There is no update from the maps to undo.');
      const outcome = undoUpdates(workspace, chosen);
      workspace.settings.set(LAST_UPDATE, undefined);
      return outcome;
    },
  }),
};
