import { Option } from 'commander';
import { describeProblem, InputError } from '../../core/errors.ts';
import { toCsv } from '../../formats/csv-writer.ts';
import {
  gatheredWarningText,
  SITE_COLUMN_IDS,
  siteCsvRows,
  sitesNotes,
  sitesSummary,
  sortedSites,
} from '../../presentation/views/many-sites.ts';
import type { AddCommand } from '../cli.ts';
import { addCsvOptions, csvOptionsOf } from '../options.ts';
import { note, notify, printJson, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf } from '../scenario-argument.ts';
import { addSiteOptions, readList, SITE_FORMATS } from '../site-options.ts';

const HELP = `
Each site stands in for a station of the scenario, with that station's terminal, least elevation and radio hop, and
with its own height and climate. A faulty row is named on standard error and left out.

Examples:
  stratoplan sites examples/route.json examples/data/towns.csv --sort availability
  stratoplan sites examples/route.json --library --hop radioA --out stations.csv`;

const LIST_OPTIONS = ['columns', 'heightUnit', 'kind', 'sheet', 'encoding', 'skipRows'];

export const addSites: AddCommand = (program, cli) => {
  const command = scenarioCommand(program, 'sites')
    .description('print the elevation, availability and rate for each site of a list, as CSV')
    .argument('[list]', `a ${SITE_FORMATS} file; - for standard input`);
  addCsvOptions(addSiteOptions(command.optionsGroup('The list:')).optionsGroup('Results:'))
    .addOption(
      new Option('--library', 'evaluate the library’s ground stations in place of a list')
        .conflicts(LIST_OPTIONS)
        .helpGroup('The list:'),
    )
    .option('--hop <id>', 'the planned radio hop that serves every site (default: the best for each)')
    .addOption(
      new Option('--sort <column>', 'from least to greatest (default: as listed)').choices(SITE_COLUMN_IDS),
    )
    .option('--descending', 'sort from greatest to least')
    .addOption(new Option('--json', 'print the study as JSON').conflicts(['out', 'semicolon', 'excel']))
    .addHelpText('after', HELP)
    .action(async (file, path, options) => {
      const { hop: hopId, sort: by, descending: isDescending = false } = options;
      if ((path === undefined) !== (options.library === true))
        throw new InputError('Name a site list, or give --library for the library’s stations, but not both.');
      if (file === '-' && path === '-')
        throw new InputError('Standard input can give the scenario or the list. Name a file for the other.');
      if (isDescending && !by) throw new InputError('--descending needs a column. Name one with --sort.');
      const source = await sourceOf(cli, file, options);
      const list =
        path === undefined ? 'library' : await readList(cli, path, options, cli.planner.readSiteList);
      const study = await withProgress('Sites', (call) =>
        cli.planner.evaluateSites({ source, list, hopId }, call),
      );
      const sites = sortedSites(study.sites, by && { by, isDescending });
      if (options.json) printJson({ ...study, sites });
      else await cli.write(toCsv(siteCsvRows(sites), csvOptionsOf(options)), options.out);
      const { headline, rest } = sitesSummary(study);
      notify(`${headline} ${rest}`.trimEnd());
      sitesNotes(study).forEach(note);
      for (const problem of study.leftOut) warn(`Left out ${describeProblem(problem)}`);
      study.warnings.map(gatheredWarningText).forEach(warn);
    });
};
