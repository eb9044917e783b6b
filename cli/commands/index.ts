import type { AddCommand } from '../cli.ts';
import { addAdvise } from './advise.ts';
import { addCalc } from './calc.ts';
import { addCompare } from './compare.ts';
import { addCoverage } from './coverage.ts';
import { addHistory } from './history.ts';
import { addImportHistory } from './imports.ts';
import { addLibrary } from './library.ts';
import { addNew } from './new.ts';
import { addOpen } from './open.ts';
import { addParameters } from './parameters.ts';
import { addRead } from './read.ts';
import { addPlace } from './place.ts';
import { addReport } from './report.ts';
import { addRun } from './run.ts';
import { addDelete, addExport, addImport, addList, addRename, addUndelete } from './scenarios.ts';
import { addSchema } from './schema.ts';
import { addServe } from './serve.ts';
import { addSimulate } from './simulate.ts';
import { addSolve } from './solve.ts';
import { addSweep } from './sweep.ts';
import { addSweeps } from './sweeps.ts';
import { addBackup, addRestore } from './workspace.ts';

/** Under the headings, and in the order, that --help lists them. */
export const commands: Readonly<Record<string, readonly AddCommand[]>> = {
  'The app': [addOpen, addServe],
  Results: [addRun, addCompare, addReport, addCalc],
  Studies: [addSweep, addSweeps, addCoverage, addAdvise, addSolve, addPlace, addSimulate],
  Inputs: [addNew, addLibrary, addRead, addParameters, addSchema],
  'Saved scenarios': [addImport, addList, addExport, addRename, addDelete, addUndelete, addHistory],
  'The workspace': [addImportHistory, addBackup, addRestore],
};
