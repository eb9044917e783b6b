import { basename } from 'node:path';
import { describeProblem } from '../../core/errors.ts';
import { countOf } from '../../core/notation/display.ts';
import { siteProblems } from '../../formats/imports/site-plan.ts';
import { toCsv, type CsvRow } from '../../formats/csv-writer.ts';
import { SITE_COLUMNS, siteRow } from '../../formats/sites/site-list.ts';
import { requireSome } from '../../formats/imports/sounding-batch.ts';
import { SOUNDING_SUMMARY_COLUMNS } from '../../formats/soundings/summary-csv.ts';
import { modemTableCsvRows } from '../../formats/modem/modem-text.ts';
import type { AddCommand } from '../cli.ts';
import { modemTableCommand, modemTableIn } from '../modem-table-options.ts';
import { addCsvOptions, csvOptionsOf } from '../options.ts';
import { note } from '../output.ts';
import { withProgress } from '../progress.ts';
import { sitesCommand, sitesIn } from '../site-options.ts';
import { soundingsCommand, notifyRemarks, stageSoundings } from '../sounding-options.ts';

// Rows are printed only at the end, since an archive's checksum comes last and a refused file must give none.
export const addRead: AddCommand = (program, cli) => {
  const read = program
    .command('read')
    .description(
      'print what an import would take from soundings, site lists or a modem table, as CSV; stores nothing',
    );

  addCsvOptions(soundingsCommand(read, 'soundings'))
    .description('a row for each sounding: levels, winds, tropopause and Cn²')
    .action(async (paths, options) => {
      const choice = await stageSoundings(cli, paths, options);
      const summary = await withProgress('Reading', (call) => cli.planner.summariseSoundings(choice, call));
      notifyRemarks(summary);
      requireSome(summary.rows.length, summary);
      await cli.write(toCsv([SOUNDING_SUMMARY_COLUMNS, ...summary.rows], csvOptionsOf(options)), options.out);
    });

  addCsvOptions(sitesCommand(read, 'sites'))
    .description('a row for each site: name, latitude, longitude and height')
    .action(async (paths, options) => {
      const rows: CsvRow[] = [SITE_COLUMNS];
      for (const path of paths) {
        const fileName = path === '-' ? 'standard input' : basename(path);
        const sites = await sitesIn(cli, path, options);
        for (const site of sites) rows.push(siteRow(fileName, site));
        const unfit = siteProblems(
          sites.filter(({ heightM }) => heightM !== null),
          {},
        );
        const [first] = unfit;
        if (first)
          note(`An import would refuse ${countOf(unfit.length, 'site')}, such as ${describeProblem(first)}`);
      }
      await cli.write(toCsv(rows, csvOptionsOf(options)), options.out);
    });

  addCsvOptions(modemTableCommand(read, 'modem-table'))
    .description('a row for each MODCOD: name, bits a symbol, Es/N0 and roll-off')
    .action(async (path, options) => {
      const rows = modemTableCsvRows(await modemTableIn(cli, path, options));
      await cli.write(toCsv(rows, csvOptionsOf(options)), options.out);
    });
};
