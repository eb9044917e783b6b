import { GOAL, RATE_GOAL } from '../../core/scenario/catalogue/goal.ts';
import { estimatesAt } from '../../presentation/library/places.ts';
import type { AddCommand } from '../cli.ts';
import { addModemTableOptions, modemTablesOf } from '../modem-table-options.ts';
import { numberFor, outOption } from '../options.ts';
import { outageOption } from '../scenario-argument.ts';
import { note, warn } from '../output.ts';

const EXAMPLES = `
"stratoplan places" finds stations and towns, and "stratoplan library list" shows the other names. Except for a
place, part of a name will do.

Examples:
  stratoplan new --from London --to Amsterdam --rate 500 --outage 1e-4 | stratoplan run -
  stratoplan new --from "Córdoba, AR" --to Rosario -o route.json
  stratoplan new --from London --to Paris --pair channel --upper-air eruption -o route.json`;

export const addNew: AddCommand = (program, cli) => {
  addModemTableOptions(program.command('new'))
    .description('make a scenario file for a route between two places')
    .requiredOption('--from <place>', 'a station in the library, a town, or a position such as "51.5, -0.13"')
    .requiredOption('--to <place>', 'the place at the other end')
    .option('--pair <name>', 'a HAP pair in the library (default: platforms are placed along the route)')
    .option('--platform <name>', 'a single platform in the library, instead of a pair')
    .option('--upper-air <name>', 'upper air in the library (default: by latitude)')
    .option('--ground-radio <name>', 'a radio terminal in the library, for both stations')
    .option('--platform-radio <name>', 'a radio terminal in the library, for the platforms')
    .option('--optical <name>', 'an optical terminal in the library, for the platforms')
    .option(
      '--rate <rate>',
      'the required rate in Mbit/s (default: a round one that the route carries)',
      numberFor(RATE_GOAL.requiredRateMbps),
    )
    .addOption(outageOption(String(GOAL.targetOutage.default)))
    .option('--name <name>', 'the scenario’s name (default: from the stations)')
    .addOption(outOption())
    .addHelpText('after', EXAMPLES)
    .action(async ({ outage, rate, out, modemTable, downlinkModemTable, modemRollOff, ...choices }) => {
      const modemTables = await modemTablesOf(cli, { modemTable, downlinkModemTable, modemRollOff });
      const { scenario, warnings } = await cli.planner.planRoute({
        ...choices,
        targetOutage: outage,
        requiredRateMbps: rate,
        modemTables,
      });
      warnings.forEach(warn);
      for (const node of scenario.nodes) {
        const estimates = estimatesAt(node);
        if (estimates.length > 0) note(`Estimated for ${node.name}: ${estimates.join(', ')}.`);
      }
      await cli.write((await cli.planner.exportScenario({ source: { scenario } })).content, out);
    });
};
