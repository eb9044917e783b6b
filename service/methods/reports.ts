import { z } from 'zod';
import { safeFileName } from '../../formats/text.ts';
import { InputError } from '../../core/errors.ts';
import { toCsv } from '../../formats/csv-writer.ts';
import { routeKml } from '../../formats/route-kml.ts';
import type { ReportRequest } from '../../presentation/report/sections/build.ts';
import { CSV_TABLE_IDS, defaultSections, PAPER_IDS, SECTION_IDS } from '../../presentation/report/choices.ts';
import { csvRows } from '../../presentation/report/csv.ts';
import { reportedSweep, type ReportedSweep } from '../../presentation/report/sections/sweeps.ts';
import { startOf } from '../../presentation/report/short-names.ts';
import { subjectOf } from '../../presentation/report/subject.ts';
import { type ScenarioFile, MAX_NAME_LENGTH } from '../../core/scenario/scenario.ts';
import { MOST_COMPARED } from '../../core/study/compare.ts';
import { parseAxis } from '../../core/study/sweep/axis.ts';
import type { Context } from '../context/context.ts';
import type { OutputFile } from '../files/output-file.ts';
import { method } from './method.ts';
import { metricChoice } from './metric-choice.ts';
import { loadScenario, loadScenarios, scenarioSource, type ScenarioSource } from './scenario-source.ts';
import { loadSweep } from '../sweeps/store.ts';
import { VERSION } from '../context/version.ts';

const SETTING = 'report';
const FILE_NAME_LENGTH = 50;

const line = z.string().trim().max(MAX_NAME_LENGTH, `Use at most ${MAX_NAME_LENGTH} characters.`);
const paper = z.enum(PAPER_IDS);
const dialect = z.enum(['comma', 'semicolon']);
const sources = z.array(scenarioSource);
const preferences = z.object({ author: line, paper, dialect }).partial();

const reportArgs = z.object({
  sources,
  title: line.default(''),
  author: line.default(''),
  date: z.iso.date().optional(),
  sections: z.array(z.enum(SECTION_IDS)).min(1).optional(),
  /** For each source, the ids of the saved sweeps to print. */
  sweepIds: z.array(z.array(z.string())).default([]),
  /** The axes of a sweep to run now, as the command line gives them. */
  vary: z.array(z.string()).default([]),
  metric: metricChoice,
});

async function loadAll(context: Context, list: readonly ScenarioSource[]): Promise<ScenarioFile[]> {
  if (list.length === 0 || list.length > MOST_COMPARED) {
    throw new InputError(`A report takes 1 to ${MOST_COMPARED} scenarios, not ${list.length}.`);
  }
  return loadScenarios(context, list);
}

function defaultTitle(files: readonly ScenarioFile[]): string {
  const [first, second] = files;
  return first && !second ? first.scenario.name : `Comparison of ${files.length} scenarios`;
}

/** By the computer's own time zone. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

async function requestOf(context: Context, args: z.output<typeof reportArgs>): Promise<ReportRequest> {
  const files = await loadAll(context, args.sources);
  const sections = args.sections ?? defaultSections(files.length > 1);
  const sweeps: ReportedSweep[] = [];
  for (const [index, { scenario }] of sections.includes('sweeps') ? files.entries() : []) {
    for (const id of args.sweepIds[index] ?? [])
      sweeps.push(reportedSweep(await loadSweep(context, id), scenario, index));
  }
  return {
    files,
    title: args.title || defaultTitle(files),
    author: args.author,
    date: args.date ?? today(),
    version: VERSION,
    sections: args.vary.length > 0 ? [...sections, 'sweeps'] : sections,
    sweeps,
    axes: args.vary.map(parseAxis),
    metric: args.metric,
  };
}

const fileStem = (title: string): string => safeFileName(startOf(title, FILE_NAME_LENGTH));

export const reportMethods = {
  /** The report as data: what `reportPdf` would print. */
  previewReport: method({
    args: reportArgs,
    run: async (context, args, { signal }) =>
      context.pool.run('previewReport', await requestOf(context, args), { signal }),
  }),

  /** `warnings` tell what could not be printed as it should. */
  reportPdf: method({
    args: reportArgs.extend({ paper: paper.default('a4') }),
    async run(context, { paper, ...args }, { signal }) {
      const request = await requestOf(context, args);
      const { content, warnings } = await context.pool.run('reportPdf', { request, paper }, { signal });
      return { name: `${fileStem(request.title)}.pdf`, type: 'application/pdf', content, warnings };
    },
  }),

  reportCsv: method({
    args: z.object({ sources, table: z.enum(CSV_TABLE_IDS).default('results'), dialect: dialect.optional() }),
    async run(context, args): Promise<OutputFile<string>> {
      const files = await loadAll(context, args.sources);
      const rows = csvRows(subjectOf(context.engine, files), args.table);
      const content = toCsv(rows, { dialect: args.dialect, excel: true });
      return { name: `${fileStem(defaultTitle(files))} - ${args.table}.csv`, type: 'text/csv', content };
    },
  }),

  reportKml: method({
    args: z.object({ source: scenarioSource }),
    async run(context, { source }): Promise<OutputFile<string>> {
      const { scenario, soundings } = await loadScenario(context, source);
      const content = routeKml(scenario, context.engine.evaluate(scenario, soundings));
      const type = 'application/vnd.google-earth.kml+xml';
      return { name: `${fileStem(scenario.name)}.kml`, type, content };
    },
  }),

  reportPreferences: method({
    args: z.void(),
    run: async (context) => preferences.catch({}).parse((await context.workspace()).settings.get(SETTING)),
  }),

  rememberReportPreferences: method({
    args: preferences,
    async run(context, chosen) {
      (await context.workspace()).settings.set(SETTING, chosen);
    },
  }),
};
