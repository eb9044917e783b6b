// What is asked of a release and of this checkout alike. To add a question, record again: see record.ts.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import type { Planner } from '../../service/planner.ts';
import { columnsOf } from './answers.ts';

/** One version of Stratoplan, in a folder that `furnish` has filled. */
export interface Version {
  readonly folder: string;
  readonly planner: Planner;
  readonly methods: object;
  readonly run: (...args: string[]) => Promise<{ code: number; stdout: string }>;
}

const fixture = (path: string) => fileURLToPath(new URL(`../fixtures/${path}`, import.meta.url));

export const ANSWERS_PATH = fixture('released-answers.json');

/** Copies in the files that the questions name, and the workspace that the first release wrote. */
export function furnish(folder: string) {
  for (const from of ['format-1', 'released'].map(fixture))
    for (const name of readdirSync(from)) copyFileSync(join(from, name), join(folder, name));
}

const COMMAND_LINES = [
  'run stated.json --json --set windMps=30',
  'run planned.json --json',
  'run blocked.json --json',
  'run stated.json --json --set windMps=-1',
  'compare stated.json hazy.json --json',
  'solve stated.json --for opticalSnrDb --outage 1e-4 --json',
  'advise mixed.json --outage 1e-6 --json',
  'simulate hazy.json --samples 20000 --seed 7 --json',
  'parameters stated.json --json',
  'sweep planned.json --vary laserPowerDbm=20:30:3 --vary divergenceUrad=10,100',
  'coverage fixed-beam.json --points 3',
  'report mixed.json --out report.csv',
  'calc rician rician.csv',
  'read sites sites.csv',
  'list --json',
  'export Planned',
  'library export station Zürich',
];

async function answerOfCommand({ folder, run }: Version, line: string) {
  const { code, stdout } = await run(...line.split(' '));
  const [, outName] = line.split(' --out ');
  const output = outName ? readFileSync(join(folder, outName), 'utf8') : stdout;
  if (output === '') return { code };
  return /^[[{]/.test(output) ? { code, json: JSON.parse(output) } : { code, csv: columnsOf(output) };
}

async function csvOf({ content }) {
  return { csv: columnsOf(typeof content === 'string' ? content : await text(content)) };
}

/** As keys, so that more may be added. */
const setOf = (names: string[]) => Object.fromEntries(names.map((name) => [name, true]));

const REPORT_TABLES = ['results', 'budget', 'causes', 'values', 'months', 'warnings', 'inputs'];
const POWER_AXIS = { name: 'laserPowerDbm', from: 10, to: 30, count: 3, spacing: 'linear' };

/** Each takes the Planner's routes, and a function from a scenario's name to its source. */
const ROUTE_CALLS = {
  ...Object.fromEntries(
    ['mixed', 'weak', 'fixed-beam'].map((name) => [
      `evaluate ${name}`,
      (api, file) => api.evaluate({ source: file(name) }),
    ]),
  ),
  ...Object.fromEntries(
    REPORT_TABLES.map((table) => [
      `reportCsv ${table}`,
      (api, file) => api.reportCsv({ sources: [file('measured')], table }).then(csvOf),
    ]),
  ),
  'reportCsv differences': (api, file) =>
    api.reportCsv({ sources: [file('stated'), file('hazy')], table: 'differences' }).then(csvOf),
  async reportKml(api, file) {
    const { content } = await api.reportKml({ source: file('planned') });
    const coordinates = content.match(/(?<=<coordinates>)[^<]+/g).map((list) =>
      list
        .trim()
        .split(/[\s,]+/)
        .map(Number),
    );
    return { elements: setOf(content.match(/(?<=<)[\w:]+/g)), coordinates };
  },
  compare: (api, file) => api.compare({ sources: [file('stated'), file('blocked')] }),
  outageCurves: (api, file) => api.outageCurves({ source: file('mixed') }),
  sweepToCsv: (api, file) => api.sweepToCsv({ source: file('measured'), axes: [POWER_AXIS] }).then(csvOf),
  solve: (api, file) => api.solve({ source: file('planned'), name: 'divergenceUrad', minimise: true }),
  advise: (api, file) => api.advise({ source: file('stated'), targetOutage: 1e-5 }),
  place: (api, file) => api.place({ source: file('planned'), targetOutage: 0.01 }),
  coverage: (api, file) => api.coverage({ source: file('fixed-beam'), points: 3 }),
  listSoundings: (api, file) => api.listSoundings({ of: { source: file('measured') } }),
  'solve, of an unknown input': (api, file) =>
    api.solve({ source: file('stated'), name: 'nothing' }).catch(({ kind }) => ({ kind })),
  async 'evaluate, of a stored scenario with soundings'(api) {
    const { id } = await api.findScenario({ name: 'Measured' });
    return api.evaluate({ source: { id } });
  },
  async 'exportSweep, of a stored sweep'(api) {
    const [{ id }] = await api.listSweeps({ scenarioId: (await api.findScenario({ name: 'Stated' })).id });
    return csvOf(await api.exportSweep({ id }));
  },
};

async function answerOfRoute({ folder, planner }: Version, call) {
  const sources = new Map();
  for (const name of readdirSync(folder).filter((name) => name.endsWith('.json')))
    sources.set(name, { file: await planner.files.stagePath(join(folder, name), name) });
  return call(planner.api, (name) => sources.get(`${name}.json`));
}

async function commandsAndFlags(run: Version['run'], command: string[] = []) {
  const { stdout } = await run(...command, '--help');
  const found = setOf(stdout.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm) ?? []);
  if (!stdout.includes('[command]')) return found;
  for (const name of stdout.match(/(?<=^ {2})(?!help|stratoplan)[a-z][\w-]*(?= [[< ])/gm) ?? [])
    found[name] = await commandsAndFlags(run, [...command, name]);
  return found;
}

function routesAndArguments(methods: Version['methods']) {
  return Object.fromEntries(
    Object.entries(methods).map(([name, { args }]) => [name, setOf(Object.keys(args.shape ?? {}))]),
  );
}

export const QUESTIONS: Record<string, (version: Version) => unknown> = {
  'commands and their flags': ({ run }) => commandsAndFlags(run),
  'routes and their arguments': ({ methods }) => routesAndArguments(methods),
  ...Object.fromEntries(
    COMMAND_LINES.map((line) => [`stratoplan ${line}`, (version) => answerOfCommand(version, line)]),
  ),
  ...Object.fromEntries(
    Object.entries(ROUTE_CALLS).map(([name, call]) => [
      `route ${name}`,
      (version) => answerOfRoute(version, call),
    ]),
  ),
};
