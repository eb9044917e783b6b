import { join } from 'node:path';
import { handOver } from '../bin/node-runtime.js';
import './prepare.js';
import { ROOT } from './project.js';

// Node runs TypeScript unasked only from 22.18.
const flags = process.features.typescript ? [] : ['--experimental-strip-types'];
await handOver(process.execPath, [...flags, join(ROOT, 'bench', 'run.ts'), ...process.argv.slice(2)]);
