import { scenarioJsonSchema } from '../../formats/scenario-file.ts';
import type { AddCommand } from '../cli.ts';
import { printJson } from '../output.ts';

export const addSchema: AddCommand = (program) => {
  program
    .command('schema')
    .description('print the JSON Schema of a scenario file, for editors and other programs')
    .action(() => printJson(scenarioJsonSchema()));
};
