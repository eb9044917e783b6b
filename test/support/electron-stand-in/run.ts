// A stand-in for Electron's program: `node run.ts PACKAGE [ARGUMENTS…]` runs that package's main file against
// module.ts. It follows Electron's documentation and types, and proves nothing about Electron itself.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { becomeReady } from './app.ts';
import * as electron from './module.ts';

registerHooks({
  resolve: (name, context, next) =>
    next(name === 'electron' ? new URL('module.ts', import.meta.url).href : name, context),
});

// A test that started this process can run functions in it.
process.on('message', async ({ id, source, argument }) => {
  if (source === undefined) return;
  // An answer to a dialog, sent just before, has its effect first.
  await new Promise((resolve) => setImmediate(resolve));
  try {
    process.send({ id, value: await (0, eval)(source)(electron, argument) });
  } catch (error) {
    process.send({ id, error });
  }
});
process.on('disconnect', () => electron.app.exit(1));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => electron.app.quit());

const packageFolder = process.argv[2];
const { main } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
await import(pathToFileURL(join(packageFolder, main)).href);
setImmediate(becomeReady);
