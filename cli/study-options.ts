import { Option } from 'commander';
import { GOAL } from '../core/scenario/catalogue/goal.ts';
import { numberFor } from './options.ts';
import type { ScenarioOptions } from './scenario-argument.ts';

export interface StudyOptions extends ScenarioOptions {
  readonly outage?: number;
  readonly json?: boolean;
}

export function outageOption(byDefault = 'the scenario’s target'): Option {
  const description = `the outage to meet, such as 1e-4 (default: ${byDefault})`;
  return new Option('--outage <share>', description).argParser(numberFor(GOAL.targetOutage));
}
