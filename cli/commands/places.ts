import { InputError } from '../../core/errors.ts';
import { looksLikePosition } from '../../core/library/presets.ts';
import { quoted } from '../../core/notation/display.ts';
import { lookedUpTable, matchesTable } from '../../presentation/library/places.ts';
import type { AddCommand } from '../cli.ts';
import { note, print, printJson } from '../output.ts';
import { textTable } from '../text-table.ts';

const MOST_SHOWN = 20;

const EXAMPLES = `
Stations of the library come first, and then towns, the largest first. Case and accents do not matter.

Examples:
  stratoplan places cordoba
  stratoplan places "Springfield, Illinois"
  stratoplan places "-1.29, 36.82" --json`;

export const addPlaces: AddCommand = (program, cli) => {
  program
    .command('places')
    .description('find stations and towns by name, or show what is looked up at a position')
    .argument('<text...>', 'the start of a name, with a country after a comma if you like, or a position')
    .option('--json', 'print JSON')
    // A position south of the equator starts as an option does.
    .allowUnknownOption()
    .addHelpText('after', EXAMPLES)
    .action(async (words, { json }) => {
      const option = words.find((word) => /^-[^\d.]/.test(word));
      if (option !== undefined)
        throw new InputError(`Unknown option ${quoted(option)}. This command takes --json.`);
      const text = words.join(' ');
      const { places, best } = await cli.planner.findPlaces({ text, limit: MOST_SHOWN });
      const isPosition = looksLikePosition(text) && places[best]?.kind !== 'station';
      // Where nothing fits, this gives the reason.
      if (isPosition || places.length === 0) {
        const place = await cli.planner.lookUpPlace({ text });
        if (json) printJson([place]);
        else print(textTable(lookedUpTable(place, place.site)));
        return;
      }
      if (json) printJson(places);
      else print(textTable(matchesTable(places)));
      if (places.length === MOST_SHOWN)
        note('There may be more. Give more of the name, or a country after a comma.');
    });
};
