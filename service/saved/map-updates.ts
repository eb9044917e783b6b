// Brings the maps' values into saved scenarios and library stations, and takes that back.
import { z } from 'zod';
import type { Engine } from '../../core/engine/engine.ts';
import { ignoringFailure } from '../../core/errors.ts';
import type { ClimateMaps } from '../../core/places/look-up.ts';
import { countReplaceable, scenarioUpdate, stationUpdate } from '../../core/scenario/map-updates.ts';
import type { MappedChange } from '../../core/scenario/map-updates.ts';
import { soundingIdsOf, type Scenario, type ScenarioFile } from '../../core/scenario/scenario.ts';
import type { Content, Entry, EntryStore } from '../../db/entries.ts';
import type { Workspace } from '../../db/workspace.ts';
import type { Context } from '../context/context.ts';
import { libraryEntryOf, savedItemOf } from '../library/entries.ts';
import type { Call } from '../pool/call.ts';
import { entryOf, scenarioNamed, standingOf, summarise, type Standing } from './entries.ts';

/** A scenario or a library station, as it was when the user saw it. */
export const savedVersion = z.object({
  kind: z.enum(['scenario', 'station']),
  id: z.string(),
  name: z.string(),
  revision: z.int(),
  checksum: z.string(),
});

export type SavedVersion = z.infer<typeof savedVersion>;

export interface MapUpdate extends SavedVersion {
  readonly changes: readonly MappedChange[];
  /** Of a scenario, if they were asked for. */
  readonly outcomes?: Readonly<Record<'before' | 'after', Standing>>;
}

const shelfOf = (workspace: Workspace, kind: SavedVersion['kind']): EntryStore<unknown> =>
  kind === 'scenario' ? workspace.scenarios : workspace.library.of(kind);

export function savedVersions(workspace: Workspace, kinds = savedVersion.shape.kind.options): SavedVersion[] {
  return kinds
    .flatMap((kind) => shelfOf(workspace, kind).list().items)
    .map((info) => savedVersion.parse(info));
}

const isUnchanged = (workspace: Workspace, { kind, id, revision, checksum }: SavedVersion): boolean => {
  const now = shelfOf(workspace, kind).info(id);
  return now?.revision === revision && now.checksum === checksum;
};

export function outcomesOf(engine: Engine, before: ScenarioFile, after: ScenarioFile) {
  return { before: standingOf(summarise(engine, before)), after: standingOf(summarise(engine, after)) };
}

/** Undefined if no map has anything for it. One that cannot be read is passed over, as in a list. */
function updateOf(context: Context, workspace: Workspace, { kind, id }: SavedVersion) {
  const mapped = Object.keys(context.places.maps()) as (keyof ClimateMaps)[];
  const read = <Read>(parse: (entry: Entry<unknown>) => Read): Read | undefined =>
    ignoringFailure(() => {
      const entry = shelfOf(workspace, kind).get(id);
      return entry && parse(entry);
    });
  if (kind === 'scenario') {
    const scenario = read(scenarioNamed);
    if (!scenario || countReplaceable(scenario.nodes, mapped) === 0) return undefined;
    const { updated, changes } = scenarioUpdate(scenario, context.places);
    const fileOf = async (version: Scenario) => ({
      scenario: version,
      soundings: await context.soundings(soundingIdsOf(version)),
    });
    return {
      changes,
      outcomes: async () => outcomesOf(context.engine, await fileOf(scenario), await fileOf(updated)),
      content: async () => entryOf(context.engine, await fileOf(updated)),
    };
  }
  const item = read(savedItemOf);
  if (item?.kind !== 'station' || countReplaceable([item.document], mapped) === 0) return undefined;
  const { updated, changes } = stationUpdate(item.document, context.places);
  return { changes, content: () => libraryEntryOf({ kind, document: updated }) };
}

/** Lets other calls in between, since there may be thousands. */
async function* inTurn<Thing>(things: readonly Thing[], { signal, onProgress }: Call): AsyncIterable<Thing> {
  for (const [done, thing] of things.entries()) {
    await new Promise(setImmediate);
    signal.throwIfAborted();
    onProgress({ done, total: things.length });
    yield thing;
  }
}

export async function findUpdates(
  context: Context,
  versions: readonly SavedVersion[],
  withOutcomes: boolean,
  call: Call,
): Promise<MapUpdate[]> {
  const found: MapUpdate[] = [];
  for await (const version of inTurn(versions, call)) {
    const update = updateOf(context, await context.workspace(), version);
    if (!update) continue;
    const outcomes = withOutcomes ? await update.outcomes?.() : undefined;
    found.push({ ...version, changes: update.changes, ...(outcomes && { outcomes }) });
  }
  return found;
}

/** All in one transaction. What has been changed or deleted since the user saw it is left alone. */
function saveAll(
  workspace: Workspace,
  edits: readonly (readonly [SavedVersion, Content<unknown> | undefined])[],
) {
  const [made, leftAlone]: [SavedVersion[], SavedVersion[]] = [[], []];
  workspace.transaction(() => {
    for (const [version, content] of edits) {
      const { kind, id, revision } = version;
      if (content && isUnchanged(workspace, version)) {
        const { document, summary } = content;
        const { saved } = shelfOf(workspace, kind).save({
          id,
          expectedRevision: revision,
          document,
          summary,
        });
        made.push(savedVersion.parse(saved));
      } else leftAlone.push(version);
    }
  });
  return { made, leftAlone };
}

export async function applyUpdates(context: Context, versions: readonly SavedVersion[], call: Call) {
  const edits = await Array.fromAsync(inTurn(versions, call), async (version) => {
    const update = updateOf(context, await context.workspace(), version);
    return [version, await update?.content()] as const;
  });
  return saveAll(await context.workspace(), edits);
}

/** Puts back the revision before each that an update made. */
export function undoUpdates(workspace: Workspace, made: readonly SavedVersion[]) {
  const earlier = ({ kind, id, revision }: SavedVersion) =>
    shelfOf(workspace, kind).findRevision(id, revision - 1);
  return saveAll(
    workspace,
    made.map((version) => [version, earlier(version)]),
  );
}
