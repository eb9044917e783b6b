import type { AddCommand } from '../cli.ts';
import { addCalc } from './calc.ts';
import { addStudies } from './studies.ts';
import { addScenarioCommands } from './scenarios.ts';
import { addWorkspaceCommands } from './workspace.ts';
import { addEdit } from './edit.ts';
import { addFades } from './fades.ts';
import { addHorizon } from './horizon.ts';
import { addLibrary } from './library.ts';
import { addSites } from './many-sites.ts';
import { addMaps } from './maps.ts';
import { addNew } from './new.ts';
import { addAppCommands } from './app.ts';
import { addParametersAndSchema } from './parameters.ts';
import { addPlaces } from './places.ts';
import { addRead } from './read.ts';
import { addReport } from './report.ts';
import { addRunAndCompare } from './results.ts';
import { addSeparation } from './separation.ts';
import { addSweepCommands } from './sweeps.ts';

/** Under the headings, and in the order, that --help lists them. */
export const commands: Readonly<Record<string, readonly AddCommand[]>> = {
  'The app': [addAppCommands],
  Results: [addRunAndCompare, addReport, addCalc],
  Studies: [addSweepCommands, addSites, addStudies, addSeparation, addFades],
  Inputs: [addNew, addEdit, addHorizon, addPlaces, addLibrary, addMaps, addRead, addParametersAndSchema],
  'Saved scenarios': [addScenarioCommands],
  'The workspace': [addWorkspaceCommands],
};
