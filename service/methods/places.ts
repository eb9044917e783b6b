import { z } from 'zod';
import { parseUnfinishedItem } from '../../core/library/parse.ts';
import { followed, withStationsSettled } from '../../core/scenario/look-ups.ts';
import { parseUnfinished } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { method } from './method.ts';

export const placeMethods = {
  /** The scenario with each station that is new or has moved looked up, and named, for where it is. It may be unfinished. */
  settleStations: method({
    args: z.object({ scenario: z.custom<Scenario>() }),
    run: (context, { scenario }) => withStationsSettled(parseUnfinished(scenario), context.places),
  }),

  /** The same for a station of the library, which keeps its name. */
  settleLibraryStation: method({
    args: z.object({ station: z.unknown() }),
    run: (context, { station }) => followed(parseUnfinishedItem('station', station).document, context.places),
  }),
};
