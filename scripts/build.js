import { requireSupportedNode } from '../bin/node-runtime.js';
import { build } from './bundle.js';
import { installIfNeeded } from './install.js';

await requireSupportedNode();
installIfNeeded();
if (!build()) process.exit(1);
