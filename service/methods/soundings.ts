import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { parseWith } from '../../core/scenario/parse.ts';
import { soundingIdsOf, type MeasuredAir, type UpperAir } from '../../core/scenario/scenario.ts';
import { upperAirSchema } from '../../core/scenario/schema.ts';
import { inspectSounding, listSoundings, type SoundingSet } from '../../core/study/inspect-soundings.ts';
import type { Context } from '../context/context.ts';
import { method } from './method.ts';
import { loadScenario, scenarioSource } from './scenario-source.ts';

/** Upper air on its own, or that of a scenario, which adds what its lasers make of it. */
const subject = z.union([
  z.strictObject({ source: scenarioSource }),
  z.strictObject({ air: z.custom<MeasuredAir>() }),
]);

export type SoundingSubject = z.infer<typeof subject>;

function measured(air: UpperAir | undefined): MeasuredAir {
  if (air?.source !== 'soundings') throw new InputError('This upper air is not made of soundings.');
  return air;
}

async function loadSet(context: Context, of: SoundingSubject): Promise<SoundingSet> {
  if ('source' in of) {
    const file = await loadScenario(context, of.source);
    return { ...file, air: measured(file.scenario.upperAir) };
  }
  const upperAir = parseWith(upperAirSchema, of.air);
  return { air: measured(upperAir), soundings: await context.soundings(soundingIdsOf({ upperAir })) };
}

export const soundingMethods = {
  listSoundings: method({
    args: z.object({ of: subject }),
    run: async (context, { of }) => listSoundings(context.engine, await loadSet(context, of)),
  }),

  /** A list of ids, each with its sounding. */
  soundingsAsJson: method({
    args: z.object({ ids: z.array(z.string()) }),
    run: async (context, { ids }) => JSON.stringify([...(await context.soundings(ids))]),
  }),

  inspectSounding: method({
    args: z.object({ of: subject, id: z.string() }),
    run: async (context, { of, id }) => inspectSounding(context.engine, await loadSet(context, of), id),
  }),
};
