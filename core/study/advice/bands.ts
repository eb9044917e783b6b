// Where in the spectrum a radio hop may be put: the bands identified for HAPS, as far as its antennas can follow.
import { radioWavelengthM } from '../../radio/free-space.ts';
import { emissionOf, regionsOf } from '../../scenario/hop-spectrum.ts';
import { endsOf, type PlannedRadioHop, type RadioTerminal, type Scenario } from '../../scenario/scenario.ts';
import { terminalOn } from '../../scenario/terminals.ts';
import type { Band, LinkDirection } from '../../spectrum/bands.ts';
import {
  bandFit,
  centreGhzOf,
  holds,
  occupiedRange,
  openBands,
  overlapOf,
  widthMhzOf,
} from '../../spectrum/fit.ts';
import type { Region } from '../../spectrum/region.ts';

export const DIRECTIONS = ['up', 'down'] as const;

/** Centre frequencies; a direction that has none keeps its own. */
export type FrequencyPair = Partial<Pick<PlannedRadioHop, 'uplinkFrequencyGhz' | 'downlinkFrequencyGhz'>>;

/** Two directions in one band each have this share of it, at its ends, which leaves a gap for the duplexer. */
const SHARE_OF_ONE_BAND = 0.4;
/** Within this ratio of frequency, a figure that is stated for one frequency is taken to hold. */
const SAME_ANTENNA_RATIO = 1.1;
/** Further off than this it is another radio, whose power and noise nothing here foretells. */
const SAME_RADIO_RATIO = 3;
/** A smaller reflector has less than the gain of its area. */
const LEAST_DISH_WAVELENGTHS = 5;

export function regionsAround(scenario: Scenario, hop: PlannedRadioHop): readonly Region[] {
  return regionsOf(hop, endsOf(scenario, hop).find(({ kind }) => kind === 'ground')!.position!);
}

const commonBands = (direction: LinkDirection, regions: readonly Region[]): Band[] =>
  openBands(direction, regions).filter(({ national }) => national === undefined);

export const overlapsItself = (hop: PlannedRadioHop): boolean =>
  overlapOf(occupiedRange(emissionOf(hop, 'up')), occupiedRange(emissionOf(hop, 'down'))) !== null;

export function fitsBands(scenario: Scenario, hop: PlannedRadioHop): boolean {
  const regions = regionsAround(scenario, hop);
  return (
    !overlapsItself(hop) && DIRECTIONS.every((way) => bandFit(emissionOf(hop, way), regions).misfit === null)
  );
}

/** The widest signal that fits at a direction's frequency; 0 outside the bands. */
export function roomMhz(scenario: Scenario, hop: PlannedRadioHop, direction: LinkDirection): number {
  const { frequencyGhz } = emissionOf(hop, direction);
  const band = commonBands(direction, regionsAround(scenario, hop)).find((each) => holds(each, frequencyGhz));
  if (band === undefined) return 0;
  const halfGhz = Math.min(frequencyGhz - band.fromGhz, band.toGhz - frequencyGhz);
  return widthMhzOf({ fromGhz: -halfGhz, toGhz: halfGhz });
}

function pairsWithin(up: Band, down: Band): FrequencyPair[] {
  const shared = overlapOf(up, down);
  if (shared === null)
    return [{ uplinkFrequencyGhz: centreGhzOf(up), downlinkFrequencyGhz: centreGhzOf(down) }];
  const { fromGhz, toGhz } = shared;
  const partGhz = SHARE_OF_ONE_BAND * (toGhz - fromGhz);
  // The station has the more power, so it takes the upper part, where rain costs more.
  return [
    {
      uplinkFrequencyGhz: centreGhzOf({ fromGhz: toGhz - partGhz, toGhz }),
      downlinkFrequencyGhz: centreGhzOf({ fromGhz, toGhz: fromGhz + partGhz }),
    },
  ];
}

/** Those that are open to all of these hops, nearest first. The first is where they are now. */
export function frequencyPairs(scenario: Scenario, hops: readonly PlannedRadioHop[]): FrequencyPair[] {
  const regions = [...new Set(hops.flatMap((hop) => regionsAround(scenario, hop)))];
  const [ups, downs] = [commonBands('up', regions), commonBands('down', regions)];
  const pairs: FrequencyPair[] = [
    {},
    ...ups.map((band) => ({ uplinkFrequencyGhz: centreGhzOf(band) })),
    ...downs.map((band) => ({ downlinkFrequencyGhz: centreGhzOf(band) })),
    ...ups.flatMap((up) => downs.flatMap((down) => pairsWithin(up, down))),
  ];
  const frequenciesOf = (pair: FrequencyPair): number[] =>
    hops.flatMap((hop) => DIRECTIONS.map((way) => emissionOf({ ...hop, ...pair }, way).frequencyGhz));
  const present = frequenciesOf({});
  const remoteness = (pair: FrequencyPair): number =>
    frequenciesOf(pair).reduce((sum, ghz, index) => sum + Math.abs(Math.log(ghz / present[index]!)), 0);
  const distinct = [...Map.groupBy(pairs, (pair) => frequenciesOf(pair).join()).values()].map(
    ([first]) => first!,
  );
  return distinct.sort((a, b) => remoteness(a) - remoteness(b));
}

/** A dish's gain follows from the frequency. A stated gain, beamwidth, EIRP or G/T holds only at its own. */
function holdsAt(terminal: RadioTerminal, fromGhz: number, toGhz: number): boolean {
  const ratio = Math.max(fromGhz / toGhz, toGhz / fromGhz);
  if (ratio <= SAME_ANTENNA_RATIO) return true;
  const isStated = terminal.transmitGivenAs === 'eirp' || terminal.receiveGivenAs === 'g-over-t';
  const isPlainDish = terminal.antenna === 'dish' && terminal.steering === 'tracking' && !isStated;
  const isLarge = terminal.dishDiameterM >= LEAST_DISH_WAVELENGTHS * radioWavelengthM(toGhz);
  return isPlainDish && isLarge && ratio <= SAME_RADIO_RATIO;
}

/** Whether the models can say how a hop's present terminals would do at these frequencies. */
export function terminalsHoldAt(scenario: Scenario, hop: PlannedRadioHop, pair: FrequencyPair): boolean {
  return DIRECTIONS.every((way) => {
    const [fromGhz, toGhz] = [
      emissionOf(hop, way).frequencyGhz,
      emissionOf({ ...hop, ...pair }, way).frequencyGhz,
    ];
    return endsOf(scenario, hop).every((node) => holdsAt(terminalOn(node, 'radio', hop.id)!, fromGhz, toGhz));
  });
}
