// From a keystroke to the frame that shows all that it changes, in the built window under `serve`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from 'playwright-core';
import { executablePath, launchBrowser } from '../test/support/chromium.ts';
import { windowOf } from '../test/support/window.ts';
import { CLI, ROOT } from './command.ts';
import { example } from './scenarios.ts';
import { inMs, median, type Measure, type Suite } from './suite.ts';

const EXAMPLES = ['route', 'tropical', 'dateline'];
const VIEWS = [{ tab: 'Route' }, { tab: 'Budget' }, { tab: 'Budget', subject: 'Rate' }];
const EDITS = 9;
/** Changes both hops of the platform, by enough to change the verdict's digits. */
const STEP_DEG = 0.04;
const SETTLING_MS = 1500;
const GIVE_UP_MS = 30_000;

interface EditTimes {
  readonly nominalMs: number;
  readonly worstCaseMs: number;
}

async function timeEdit(page: Page, latitudeDeg: number): Promise<EditTimes> {
  await page.evaluate('void (globalThis.timed = timeNextEdit())');
  await windowOf(page).field('Latitude').fill(latitudeDeg.toFixed(4));
  const giveUp = `new Promise((_, reject) => setTimeout(reject, ${GIVE_UP_MS}, 'The verdict did not change.'))`;
  return page.evaluate<EditTimes>(`Promise.race([timed, ${giveUp}])`);
}

/** Every edit gives the platform a place it never had, so no cache holds the answer. */
async function measureExample(page: Page, file: string): Promise<Measure[]> {
  const { scenario } = example(file);
  const [station, platform] = scenario.nodes;
  const startDeg = platform!.position!.latitudeDeg;
  const stepDeg = STEP_DEG * Math.sign(startDeg - station!.position!.latitudeDeg);
  const measures = [];
  for (const [index, { tab, subject }] of VIEWS.entries()) {
    let latitudeDeg = startDeg + (stepDeg * index) / VIEWS.length;
    await page.reload();
    await windowOf(page).open(scenario.name);
    await page.getByRole('tab', { name: tab }).click();
    if (subject) await page.getByRole('radio', { name: subject }).check();
    await windowOf(page).select(platform!.name);
    await page.waitForTimeout(SETTLING_MS);
    await page.evaluate(readFileSync(join(ROOT, 'test/support/paint-timer.js'), 'utf8'));
    const times = [];
    for (let edit = 0; edit < EDITS; edit++) times.push(await timeEdit(page, (latitudeDeg += stepDeg)));
    const name = `Recompute and draw ${file}.json on the ${tab} tab${subject ? `, showing ${subject}` : ''}`;
    measures.push(
      inMs(name, median(times.map((time) => time.nominalMs)), 50),
      inMs('The same, until its worst case is drawn', median(times.map((time) => time.worstCaseMs))),
    );
  }
  return measures;
}

export const suite: Suite = async (folder) => {
  if (!executablePath)
    return [{ name: 'Recompute and draw an edit', skipped: 'no Chromium, Chrome or Edge was found' }];
  const browser = await launchBrowser();
  const command = [CLI, '--db', join(folder, 'workspace.sqlite'), 'serve'];
  const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'ignore'] });
  const stopped = once(server, 'close');
  try {
    const lines = createInterface(server.stdout);
    const [address] = (await once(lines, 'line', { signal: AbortSignal.timeout(GIVE_UP_MS) })) as [string];
    const page = await browser.newPage({ viewport: { width: 1600, height: 1000 } });
    await page.goto(address);
    const measures = [];
    for (const file of EXAMPLES) measures.push(...(await measureExample(page, file)));
    return measures;
  } finally {
    await browser.close();
    server.kill();
    await stopped;
  }
};
