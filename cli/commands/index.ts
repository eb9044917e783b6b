import type { AddCommand } from '../cli.ts';
import { addAdvise } from './advise.ts';
import { addCalc } from './calc.ts';
import { addCompare } from './compare.ts';
import { addCoverage } from './coverage.ts';
import { addScenarioCommands } from './scenarios.ts';
import { addWorkspaceCommands } from './workspace.ts';
import { addLibrary } from './library.ts';
import { addNew } from './new.ts';
import { addAppCommands } from './app.ts';
import { addParametersAndSchema } from './parameters.ts';
import { addRead } from './read.ts';
import { addPlace } from './place.ts';
import { addReport } from './report.ts';
import { addRun } from './run.ts';
import { addSimulate } from './simulate.ts';
import { addSolve } from './solve.ts';
import { addSweep } from './sweep.ts';
import { addSweeps } from './sweeps.ts';

/** Under the headings, and in the order, that --help lists them. */
export const commands: Readonly<Record<string, readonly AddCommand[]>> = {
  'The app': [addAppCommands],
  Results: [addRun, addCompare, addReport, addCalc],
  Studies: [addSweep, addSweeps, addCoverage, addAdvise, addSolve, addPlace, addSimulate],
  Inputs: [addNew, addLibrary, addRead, addParametersAndSchema],
  'Saved scenarios': [addScenarioCommands],
  'The workspace': [addWorkspaceCommands],
};
