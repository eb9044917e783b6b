import type { Result, Warning } from '../../engine/result.ts';

/** A result's warnings, each naming its hop, so that they can be shown without the result. */
export function standaloneWarnings({ warnings, hops }: Result): Warning[] {
  return warnings.map((warning) => {
    const hop = hops.find(({ id }) => id === warning.hopId);
    return hop ? { ...warning, message: `${hop.name}: ${warning.message}` } : warning;
  });
}
