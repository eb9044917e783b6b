// The changes that are more than one number: moving a platform, adding one, and taking another band.
import { formatNumber } from '../../notation/display.ts';
import { bearingDeg, groundDistanceKm, moveBy } from '../../geometry/geodesic.ts';
import { HOP_LENGTH } from '../../scenario/catalogue/optical.ts';
import { HAPS_BANDS } from '../../scenario/catalogue/radio.ts';
import { insertPlatform } from '../../scenario/edit-chain.ts';
import { movedTo } from '../../scenario/hop-length.ts';
import {
  hopName,
  toPosition,
  type ChainNode,
  type PlannedRadioHop,
  type Scenario,
} from '../../scenario/scenario.ts';
import { replaceAt } from '../../scenario/sections.ts';
import { tidyPlace } from '../search/tidy.ts';
import { together, type Lever, type Proposal } from './lever.ts';

const MOVE_STEP_KM = 10;
/** A station sees a platform at 20 km about 7° up from here. */
const FARTHEST_MOVE_KM = 150;

interface Course {
  readonly index: number;
  readonly platform: ChainNode;
  readonly goal: ChainNode;
}

function moveLever(courses: readonly Course[], subject: string, direction: string): Lever {
  const legs = courses.map(({ index, platform, goal }) => {
    const [from, to] = [toPosition(platform.position!), toPosition(goal.position!)];
    const apartKm = groundDistanceKm(from, to);
    const reachKm = goal.kind === 'ground' ? apartKm : Math.min(FARTHEST_MOVE_KM, apartKm / 3);
    return { index, platform, from, bearing: bearingDeg(from, to), reachKm };
  });
  return {
    ownerIds: courses.map(({ platform }) => platform.id),
    least: 0,
    most: Math.max(...legs.map(({ reachKm }) => reachKm)) / MOVE_STEP_KM,
    turn(amount) {
      const moves = legs.map((leg) => {
        const km = Number(Math.min(leg.reachKm, amount * MOVE_STEP_KM).toFixed(1));
        return { ...leg, km, to: km === 0 ? leg.from : tidyPlace(moveBy(leg.from, leg.bearing, km)) };
      });
      return {
        kind: 'move',
        subject,
        action: `${[...new Set(moves.map(({ km }) => km))].join(' and ')} km ${direction}`,
        settings: moves.flatMap(({ platform, from, to }) =>
          (['latitudeDeg', 'longitudeDeg'] as const).map((key) => ({
            path: `${platform.id}.position.${key}`,
            from: from[key],
            to: to[key],
          })),
        ),
        apply: (scenario) =>
          moves.reduce(
            (changed, { index, platform, to }) => replaceAt(changed, ['nodes', index], movedTo(platform, to)),
            scenario,
          ),
      };
    },
  };
}

/** A platform that serves a station can move towards it, to beat rain, or along its laser, to shorten that. */
export function moveLevers({ nodes, hops }: Scenario): { alone: Lever[]; joint: Lever[] } {
  const courses = nodes.flatMap((platform, index) => {
    const goals = [index - 1, index + 1]
      .filter((other) => hops[Math.min(index, other)]?.mode === 'planned')
      .map((other) => nodes[other]!);
    const servesStation = platform.kind === 'platform' && goals.some(({ kind }) => kind === 'ground');
    return servesStation ? goals.map((goal) => ({ index, platform, goal })) : [];
  });
  const jointly = (kind: ChainNode['kind'], direction: string): Lever[] => {
    const like = courses.filter(({ goal }) => goal.kind === kind);
    const count = new Set(like.map(({ index }) => index)).size;
    if (count < 2 || count < like.length) return [];
    return [moveLever(like, `${together(count, 'end platforms')}: Position`, direction)];
  };
  return {
    alone: courses.map((course) =>
      moveLever([course], `${course.platform.name}: Position`, `towards ${course.goal.name}`),
    ),
    joint: [...jointly('ground', 'towards their stations'), ...jointly('platform', 'along their lasers')],
  };
}

function halved(scenario: Scenario, hopIndex: number): Scenario {
  const hop = scenario.hops[hopIndex]!;
  if (hop.kind !== 'optical' || hop.mode !== 'stated') return insertPlatform(scenario, hop.id);
  const half = { ...hop, distanceKm: Math.max(HOP_LENGTH.min, hop.distanceKm / 2) };
  return insertPlatform(replaceAt(scenario, ['hops', hopIndex], half), hop.id);
}

/** A platform half way along the laser with the most outage; none if there is no laser. */
export function insertions(scenario: Scenario, hopOutages: readonly number[]): Proposal[] {
  const [index] = [...scenario.hops.keys()]
    .filter((at) => scenario.hops[at]!.kind === 'optical')
    .sort((a, b) => hopOutages[b]! - hopOutages[a]!);
  if (index === undefined) return [];
  const subject = hopName(scenario, scenario.hops[index]!);
  const apply = (from: Scenario): Scenario => halved(from, index);
  return [{ kind: 'insert', subject, action: 'Insert a platform half way', settings: [], apply }];
}

function bandProposals(subject: string, moving: readonly PlannedRadioHop[]): Proposal[] {
  const remoteness = (centreGhz: number): number => Math.abs(centreGhz - moving[0]!.uplinkFrequencyGhz);
  const nearestFirst = HAPS_BANDS.toSorted((a, b) => remoteness(a.centreGhz) - remoteness(b.centreGhz));
  return nearestFirst.map(({ label, centreGhz }) => {
    const tuned = { uplinkFrequencyGhz: centreGhz, downlinkFrequencyGhz: centreGhz };
    return {
      kind: 'band',
      subject: `${subject}: Band`,
      action: `${label}, both ways`,
      settings: moving.flatMap((hop) =>
        (['uplinkFrequencyGhz', 'downlinkFrequencyGhz'] as const).map((key) => ({
          path: `${hop.id}.${key}`,
          from: hop[key],
          to: centreGhz,
        })),
      ),
      apply: (scenario) => ({
        ...scenario,
        hops: scenario.hops.map((hop) =>
          moving.some(({ id }) => id === hop.id) ? { ...hop, ...tuned } : hop,
        ),
      }),
      caution: `Check that the band can be licensed in both directions, with room for ${formatNumber(moving[0]!.bandwidthMhz)} MHz.`,
    };
  });
}

/** For each planned radio hop, and for all of them together, every HAPS band from the nearest on. */
export function bandChoices(scenario: Scenario): Proposal[][] {
  const radios = scenario.hops.filter((hop) => hop.kind === 'radio' && hop.mode === 'planned');
  const alone = radios.map((hop) => bandProposals(hopName(scenario, hop), [hop]));
  return radios.length > 1 ? [...alone, bandProposals(together(radios.length, 'radio hops'), radios)] : alone;
}
