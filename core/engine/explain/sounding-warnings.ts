import { countOf, formatNumber } from '../../notation/display.ts';
import { SOUNDING_NOTE_TEXTS } from '../../weather/sounding-notes.ts';
import type { SoundingProfile } from '../../weather/sounding-profile.ts';
import type { PlannedOpticalLink } from '../links/planned-optical.ts';
import type { HopWarning } from './explanation.ts';

const km = (heightKm: number): string => `${formatNumber(heightKm, 3)} km`;

function span(heightsKm: readonly number[]): string {
  const sorted = heightsKm.toSorted((a, b) => a - b);
  const [lowest, highest] = [km(sorted[0]!), km(sorted.at(-1)!)];
  return lowest === highest ? lowest : `${lowest} to ${highest}`;
}

/** Where the soundings fall short in the band of heights that this ray crosses. */
export function soundingWarnings({ ray, conditions }: PlannedOpticalLink): HopWarning[] {
  const profiles = conditions.flatMap(({ measured }) => measured?.profile ?? []);
  if (profiles.length === 0) return [];
  const lowKm = ray.lowestAltitudeKm;
  const highKm = Math.max(ray.heightKmAt(0), ray.heightKmAt(1));
  const hasCloud = conditions[0]!.cloudTopKm !== null;
  const warnOf = (
    code: string,
    applies: (profile: SoundingProfile) => boolean,
    say: (found: SoundingProfile[]) => string,
  ): HopWarning[] => {
    const found = profiles.filter(applies);
    if (found.length === 0) return [];
    return [
      { code, message: `In ${found.length} of ${countOf(profiles.length, 'sounding')}: ${say(found)}` },
    ];
  };

  return [
    ...warnOf(
      'under-tropopause',
      ({ tropopauseKm }) => !hasCloud && tropopauseKm !== null && lowKm < tropopauseKm,
      () =>
        `the ray, at ${km(lowKm)}, goes under the tropopause, and no cloud is set. A sounding does not measure cloud; give its chance.`,
    ),
    ...warnOf(
      'unknown-tropopause',
      ({ tropopauseKm }) => hasCloud && tropopauseKm === null,
      () =>
        'no tropopause was found, so the cloud top follows the highest one of the set, or a tropical one if there is none.',
    ),
    ...warnOf(
      'sounding-ends-below-ray',
      ({ cn2Range }) => cn2Range !== null && cn2Range.topKm < highKm,
      (found) =>
        `the data end below the ray’s top at ${km(highKm)}, and the preset is used from ${span(found.map(({ cn2Range }) => cn2Range!.topKm))} up.`,
    ),
    ...warnOf(
      'sounding-starts-above-ray',
      ({ cn2Range }) => cn2Range !== null && cn2Range.bottomKm > lowKm,
      (found) =>
        `the data start above the ray’s lowest point, and the preset is used from ${span(found.map(({ cn2Range }) => cn2Range!.bottomKm))} down.`,
    ),
    ...Object.entries(SOUNDING_NOTE_TEXTS).flatMap(([kind, text]) =>
      warnOf(
        `sounding-${kind}`,
        ({ notes, cn2Range }) =>
          notes.some(
            (note) =>
              note.kind === kind && (cn2Range === null || (note.bottomKm < highKm && note.topKm > lowKm)),
          ),
        (found) =>
          `${text[0]!.toLowerCase()}${text.slice(1)}${found[0]?.cn2Range === null ? ' The preset is used at every height.' : ''}`,
      ),
    ),
  ];
}
