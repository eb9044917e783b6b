import { requireSounding, type Soundings } from '../../core/scenario/scenario.ts';
import type { Sounding } from '../../core/weather/sounding.ts';
import type { Context } from './context.ts';

/** The soundings last asked for. Handing out the same objects again keeps their gridded profiles alive. */
const recent = new WeakMap<Context, Soundings>();

/** Stored soundings by id. With no ids the database is left alone. */
export async function loadSoundings(context: Context, ids: readonly string[]): Promise<Soundings> {
  const held = recent.get(context) ?? new Map<string, Sounding>();
  if (ids.every((id) => held.has(id))) return new Map(ids.map((id) => [id, requireSounding(held, id)]));
  const { blobs } = await context.workspace();
  const stored = blobs.getMany(ids.filter((id) => !held.has(id))) as Soundings;
  const found = new Map(ids.map((id) => [id, held.get(id) ?? requireSounding(stored, id)]));
  recent.set(context, found);
  return found;
}
