import { bundlePaths } from '../service/hosting/bundle-paths.ts';
import { exitWhenOutputFails } from './output.ts';
import { runProgram } from './program.ts';

exitWhenOutputFails();
process.exitCode = await runProgram(process.argv.slice(2), bundlePaths(import.meta.url));
