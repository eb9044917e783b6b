import { bundlePaths } from '../service/hosting/bundle-paths.ts';
import { StartUp } from './start-up.ts';

const startUp = new StartUp();
// Imported late, so that a file missing from the installation is reported like any other failure to start.
const imported = await import('./app.ts').catch(startUp.fail);
// Electron is ready only once this module has finished, so awaiting this would never return.
imported?.startApp(bundlePaths(import.meta.url), startUp).catch(startUp.fail);
