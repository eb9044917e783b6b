import { InputError } from '../../core/errors.ts';
import { GATEWAY_SEPARATION } from '../../core/scenario/catalogue/redundancy.ts';
import type { AddCommand } from '../cli.ts';
import { numberFor, outOption, repeated } from '../options.ts';
import { scenarioCommand, sourceOf } from '../scenario-argument.ts';

const HELP = `
A node or a hop goes by its id or its name. The options for paths may be repeated. They take effect in the order above,
and before --set.

Examples:
  stratoplan edit examples/route.json --set climate=lookup --set heightM=lookup
  stratoplan edit examples/tropical.json --second-gateway Singapore --radio-backup laserA -o diverse.json
  stratoplan edit examples/route.json --spare hapA --set mtbfHours=8000 --set mttrHours=24 | stratoplan run -`;

export const addEdit: AddCommand = (program, cli) => {
  scenarioCommand(program, 'edit')
    .description('print a scenario file with other inputs, or with second gateways, backups and spares')
    .option('--name <name>', 'rename the scenario, to tell it from others in a comparison')
    .addOption(outOption())
    .optionsGroup('Paths:')
    .option('--second-gateway <station>', 'add a gateway to the end that this station is at', repeated)
    .option(
      '--separation <km>',
      `of those gateways from the first (default: ${GATEWAY_SEPARATION.default})`,
      numberFor(GATEWAY_SEPARATION),
    )
    .option('--radio-backup <laser>', 'add an E-band radio beside this laser', repeated)
    .option('--spare <platform>', 'add a spare on station beside this platform', repeated)
    .option('--join <node,node>', 'add a hop: a laser between platforms, and otherwise radio', repeated)
    .option('--join-by-radio <node,node>', 'add a radio hop', repeated)
    .option('--own-terminal <platform,hop>', 'give a platform a terminal for this hop alone', repeated)
    .option('--remove <part>', 'take out a hop, or a node with its hops', repeated)
    .addHelpText('after', HELP)
    .action(async (file, options) => {
      const { secondGateway, separation, radioBackup, spare, join, joinByRadio, ownTerminal, remove } =
        options;
      if (separation !== undefined && secondGateway === undefined)
        throw new InputError(
          '--separation is for --second-gateway. To move one that is there, use --set separationKm=KM.',
        );
      const additions = { secondGateway, separationKm: separation, radioBackup, spare, join, joinByRadio };
      const steps = { ...additions, ownTerminal, remove };
      const { content } = await cli.planner.exportScenario({
        source: await sourceOf(cli, file, options, steps),
        name: options.name,
      });
      await cli.write(content, options.out);
    });
};
