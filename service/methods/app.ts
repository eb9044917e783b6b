import { z } from 'zod';
import { method } from './method.ts';
import { VERSION } from '../context/version.ts';

export const appMethods = {
  /** Answers even when the database cannot be opened. */
  about: method({
    args: z.void(),
    run: ({ databasePath }) => ({ version: VERSION, databasePath }),
  }),
};
