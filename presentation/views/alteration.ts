// A change that advice proposes, in words.
import { capitalised, formatNumber, listOf } from '../../core/notation/display.ts';
import { PLANNED_OPTICAL_HOP } from '../../core/scenario/catalogue/optical.ts';
import { PLANNED_RADIO_HOP } from '../../core/scenario/catalogue/radio-hop.ts';
import { emissionOf } from '../../core/scenario/hop-spectrum.ts';
import { inputLabel, variableInputs } from '../../core/scenario/inputs.ts';
import { limitKeyOf, ownerOf, splitLimitName } from '../../core/scenario/limits.ts';
import { isChoice, withUnit, type Group, type Parameter } from '../../core/scenario/parameter.ts';
import { groundRadioHops, type PlannedRadioHop, type Scenario } from '../../core/scenario/scenario.ts';
import type { Band } from '../../core/spectrum/bands.ts';
import { bandFit, rangeLabel } from '../../core/spectrum/fit.ts';
import { DIRECTIONS, regionsAround } from '../../core/study/advice/bands.ts';
import { backedIds, type Alteration, type Setting } from '../../core/study/advice/proposal.ts';
import type { Change } from '../../core/study/advice/ranking.ts';
import { ownerName } from './limits.ts';

const HOP_INPUTS: Group = { ...PLANNED_RADIO_HOP, ...PLANNED_OPTICAL_HOP };

const listed = (items: Iterable<string>): string => listOf(new Set(items));

const together = ({ length }: readonly unknown[], plural: string): string =>
  length === 2 ? `Both ${plural}` : `All ${length} ${plural}`;

const ownerIdsOf = (settings: readonly Setting[]): string[] => [
  ...new Set(settings.map(({ path }) => splitLimitName(path)[0]!)),
];

export const namesOf = (scenario: Scenario, ids: readonly string[]): string =>
  listed(ids.map((id) => ownerName(scenario, ownerOf(scenario, id)!)));

function stepsOf(parameter: Parameter, settings: readonly Setting[]): string {
  const shown = (value: Setting['to']): string =>
    isChoice(parameter) ? parameter.options[value]! : formatNumber(Number(value), 6);
  const steps = new Set(settings.map(({ from, to }) => `${shown(from)} → ${shown(to)}`));
  return withUnit([...steps].join(', '), isChoice(parameter) ? '' : parameter.unit);
}

/** The ground hops among some that a change has left. */
function radiosIn(scenario: Scenario, ids: readonly string[]): PlannedRadioHop[] {
  return groundRadioHops(scenario).filter(({ id }) => ids.includes(id));
}

function describeCapacity(
  before: Scenario,
  { alteration, scenario }: Change,
): [subject: string, action: string] {
  const settings = alteration.settings.filter(({ from, to }) => from !== to);
  const ids = ownerIdsOf(settings);
  const radios = radiosIn(scenario, ids);
  const byKey = [...Map.groupBy(settings, ({ path }) => splitLimitName(path)[1])];
  const isSplit = radios.some(({ downlinkBandwidthMhz }) => downlinkBandwidthMhz !== null);
  const parts = byKey.map(([key, like]) => {
    const way = key.startsWith('downlink')
      ? 'down '
      : key.startsWith('uplink') || (key === 'bandwidthMhz' && isSplit)
        ? 'up '
        : '';
    const topic = key.endsWith('FrequencyGhz')
      ? 'band'
      : key.endsWith('idthMhz')
        ? 'bandwidth'
        : key.endsWith('odcod')
          ? 'MODCOD'
          : HOP_INPUTS[limitKeyOf(key)]!.label.toLowerCase();
    return { topic, text: way + stepsOf(HOP_INPUTS[key]!, like) };
  });
  const kindOf = (id: string) => ownerOf(before, id)!.kind;
  const [kind, ...others] = new Set(ids.map(kindOf));
  const all = before.hops.filter((hop) => others.length > 0 || hop.kind === kind);
  const plural = others.length > 0 ? 'hops' : kind === 'radio' ? 'radio hops' : 'lasers';
  const groups = Object.entries({ [plural]: all, 'ground hops': groundRadioHops(before) });
  const [group] =
    groups.find(([, hops]) => hops.length === ids.length && hops.every(({ id }) => ids.includes(id))) ?? [];
  const owners = ids.length > 1 && group ? together(ids, group) : namesOf(before, ids);
  return [
    `${owners}: ${capitalised(listed(parts.map(({ topic }) => topic)))}`,
    capitalised(parts.map(({ text }) => text).join('; ')),
  ];
}

