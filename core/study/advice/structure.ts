// The changes that are more than one number: moving a platform, adding one, and taking another band.
import { bearingDeg, groundDistanceKm, moveBy } from '../../geometry/geodesic.ts';
import { HOP_LENGTH } from '../../scenario/catalogue/optical.ts';
import { HAPS_BANDS } from '../../scenario/catalogue/radio-hop.ts';
import { insertPlatform } from '../../scenario/edit-chain.ts';
import { movedTo } from '../../scenario/hop-length.ts';
import {
  endsOf,
  toPosition,
  type ChainNode,
  type PlannedRadioHop,
  type Scenario,
} from '../../scenario/scenario.ts';
import { tidyPlace } from '../search/tidy.ts';
import { bestOf } from '../search/trial.ts';
import type { DesignVariable, Proposal } from './proposal.ts';

const MOVE_STEP_KM = 10;
/** A station sees a platform at 20 km about 7° up from here. */
const FARTHEST_MOVE_KM = 150;

interface Course {
  readonly platform: ChainNode;
  readonly towards: ChainNode;
}

/** Each item, or the replacement that has its id. */
function replaced<Item extends { id: string }>(
  items: readonly Item[],
  replacements: readonly Item[],
): Item[] {
  return items.map((item) => replacements.find(({ id }) => id === item.id) ?? item);
}

function moveVariable(scenario: Scenario, courses: readonly Course[]): DesignVariable {
  const legs = courses.map(({ platform, towards }) => {
    const [from, to] = [toPosition(platform.position!), toPosition(towards.position!)];
    const apartKm = groundDistanceKm(from, to);
    const reachKm = towards.kind === 'ground' ? apartKm : Math.min(FARTHEST_MOVE_KM, apartKm / 3);
    return { platform, towards, from, bearing: bearingDeg(from, to), reachKm };
  });
  return {
    least: 0,
    most: Math.max(...legs.map(({ reachKm }) => reachKm)) / MOVE_STEP_KM,
    propose(steps) {
      const moved = legs.map((leg) => {
        const km = Number(Math.min(leg.reachKm, steps * MOVE_STEP_KM).toFixed(1));
        return { ...leg, km, to: km === 0 ? leg.from : tidyPlace(moveBy(leg.from, leg.bearing, km)) };
      });
      const moves = moved.map(({ platform, towards, km }) => ({
        platformId: platform.id,
        towardsId: towards.id,
        km,
      }));
      const settings = moved.flatMap(({ platform, from, to }) =>
        (['latitudeDeg', 'longitudeDeg'] as const).map((key) => ({
          path: `${platform.id}.position.${key}`,
          from: from[key],
          to: to[key],
        })),
      );
      const platforms = moved.map(({ platform, to }) => movedTo(platform, to));
      const build = () => ({ ...scenario, nodes: replaced(scenario.nodes, platforms) });
      return { alteration: { kind: 'move', moves, settings }, build };
    },
  };
}

/** A platform that serves a station can move towards it, to beat rain, or along its laser, to shorten that. */
export function moveVariables(scenario: Scenario): DesignVariable[] {
  const pairs = scenario.hops.filter(({ mode }) => mode === 'planned').map((hop) => endsOf(scenario, hop));
  const courses = scenario.nodes.flatMap((platform) => {
    const others = pairs.flatMap((ends) =>
      ends.includes(platform) ? ends.filter((end) => end !== platform) : [],
    );
    const servesStation = platform.kind === 'platform' && others.some(({ kind }) => kind === 'ground');
    return servesStation ? others.map((towards) => ({ platform, towards })) : [];
  });
  const joint = (['ground', 'platform'] as const)
    .map((kind) => courses.filter(({ towards }) => towards.kind === kind))
    .filter((like) => like.length > 1 && new Set(like.map(({ platform }) => platform)).size === like.length);
  return [...courses.map((course) => [course]), ...joint].map((some) => moveVariable(scenario, some));
}

/** A platform half way along the laser with the highest cost; none if there is no laser. */
export function insertions(scenario: Scenario, hopCosts: readonly number[]): Proposal[][] {
  const lasers = scenario.hops.flatMap((hop, at) =>
    hop.kind === 'optical' ? { hop, cost: -(hopCosts[at] ?? 0) } : [],
  );
  if (lasers.length === 0) return [];
  const { hop } = bestOf(lasers);
  const half =
    hop.mode === 'stated' ? { ...hop, distanceKm: Math.max(HOP_LENGTH.min, hop.distanceKm / 2) } : hop;
  const build = () => insertPlatform({ ...scenario, hops: replaced(scenario.hops, [half]) }, hop.id);
  return [[{ alteration: { kind: 'insert', hopId: hop.id, settings: [] }, build }]];
}

function bandProposals(scenario: Scenario, radios: readonly PlannedRadioHop[]): Proposal[] {
  const [hopIds, { uplinkFrequencyGhz, bandwidthMhz }] = [radios.map(({ id }) => id), radios[0]!];
  const remoteness = (centreGhz: number): number => Math.abs(centreGhz - uplinkFrequencyGhz);
  const nearestFirst = HAPS_BANDS.toSorted((a, b) => remoteness(a.centreGhz) - remoteness(b.centreGhz));
  return nearestFirst.map(({ centreGhz }) => {
    const tuned = radios.map((hop) => ({
      ...hop,
      uplinkFrequencyGhz: centreGhz,
      downlinkFrequencyGhz: centreGhz,
    }));
    const settings = radios.flatMap((hop) =>
      (['uplinkFrequencyGhz', 'downlinkFrequencyGhz'] as const).map((key) => ({
        path: `${hop.id}.${key}`,
        from: hop[key],
        to: centreGhz,
      })),
    );
    return {
      alteration: { kind: 'band', hopIds, centreGhz, bandwidthMhz, settings },
      build: () => ({ ...scenario, hops: replaced(scenario.hops, tuned) }),
    };
  });
}

/** For each planned radio hop, and for all of them together, every HAPS band from the nearest on. */
export function bandChoices(scenario: Scenario): Proposal[][] {
  const radios = scenario.hops.filter((hop) => hop.kind === 'radio' && hop.mode === 'planned');
  const groups = [...radios.map((hop) => [hop]), ...(radios.length > 1 ? [radios] : [])];
  return groups.map((some) => bandProposals(scenario, some));
}
