import { advise } from '../../core/study/advice.ts';
import { place } from '../../core/study/place.ts';
import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import { experimentOn } from '../../core/study/simulate.ts';
import { sampleBatch } from '../../core/study/simulate/sample.ts';
import { solve } from '../../core/study/solve.ts';
import { threadEngine } from './thread.ts';

export const studyTasks = {
  advise,
  solve,
  place,
  experimentOn: (file: ScenarioFile) => experimentOn(threadEngine, file),
  sampleBatch,
};
