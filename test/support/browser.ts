import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { afterAll, describe, expect, onTestFinished } from 'vitest';
import { executablePath, launchBrowser } from './chromium.ts';
import { sandbox } from './cli.ts';

let launched: Promise<Browser> | undefined;

/** `describe` for tests that need a browser: skipped, loudly, without one, and a failure under CI. */
export function describeInBrowser(name: string, tests: () => void) {
  if (!executablePath) {
    const cure = 'Install Chromium, Chrome or Edge, or name one in STRATOPLAN_BROWSER.';
    if (process.env.CI) throw new Error(`No browser for "${name}". ${cure}`);
    process.stderr.write(`\n!!! BROWSER TESTS SKIPPED: "${name}". ${cure}\n`);
  }
  describe.skipIf(!executablePath)(name, () => {
    afterAll(async () => {
      await (await launched)?.close();
      launched = undefined;
    });
    tests();
  });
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

/** The built app on a database of its own. Pass a sandbox as `cli` to prepare that database first. */
export async function openApp({ cli = sandbox(), ...options } = {}) {
  const server = await cli.serve();
  return { cli, server, ...(await openPage(server.address, options)) };
}
