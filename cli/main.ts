import { bundlePaths } from '../service/hosting/bundle-paths.ts';
import { exitWhenReaderLeaves } from './output.ts';
import { runProgram } from './program.ts';

exitWhenReaderLeaves();
process.exitCode = await runProgram(process.argv.slice(2), bundlePaths(import.meta.url));
