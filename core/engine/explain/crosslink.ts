import { formatNumber } from '../../notation/display.ts';
import { SIDE_LOBE_FLOOR_DB } from '../../radio/antenna.ts';
import type { Crosslink } from '../links/crosslink.ts';
import { named, warnIf, type Explanation, type HopWarning } from './explanation.ts';
import { rayValues } from './planned-optical.ts';
import { clearSkyValues, radioBudget } from './planned-radio.ts';
import { coldPlatformWarning, nearFieldWarning } from './radio-warnings.ts';

export function explainCrosslink(link: Crosslink): Explanation {
  return {
    directions: link.directions.map((direction) => ({
      budget: radioBudget(direction),
      values: [
        ...clearSkyValues(direction),
        named('sunKeepOutDeg', 'Blinded by the Sun within', direction.sunKeepOutDeg, '°'),
        named('sunShare', 'Share of the year lost to the Sun', direction.sunShare),
      ],
    })),
    values: rayValues(link),
  };
}

export function crosslinkWarnings({
  from,
  to,
  ray,
  rainHeightKm,
  directions,
  hasLineOfSight,
}: Crosslink): HopWarning[] {
  const km = (value: number): string => `${formatNumber(value, 3)} km`;
  if (!hasLineOfSight) {
    const where =
      ray.lowestAltitudeKm > 0
        ? `dips to ${km(ray.lowestAltitudeKm)}, under the rain height of ${km(rainHeightKm)}, so the hop counts as out`
        : 'passes through the Earth';
    return [{ code: 'ray-too-low', message: `The ray ${where}. Shorten it, or fly higher.` }];
  }
  return [
    ...directions.flatMap((direction, way) => {
      const { name } = way === 0 ? to : from;
      return [
        ...coldPlatformWarning(name, direction),
        ...warnIf(
          direction.receiveOffAxisDb >= SIDE_LOBE_FLOOR_DB,
          'side-lobe',
          `The fixed beam of ${name} points away from the other platform. Give it a terminal of its own for this hop.`,
        ),
      ];
    }),
    ...nearFieldWarning(ray.lengthKm, directions),
  ];
}
