// Installs and builds whatever is missing or stale. npm runs it for a pack or a git install; the other scripts import it.
import { requireSupportedNode } from '../bin/node-runtime.js';
import { buildIfStale } from './bundle.js';
import { installIfNeeded } from './install.js';

await requireSupportedNode();
installIfNeeded();
if (!buildIfStale()) process.exit(1);
