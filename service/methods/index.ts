import { calcMethods } from './calc.ts';
import { compareMethods } from './compare.ts';
import { evaluateMethods } from './evaluate.ts';
import { fadeMethods } from './fades.ts';
import { horizonMethods } from './horizon.ts';
import { importMethods } from './imports.ts';
import { libraryMethods } from './library.ts';
import { libraryFileMethods } from './library-files.ts';
import { libraryUpdateMethods } from './library-updates.ts';
import { manySitesMethods } from './many-sites.ts';
import { mapMethods } from './maps.ts';
import { modemTableMethods } from './modem-tables.ts';
import { nameMethods } from './names.ts';
import { newRouteMethods } from './new-route.ts';
import { placeMethods } from './places.ts';
import { routeMethods } from './route.ts';
import { reportMethods } from './reports.ts';
import { scenarioMethods } from './scenarios.ts';
import { siteImportMethods } from './site-imports.ts';
import { soundingImportMethods } from './sounding-imports.ts';
import { soundingMethods } from './soundings.ts';
import { sweepMethods } from './sweeps.ts';
import { studyMethods } from './studies.ts';
import { workspaceMethods } from './workspace.ts';

/** Everything the Planner can do. Every host offers exactly this table. */
export const methods = {
  ...calcMethods,
  ...compareMethods,
  ...evaluateMethods,
  ...fadeMethods,
  ...horizonMethods,
  ...libraryFileMethods,
  ...libraryMethods,
  ...libraryUpdateMethods,
  ...manySitesMethods,
  ...mapMethods,
  ...modemTableMethods,
  ...nameMethods,
  ...newRouteMethods,
  ...placeMethods,
  ...routeMethods,
  ...reportMethods,
  ...scenarioMethods,
  ...siteImportMethods,
  ...soundingImportMethods,
  ...soundingMethods,
  ...sweepMethods,
  ...studyMethods,
  ...workspaceMethods,
  ...importMethods,
};
