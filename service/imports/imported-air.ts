// Soundings that an import put into a saved scenario. Undoing the import takes them out again, in any host.
import { withAirExchanged } from '../../formats/imports/measured-air.ts';
import { parseWith } from '../../core/scenario/parse.ts';
import type { UpperAir } from '../../core/scenario/scenario.ts';
import { upperAirSchema } from '../../core/scenario/schema.ts';
import { upgradeItem, withFormat } from '../../core/scenario/upgrade.ts';
import type { Workspace } from '../../db/workspace.ts';
import { scenarioNamed } from '../saved/entries.ts';

/** The latest change of air that an import, its undoing or its bringing back has made. */
interface Exchange<Air = UpperAir> {
  readonly scenarioId: string;
  readonly before: Air;
  readonly after: Air;
  /** It took the soundings out. */
  readonly isOut: boolean;
}

const keyOf = (importId: string): string => `importedAir:${importId}`;
const storedAir = (data: unknown): UpperAir => parseWith(upperAirSchema, upgradeItem('upper-air', data));

/** Call inside a transaction. The scenario is saved without an outcome. */
export function putAir(workspace: Workspace, importId: string, exchange: Exchange): void {
  const { scenarioId: id, before, after } = exchange;
  const entry = workspace.scenarios.get(id);
  if (!entry) return;
  const document = { ...scenarioNamed(entry), upperAir: after };
  workspace.scenarios.save({ id, expectedRevision: entry.revision, document, summary: null });
  workspace.settings.set(keyOf(importId), {
    ...exchange,
    before: withFormat(before),
    after: withFormat(after),
  });
}

/**
 * Takes an import's soundings out of their scenario, or puts them back. A scenario that has been given other air
 * meanwhile is left alone. Null if no scenario is concerned.
 */
export function exchangeAir(workspace: Workspace, importId: string, direction: 'out' | 'back') {
  const last = workspace.settings.get(keyOf(importId)) as Exchange<unknown> | undefined;
  const entry = last && workspace.scenarios.get(last.scenarioId);
  const now = entry && scenarioNamed(entry).upperAir;
  if (!last || !entry || !now) return null;
  const { id, name } = entry;
  const isDue = last.isOut === (direction === 'back');
  const air = isDue ? withAirExchanged(now, storedAir(last.after), storedAir(last.before)) : undefined;
  if (air) putAir(workspace, importId, { scenarioId: id, before: now, after: air, isOut: !last.isOut });
  return { id, name, airName: (air ?? now).name, isChanged: air !== undefined };
}
