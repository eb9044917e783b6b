import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import { ANTENNA_HEIGHT, stationsInUse, withHorizon, withSurvey } from '../../core/scenario/horizon.ts';
import { withStationsFollowed } from '../../core/scenario/look-ups.ts';
import { parseWith } from '../../core/scenario/parse.ts';
import type { GroundPosition, Scenario } from '../../core/scenario/scenario.ts';
import { groundPositionSchema } from '../../core/scenario/schema.ts';
import { looseName } from '../../core/suggest.ts';
import { MAX_MASK_BYTES, readMask } from '../../formats/terrain/horizon-mask.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import type { Context } from '../context/context.ts';
import { stagedFile, type StagedFile } from '../files/staged-files.ts';
import { method } from './method.ts';
import { loadUnfinished, scenarioSource } from './scenario-source.ts';

const terrainChoice = z.object({
  tiles: z.array(stagedFile).min(1),
  antennaHeightM: z.number().min(ANTENNA_HEIGHT.min).max(ANTENNA_HEIGHT.max).default(ANTENNA_HEIGHT.default),
  replacesHeight: z.boolean().default(false),
});

const checkedPosition = z
  .custom<GroundPosition>()
  .transform((position) => parseWith(groundPositionSchema, position));

const maskSource = z.union([z.string(), stagedFile]);

const maskIn = async ({ files }: Context, source: string | StagedFile) =>
  typeof source === 'string' ? readMask(source) : files.read(source, MAX_MASK_BYTES, readMask);

/** All those in use, unless one is named. `needsOne` refuses to choose among several. */
function chosenStations(scenario: Scenario, wanted: string | undefined, needsOne: boolean) {
  const stations = stationsInUse(scenario);
  if (stations.length === 0)
    throw new InputError(
      `"${scenario.name}" has no ground station on a planned hop, so nothing has a horizon.`,
    );
  const isWanted = (name: string) => wanted === undefined || looseName(name) === looseName(wanted);
  const chosen = stations.filter(({ id, name }) => isWanted(id) || isWanted(name));
  if (chosen.length === 1 || (wanted === undefined && !needsOne)) return chosen;
  const fault =
    wanted === undefined
      ? 'A mask belongs to one station'
      : `${quoted(wanted)} does not name one ground station`;
  throw new InputError(
    `${fault}. Choose ${stations.map(({ id, name }) => `${id} (${name})`).join(' or ')} with --station.`,
  );
}

export const horizonMethods = {
  /** Typed or pasted text, or a CSV or XLSX file. */
  readHorizonMask: method({
    args: z.object({ mask: maskSource }),
    run: (context, { mask }) => maskIn(context, mask),
  }),

  /** One station's horizon and height, from terrain tiles. `withSurvey` puts them in. */
  surveyTerrain: method({
    args: terrainChoice.extend({ name: z.string(), position: checkedPosition }),
    async run({ pool, files }, { tiles, ...station }, call) {
      const input = { files: tiles.map((tile) => files.open(tile)), stations: [station] };
      const [survey] = await pool.run('surveyStations', input, call);
      if (!survey) throw new Error('The only station was passed over.');
      return survey;
    },
  }),

  /** A scenario with its stations' horizons changed as asked, if at all. Terrain passes over a station outside it. */
  changeHorizons: method({
    args: z.object({
      source: scenarioSource,
      station: z.string().optional(),
      terrain: terrainChoice.optional(),
      mask: maskSource.optional(),
      clear: z.boolean().optional(),
    }),
    async run(context, { source, station, terrain, mask, clear }, call) {
      const { scenario: given, soundings } = await loadUnfinished(context, source);
      let stations = chosenStations(given, station, mask !== undefined);
      const [notes, warnings]: [string[], string[]] = [[], []];
      if (terrain) {
        const { tiles, ...choice } = terrain;
        const requests = stations.map(({ name, position }) => ({ name, position, ...choice }));
        const files = tiles.map((tile) => context.files.open(tile));
        const surveys = await context.pool.run('surveyStations', { files, stations: requests }, call);
        stations = stations.flatMap((each, index) => {
          const survey = surveys[index];
          if (!survey) notes.push(`${each.name} is outside the tiles, and is left as it was.`);
          else if (survey.height)
            notes.push(
              `The height of ${each.name} is now ${survey.height.value} m, from ${survey.height.basis}.`,
            );
          else
            notes.push(
              `${each.name} keeps its entered height of ${each.position.heightM} m; --replace-height takes the tiles’.`,
            );
          warnings.push(...(survey?.warnings ?? []));
          return survey ? withSurvey(each, survey) : [];
        });
      } else if (mask !== undefined || clear) {
        const horizon = mask === undefined ? undefined : { mask: await maskIn(context, mask) };
        stations = stations.map((each) => withHorizon(each, horizon));
      }
      const nodes = given.nodes.map((node) => stations.find(({ id }) => id === node.id) ?? node);
      const scenario = withStationsFollowed({ ...given, nodes }, context.places);
      return { scenario, stations, notes, warnings, content: writeScenarioFile({ scenario, soundings }) };
    },
  }),
};
