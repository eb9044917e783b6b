import { compareScenarios } from '../../presentation/compare/comparison.ts';
import { coverageRadiusKm, coverageRow } from '../../core/study/coverage/survey.ts';
import { runEvaluation } from './evaluation.ts';
import { sweepChunk, sweepWarnings } from './sweep.ts';
import { reportTasks } from './reports.ts';
import { importTasks } from './imports.ts';
import { studyTasks } from './studies.ts';

/**
 * What workers can run: functions of an input and an `OnProgress`. Input and result must survive structuredClone.
 * Tests load this file in plain Node, so nothing under it may need the bundler (`?raw`, bare JSON imports).
 */
export const tasks = {
  compareScenarios,
  coverageRadiusKm,
  coverageRow,
  runEvaluation,
  ...reportTasks,
  ...importTasks,
  sweepChunk,
  sweepWarnings,
  ...studyTasks,
};

export type Tasks = typeof tasks;
