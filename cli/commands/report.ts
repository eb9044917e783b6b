import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import {
  CSV_TABLE_IDS,
  PAPER_IDS,
  SECTION_IDS,
  type Paper,
  type SectionId,
} from '../../presentation/report/choices.ts';
import { MOST_COMPARED } from '../../core/study/compare.ts';
import { parseAxisWarning } from '../../core/study/sweep/axis.ts';
import type { FileContent } from '../../service/files/output-file.ts';
import type { Call } from '../../service/pool/call.ts';
import type { ScenarioSource } from '../../service/methods/scenario-source.ts';
import type { AddCommand, Cli } from '../cli.ts';
import { metricOption, outOption } from '../options.ts';
import { notify, note, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { scenariosCommand, SCENARIO_OPTION_KEYS, sourceOf } from '../scenario-argument.ts';

type ReportOptions = ReturnType<ReturnType<typeof reportCommand>['opts']>;

interface Format {
  /** The options that only this format takes. */
  readonly options: readonly (keyof ReportOptions)[];
  make(cli: Cli, sources: ScenarioSource[], options: ReportOptions, call: Call): Promise<FileContent>;
}

async function savedSweepIds({ planner }: Cli, source: ScenarioSource): Promise<string[]> {
  return 'id' in source ? (await planner.listSweeps({ scenarioId: source.id })).map(({ id }) => id) : [];
}

const FORMATS: Readonly<Record<string, Format>> = {
  '.pdf': {
    options: ['paper', 'title', 'author', 'date', 'sections', 'vary', 'metric'],
    async make(cli, sources, { paper, title, author, date, sections, vary, metric }, call) {
      if (metric && !vary) throw new InputError('--metric chooses what --vary charts. Add --vary.');
      const axes = vary?.map((text) => parseAxisWarning(text, warn)) ?? [];
      for (const source of vary ? sources : [])
        (await cli.planner.sweepNotes({ source, axes, metric })).forEach(note);
      const sweepIds = await Promise.all(sources.map((source) => savedSweepIds(cli, source)));
      const pdf = await cli.planner.reportPdf(
        { sources, paper, title, author, date, sections, vary, metric, sweepIds },
        call,
      );
      pdf.warnings.forEach(warn);
      return pdf.content;
    },
  },
  '.csv': {
    options: ['table', 'semicolon'],
    make: async (cli, sources, { table, semicolon }) =>
      (await cli.planner.reportCsv({ sources, table, dialect: semicolon ? 'semicolon' : 'comma' })).content,
  },
  '.kml': {
    options: [],
    async make(cli, [source, ...others]) {
      if (source === undefined || others.length > 0)
        throw new InputError('A KML file holds one route. Name one scenario.');
      return (await cli.planner.reportKml({ source })).content;
    },
  },
};

function formatOf(options: ReportOptions): Format {
  const format = FORMATS[extname(options.out).toLowerCase()];
  if (format === undefined) {
    throw new InputError(
      `Cannot tell what to write to ${options.out}. End the name with .pdf, .csv or .kml.`,
    );
  }
  for (const [extension, other] of Object.entries(FORMATS)) {
    const misplaced = other === format ? undefined : other.options.find((key) => options[key] !== undefined);
    if (misplaced) throw new InputError(`--${misplaced} applies only when --out names a ${extension} file.`);
  }
  return format;
}

function parseSections(text: string): SectionId[] {
  return text.split(',').flatMap((part) => {
    const name = part.trim().toLowerCase();
    const found = name === 'all' ? SECTION_IDS : SECTION_IDS.filter((id) => id === name);
    if (found.length > 0) return found;
    throw new InvalidArgumentError(
      `There is no section “${name}”. Use all, or some of ${SECTION_IDS.join(', ')}.`,
    );
  });
}

function parseDate(text: string): string {
  if (z.iso.date().safeParse(text).success) return text;
  throw new InvalidArgumentError('Give a real date as year-month-day, such as 2026-03-31.');
}

function parsePaper(text: string): Paper {
  const paper = PAPER_IDS.find((id) => id === text.toLowerCase());
  if (paper === undefined) throw new InvalidArgumentError(`Use ${PAPER_IDS.join(' or ')}.`);
  return paper;
}

function reportCommand(program: Command) {
  return scenariosCommand(program, 'report')
    .description('write a PDF report, a CSV table or the route as KML')
    .argument('<files...>', `a scenario as JSON, or up to ${MOST_COMPARED} to compare`)
    .addOption(outOption('ends in .pdf, .csv or .kml, which chooses the format').makeOptionMandatory())
    .addOption(
      new Option(
        '--saved',
        'take names of saved scenarios in place of files, with their saved sweeps',
      ).conflicts(SCENARIO_OPTION_KEYS),
    )
    .optionsGroup('For a PDF:')
    .option('--paper <size>', 'a4 (the default) or letter', parsePaper)
    .option('--title <text>', 'by default, the name of the scenario')
    .option('--author <name>', 'printed under the title')
    .option('--date <yyyy-mm-dd>', 'by default today; the same date gives the same bytes', parseDate)
    .option('--sections <list>', `all, or some of ${SECTION_IDS.join(', ')}`, parseSections)
    .option('--vary <axis...>', 'chart a sweep, with axes as "stratoplan sweep" takes them')
    .addOption(metricOption())
    .optionsGroup('For CSV:')
    .addOption(new Option('--table <name>', 'by default, results').choices(CSV_TABLE_IDS))
    .option('--semicolon', 'semicolons between cells, and decimal commas');
}

export const addReport: AddCommand = (program, cli) => {
  reportCommand(program).action(async (files, options) => {
    const format = formatOf(options);
    const sources = await Array.fromAsync(files, async (name) =>
      options.saved ? { id: (await cli.planner.findScenario({ name })).id } : sourceOf(cli, name, options),
    );
    await withProgress('Reporting', async (call) => {
      await cli.write(await format.make(cli, sources, options, call), options.out, call.signal);
    });
    notify(`Wrote ${options.out}`);
  });
};