function describeMove(
  scenario: Scenario,
  { moves }: Extract<Alteration, { kind: 'move' }>,
): [subject: string, action: string] {
  const distances = `${[...new Set(moves.map(({ km }) => km))].join(' and ')} km`;
  const { platformId, towardsId } = moves[0]!;
  if (moves.length === 1)
    return [
      `${namesOf(scenario, [platformId])}: Position`,
      `${distances} towards ${namesOf(scenario, [towardsId])}`,
    ];
  const direction =
    ownerOf(scenario, towardsId)?.kind === 'ground' ? 'towards their stations' : 'along their lasers';
  return [`${together(moves, 'end platforms')}: Position`, `${distances} ${direction}`];
}

function describeRedundancy(
  scenario: Scenario,
  alteration: Extract<Alteration, { kind: 'redundancy' }>,
): [subject: string, action: string] {
  const { gateways, laserIds, platformIds } = alteration;
  const [first, other] = gateways;
  const additions = [
    first && `${other ? 'second gateways' : 'a second gateway'} ${first.separationKm} km away`,
    laserIds.length > 0 && (laserIds.length > 1 ? 'radio backups' : 'a radio backup'),
    platformIds.length > 0 && (platformIds.length > 1 ? 'spare platforms' : 'a spare platform'),
  ];
  return [
    namesOf(scenario, backedIds(alteration)),
    `Add ${listOf(additions.flatMap((addition) => addition || []))}`,
  ];
}

/** What changes ("Both platforms: Laser power"), and how ("30 → 32.4 dBm"). */
export function describeChange(before: Scenario, change: Change): [subject: string, action: string] {
  const { alteration } = change;
  switch (alteration.kind) {
    case 'input': {
      const { owners, settings } = alteration;
      const input = variableInputs(before).find(({ path }) => path === settings[0]?.path)!;
      const who = owners
        ? together(settings, owners.replace('-', ' '))
        : namesOf(before, ownerIdsOf(settings));
      const { hopName } = input.section;
      const subject =
        settings.length > 1
          ? `${hopName ? `Both ends of ${hopName}` : who}: ${input.parameter.label}`
          : inputLabel(input);
      return [subject, stepsOf(input.parameter, settings)];
    }
    case 'move':
      return describeMove(before, alteration);
    case 'insert':
      return [namesOf(before, [alteration.hopId]), 'Insert a platform half way'];
    case 'redundancy':
      return describeRedundancy(before, alteration);
    case 'capacity':
    case 'band':
      return describeCapacity(before, change);
  }
}

function describeBand(band: Band): string {
  const { footnote, regions, condition } = band;
  const where =
    regions.length < 3 && `${regions.length > 1 ? 'Regions' : 'Region'} ${regions.join(' and ')} only`;
  return `${rangeLabel(band)} (${[`No. ${footnote}`, where, condition].filter(Boolean).join(', ')})`;
}

/** The bands that a change of band leads to, with their footnotes and conditions. */
export function describeBands({ alteration, scenario }: Change): string {
  const radios = radiosIn(scenario, ownerIdsOf(alteration.settings));
  return DIRECTIONS.map((way) => {
    const bands = radios.flatMap((hop) => bandFit(emissionOf(hop, way), regionsAround(scenario, hop)).bands);
    return `${way} in ${listed(bands.map(describeBand))}`;
  }).join(' and ');
}
