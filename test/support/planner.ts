import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createPlanner } from '../../service/planner.ts';
import { projectPath, temporaryFolder } from './cli.ts';

/** A Planner run from source on a database of its own, closed when the test ends. */
export function temporaryPlanner({
  databasePath = join(temporaryFolder(), 'workspace.sqlite'),
  workerPath = projectPath('service/worker.ts'),
  methods,
} = {}) {
  const planner = createPlanner({ databasePath, workerPath }, methods);
  onTestFinished(planner.close);
  return { ...planner, databasePath };
}
