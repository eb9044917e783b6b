import { z } from 'zod';
import { withStationsSettled } from '../../core/scenario/look-ups.ts';
import { parseUnfinished } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { method } from './method.ts';

export const placeMethods = {
  /** The scenario with each station that is new or has moved looked up, and named, for where it is. It may be unfinished. */
  settleStations: method({
    args: z.object({ scenario: z.custom<Scenario>() }),
    run: (context, { scenario }) => withStationsSettled(parseUnfinished(scenario), context.places),
  }),
};
