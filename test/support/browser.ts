import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { describe, expect, onTestFinished } from 'vitest';
import { startServer } from '../../cli/server/server.ts';
import { createPlanner } from '../../service/planner.ts';
import { executablePath, launchBrowser } from './chromium.ts';
import { BUILT_PATHS, sandbox } from './cli.ts';

/** A wait is for what must happen, however busy the machine. It ends before the test, to say what it was for. */
const PATIENCE_MS = 60_000;

/** One for all the files that this process runs. Playwright closes it when the process ends. */
let launched: Promise<Browser> | undefined;

/** `describe` for tests that need a browser: skipped, loudly, without one, and a failure under CI. */
export function describeInBrowser(name: string, tests: () => void) {
  if (!executablePath) {
    const cure = 'Install Chromium, Chrome or Edge, or name one in STRATOPLAN_BROWSER.';
    if (process.env.CI) throw new Error(`No browser for "${name}". ${cure}`);
    process.stderr.write(`\n!!! BROWSER TESTS SKIPPED: "${name}". ${cure}\n`);
  }
  describe.skipIf(!executablePath)(name, tests);
}

/** Collects console errors and uncaught exceptions. */
export function watchErrors(context: BrowserContext) {
  const errors: string[] = [];
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  context.on('weberror', (error) => errors.push(String(error.error().stack ?? error.error())));
  return errors;
}

/** Opens an address. Whatever is left in `errors` (console errors, uncaught exceptions) fails the test. */
export async function openPage(address: string, options: BrowserContextOptions = {}) {
  const browser = await (launched ??= launchBrowser());
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const errors = watchErrors(context);
  onTestFinished(async () => {
    const seen = [...errors];
    await context.close();
    expect(seen, 'errors in the page').toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(address);
  return { page, context, errors };
}

/** What `stratoplan serve` starts, without the cost of a process. */
async function serveInProcess(databasePath: string) {
  const planner = createPlanner({ databasePath, workerPath: BUILT_PATHS.workerPath });
  planner.evaluateInThread();
  const { address, close } = await startServer(planner, BUILT_PATHS.rendererFolder, 0);
  onTestFinished(() => close().then(planner.close));
  return { address };
}

/**
 * The built window on a database of its own. Pass a sandbox as `cli` to prepare that database first. With
 * `ownProcess` the built command serves it, for a test that stops the server or contends for its database.
 */
export async function openApp({ cli = sandbox(), ownProcess = false, ...options } = {}) {
  const server = await (ownProcess ? cli.serve() : serveInProcess(cli.databasePath));
  return { cli, server, ...(await openPage(server.address, options)) };
}
