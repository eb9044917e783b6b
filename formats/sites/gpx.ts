import { countOf } from '../../core/notation/display.ts';
import { parseNumber } from '../../core/notation/number.ts';
import { childText, descendantsNamed, type Element } from '../xml.ts';
import type { Feature, Note } from './feature-sites.ts';

/** In order of preference. GPX 1.0 and 1.1 spell these alike. */
const POINT_KINDS = [
  { tag: 'wpt', noun: 'waypoint' },
  { tag: 'rtept', noun: 'route point' },
  { tag: 'trkpt', noun: 'track point' },
];

/** The waypoints. Failing those the route points, and failing those the track points that someone has named. */
export function gpxFeatures(root: Element, note: Note): Feature[] {
  let sites: Element[] = [];
  for (const { tag, noun } of POINT_KINDS) {
    const points = descendantsNamed(root, tag);
    const wanted =
      sites.length > 0 ? [] : points.filter((point) => tag !== 'trkpt' || childText(point, 'name'));
    if (wanted.length > 0 && tag !== 'wpt') note(`There are no waypoints, so ${noun}s were read`);
    if (wanted.length < points.length) {
      const reason = sites.length > 0 ? 'as the way between the sites' : 'for want of a name';
      note(`Left out, ${reason}: ${countOf(points.length - wanted.length, noun)}`);
    }
    if (wanted.length > 0) sites = tag === 'wpt' ? wanted : withoutRepeats(wanted);
  }
  return sites.map(featureOf);
}

/** A round trip ends where it began. */
function withoutRepeats(points: readonly Element[]): Element[] {
  const keyOf = (point: Element) =>
    [childText(point, 'name'), point.getAttribute('lat'), point.getAttribute('lon')].join();
  return [...Map.groupBy(points, keyOf).values()].flatMap((visits) => visits.slice(0, 1));
}

function featureOf(point: Element): Feature {
  const elevation = childText(point, 'ele') ?? '';
  return {
    name: childText(point, 'name') ?? '',
    attributes: ['desc', 'cmt', 'type'].flatMap((tag) => {
      const text = childText(point, tag);
      return text ? [[tag, text] as const] : [];
    }),
    readPoints: () => [
      {
        latitude: point.getAttribute('lat')?.trim() ?? '',
        longitude: point.getAttribute('lon')?.trim() ?? '',
        altitudeM: parseNumber(elevation, '.') ?? elevation,
      },
    ],
  };
}
