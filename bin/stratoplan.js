#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { requireSupportedNode, stop } from './node-runtime.js';

await requireSupportedNode();

const program = new URL('../out/main/cli.js', import.meta.url);
if (!existsSync(program)) stop('Stratoplan has not been built yet: run `npm run build` in its folder.');
await import(program.href);
