import { describeAccepted, type CalcModel } from '../../formats/calc/model.ts';
import { CALC_MODELS, findCalcModel } from '../../formats/calc/models.ts';
import { toCsv } from '../../formats/csv-writer.ts';
import type { AddHelpTextContext } from 'commander';
import type { AddCommand } from '../cli.ts';
import { addCsvOptions, csvOptionsOf } from '../options.ts';
import { alignedLines, paragraph } from '../text-table.ts';
import { withProgress } from '../progress.ts';
import { warn } from '../output.ts';

function describeModel({ name, summary, inputs, outputs, withTerrain }: CalcModel): string {
  const columns = inputs.map((input) => [
    `  ${input.column}`,
    describeAccepted(input),
    input.default === undefined ? input.help : `${input.help} (optional; default ${input.default})`,
  ]);
  const notes = [`adds: ${outputs.join(', ')}`, ...(withTerrain ? [withTerrain.help] : [])];
  const adds = notes
    .map((note) => paragraph(note))
    .join('\n')
    .replace(/^/gm, '  ');
  return [`${name}: ${summary}`, ...alignedLines(columns, () => false), adds].join('\n');
}

/** `calc rain --help` describes that model alone. */
function modelHelp({ command }: AddHelpTextContext): string {
  const asked = CALC_MODELS.filter(({ name }) => name === command.args[0]);
  return `\nModels and their columns:\n\n${(asked.length > 0 ? asked : CALC_MODELS).map(describeModel).join('\n\n')}`;
}

export const addCalc: AddCommand = (program, cli) => {
  addCsvOptions(program.command('calc'))
    .description('run one model over a table, and print the table with the results added, as CSV')
    .argument('<model>', CALC_MODELS.map(({ name }) => name).join(', '), (name) => findCalcModel(name).name)
    .argument('<table>', 'CSV, TSV or XLSX with a column for each input, or - for standard input')
    .option('--terrain <files...>', 'for the model site: SRTM .hgt or GeoTIFF tiles, bare, zipped or gzipped')
    .addHelpText('after', modelHelp)
    .action(async (model, table, options) => {
      const file = await cli.stage(table);
      const tiles = options.terrain && (await Array.fromAsync(options.terrain, (path) => cli.stage(path)));
      const { rows, warnings } = await withProgress('Simulating', (call) =>
        cli.planner.calc({ model, file, tiles }, call),
      );
      await cli.write(toCsv(rows, csvOptionsOf(options)), options.out);
      warnings.forEach(warn);
    });
};
