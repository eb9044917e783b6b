import { countOf } from '../core/notation/display.ts';
import type { Result } from '../core/engine/result.ts';
import { warningPlace } from '../presentation/views/summary.ts';
import { warn } from './output.ts';

/** Name the scenario where there are several. */
export function warnOfResult(result: Result, scenarioName?: string): void {
  const lead = scenarioName === undefined ? '' : `${scenarioName}: `;
  for (const { hopId, message } of result.warnings) warn(`${lead}${warningPlace(result, hopId)}: ${message}`);
}

export function warnOfSweep(sweep: { markedCount: number; warnings: readonly string[] }): void {
  sweep.warnings.forEach(warn);
  if (sweep.markedCount === 0) return;
  warn(
    `${countOf(sweep.markedCount, 'point is', 'points are')} invalid or blocked; the note column says why.`,
  );
}
