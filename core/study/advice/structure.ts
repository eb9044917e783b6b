// Changes to the chain's shape: moving a platform, and adding one.
import { bearingDeg, groundDistanceKm, moveBy } from '../../geometry/geodesic.ts';
import { HOP_LENGTH } from '../../scenario/catalogue/optical.ts';
import { insertPlatform } from '../../scenario/edit-chain.ts';
import { movedTo } from '../../scenario/hop-length.ts';
import { limitOn } from '../../scenario/limits.ts';
import { endsOf, toPosition, type ChainNode, type Scenario } from '../../scenario/scenario.ts';
import { tidyPlace } from '../search/tidy.ts';
import { bestOf } from '../search/trial.ts';
import { replaced, type DesignChoice, type DesignVariable } from './proposal.ts';

const MOVE_STEP_KM = 10;
/** A station sees a platform at 20 km about 7° up from here. */
const FARTHEST_MOVE_KM = 150;

interface Course {
  readonly platform: ChainNode;
  readonly towards: ChainNode;
}

function moveVariable(scenario: Scenario, courses: readonly Course[]): DesignVariable {
  const legs = courses.map(({ platform, towards }) => {
    const [from, to] = [toPosition(platform.position!), toPosition(towards.position!)];
    const apartKm = groundDistanceKm(from, to);
    const { max: allowedKm } = limitOn(scenario, platform, 'position');
    const reachKm =
      towards.kind === 'ground'
        ? Math.min(allowedKm ?? Infinity, apartKm)
        : Math.min(allowedKm ?? FARTHEST_MOVE_KM, apartKm / 3);
    return { platform, towards, from, bearing: bearingDeg(from, to), reachKm, allowedKm };
  });
  return {
    least: 0,
    most: Math.max(...legs.map(({ reachKm }) => reachKm)) / MOVE_STEP_KM,
    propose(steps) {
      const moved = legs.map((leg) => {
        const roundedKm = Number(Math.min(leg.reachKm, steps * MOVE_STEP_KM).toFixed(1));
        const km = Math.min(roundedKm, leg.allowedKm ?? Infinity);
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
    const others = [
      ...new Set(
        pairs.flatMap((ends) => (ends.includes(platform) ? ends.filter((end) => end !== platform) : [])),
      ),
    ];
    const servesStation = platform.kind === 'platform' && others.some(({ kind }) => kind === 'ground');
    const mayMove = servesStation && !limitOn(scenario, platform, 'position').isLocked;
    return mayMove ? others.map((towards) => ({ platform, towards })) : [];
  });
  const joint = (['ground', 'platform'] as const)
    .map((kind) => courses.filter(({ towards }) => towards.kind === kind))
    .filter((like) => like.length > 1 && new Set(like.map(({ platform }) => platform)).size === like.length);
  return [...courses.map((course) => [course]), ...joint].map((some) => moveVariable(scenario, some));
}

/** A platform half way along the laser with the highest cost, of those that may be split. */
export function insertions(scenario: Scenario, hopCosts: readonly number[]): DesignChoice[] {
  const lasers = scenario.hops.flatMap((hop, at) =>
    hop.kind === 'optical' && !limitOn(scenario, hop, 'insert').isLocked
      ? { hop, cost: -(hopCosts[at] ?? 0) }
      : [],
  );
  if (lasers.length === 0) return [];
  const { hop } = bestOf(lasers);
  const half =
    hop.mode === 'stated' ? { ...hop, distanceKm: Math.max(HOP_LENGTH.min, hop.distanceKm / 2) } : hop;
  const build = () => insertPlatform({ ...scenario, hops: replaced(scenario.hops, [half]) }, hop.id);
  return [
    {
      hopIds: [hop.id],
      ladders: () => [[{ alteration: { kind: 'insert', hopId: hop.id, settings: [] }, build }]],
    },
  ];
}
