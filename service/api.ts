import type { z } from 'zod';
import type { CallOptions } from './pool/call.ts';
import type { methods } from './methods/index.ts';

type Methods = typeof methods;

export type MethodName = keyof Methods;
export type ArgsOf<Name extends MethodName> = z.input<Methods[Name]['args']>;
export type ResultOf<Name extends MethodName> = Awaited<ReturnType<Methods[Name]['run']>>;

/** Every method as a function. A failed call rejects with a PlannerError. */
export type PlannerApi = {
  readonly [Name in MethodName]: (args: ArgsOf<Name>, options?: CallOptions) => Promise<ResultOf<Name>>;
};
