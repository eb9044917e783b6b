// `node test/promises/record.ts CHECKOUT` records what a built checkout of a release answers.
// Never record from unreleased code to make a test pass: the difference is a broken promise.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { plain, promisedPart } from './answers.ts';
import { ANSWERS_PATH, furnish, QUESTIONS } from './questions.ts';

const [checkout] = process.argv.slice(2);
if (!checkout) throw new Error('Name the folder of a built checkout of a release.');
const released = (path: string) => resolve(checkout, path);
const { createPlanner } = await import(pathToFileURL(released('service/planner.ts')).href);
const { methods } = await import(pathToFileURL(released('service/methods/index.ts')).href);

const lines = [];
for (const [question, ask] of Object.entries(QUESTIONS)) {
  const folder = mkdtempSync(join(tmpdir(), 'stratoplan-release-'));
  furnish(folder);
  const databasePath = join(folder, 'workspace.sqlite');
  const planner = createPlanner({ databasePath, workerPath: released('service/worker.ts') });
  async function run(...args: string[]) {
    const options = { cwd: folder, env: { ...process.env, STRATOPLAN_DB: databasePath }, encoding: 'utf8' };
    const { status, stdout } = spawnSync(process.execPath, [released('out/main/cli.js'), ...args], options);
    return { code: status, stdout };
  }
  const answer = promisedPart(plain(await ask({ folder, planner, methods, run })));
  lines.push(`${JSON.stringify(question)}: ${JSON.stringify(answer)}`);
  await planner.close();
  rmSync(folder, { recursive: true });
}
writeFileSync(ANSWERS_PATH, `{\n${lines.join(',\n')}\n}\n`);
