// What a ground station takes along when it moves, and what it leaves as it was.
import { listOf } from '../notation/display.ts';
import { groundDistanceKm } from '../geometry/geodesic.ts';
import { toPosition, type ChainNode, type GroundPosition, type Scenario } from './scenario.ts';
import { isGroundSite, siteValuesOf, type GroundSite, type SiteValue } from './site-values.ts';

/** Rule of thumb: beyond this, one place's height and climate say little of the other's. */
const FAR_KM = 25;
/** A preset has four values of its own: its rain height is empty. */
const MOST_OF_A_CLIMATE = 4;

export const isFarFrom = (one: GroundPosition, other: GroundPosition): boolean =>
  groundDistanceKm(toPosition(one), toPosition(other)) > FAR_KM;

/** Those that a move does not change. An empty rain height goes by the latitude, so it is not among them. */
export const valuesThatStay = (site: GroundSite): SiteValue[] =>
  siteValuesOf(site).filter(({ follows, part, key }) => !follows && !isEmpty(site[part], key));

const isEmpty = (part: object, key: string): boolean => Reflect.get(part, key) === null;

export const isMostOfClimate = (values: readonly SiteValue[]): boolean =>
  values.some(({ key }) => key === 'rainRateMmH') &&
  values.filter(({ part }) => part === 'climate').length >= MOST_OF_A_CLIMATE;

/** "height and rain rate". Most of a climate is called that. */
export function namesOfValues(values: readonly SiteValue[]): string {
  const names = values.map(({ part, parameter }) =>
    isMostOfClimate(values) && part === 'climate' ? part : parameter.label.toLowerCase(),
  );
  return listOf(new Set(names));
}

function nodeWithoutLookUps(node: ChainNode): object {
  if (!isGroundSite(node)) return node;
  const following = siteValuesOf(node).filter(({ follows }) => follows);
  const [position, climate] = (['position', 'climate'] as const).map((part) => ({
    ...node[part],
    ...Object.fromEntries(
      following.filter((each) => each.part === part).map((each) => [each.key, each.source]),
    ),
    sources: undefined,
    placeName: undefined,
  }));
  return { ...node, name: node.name === node.position.placeName ? '' : node.name, position, climate };
}

/** For comparing only: a scenario gives the same data before and after its moved stations are looked up. */
export const withoutLookUps = (scenario: Scenario): object => ({
  ...scenario,
  nodes: scenario.nodes.map(nodeWithoutLookUps),
});
