// A copy of the open scenario's soundings, so that it can be exported whole once the Planner has stopped.
import { NO_SOUNDINGS, soundingIdsOf, type Scenario, type Soundings } from '../../core/scenario/scenario.ts';
import type { Sounding } from '../../core/weather/sounding.ts';
import { planner } from '../client/index.ts';

/** Kept as text, which costs the page nothing until it is needed. */
let held: { readonly ids: string; readonly text: Promise<string> } | undefined;

export async function holdSoundings(scenario: Scenario): Promise<string | undefined> {
  const ids = soundingIdsOf(scenario);
  if (ids.length === 0) return undefined;
  if (held?.ids !== ids.join()) held = { ids: ids.join(), text: planner.soundingsAsJson({ ids: [...ids] }) };
  const asked = held;
  try {
    return await asked.text;
  } catch (error) {
    if (held === asked) held = undefined;
    throw error;
  }
}

export async function heldSoundings(scenario: Scenario): Promise<Soundings> {
  const text = await holdSoundings(scenario);
  return text === undefined ? NO_SOUNDINGS : new Map(JSON.parse(text) as [string, Sounding][]);
}
