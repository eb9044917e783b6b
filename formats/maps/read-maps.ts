// Reads the maps in a file of ITU's, and checks each against ITU's examples.
import { InputError } from '../../core/errors.ts';
import { formatCount, formatNumber, listOf, quoted } from '../../core/notation/display.ts';
import {
  EXAMPLE_PLACES,
  gridValueAt,
  ITU_MAPS,
  titleOf,
  type ExamplePlace,
  type GridValues,
  type ItuMap,
} from '../../core/places/itu-maps.ts';
import { namingMember, type ByteSink } from '../archive.ts';
import { baseName, isCompanion, mapNamed, walkingSink, type Trail } from './find-grids.ts';
import { DOWNLOAD_AGAIN, gridSink } from './grid-text.ts';

const MAP_FILE_LIMITS = {
  bytes: 1000e6,
  /** Room for the rain map with its latitudes and longitudes, however well they pack. */
  freeUnpackedBytes: 250e6,
  /** Beyond that. Each level of nesting counts the same bytes again. */
  packingRatio: 10,
};

/** How far a later edition may be from the examples, as a share of their height above the plausible minimum. */
const LATER_EDITION_SHARE = 0.25;

export interface FoundMap {
  readonly map: ItuMap;
  readonly edition: number;
  /** The grid's file, after the zips that it lay in. */
  readonly foundIn: Trail;
  /** False for a later edition that is only near them. */
  readonly meetsExamples: boolean;
  readonly values: GridValues;
}

/** A grid does not state its edition, but the names of ITU's zips do. */
function laterEditionIn(trail: Trail, { recommendation, edition }: ItuMap): number | undefined {
  const pattern = new RegExp(String.raw`(?<!\d)${recommendation.slice(2)}[-_](\d\d?)(?!\d)`);
  const stated = Number(trail.map((name) => pattern.exec(name)?.[1]).findLast(Boolean));
  return stated > edition ? stated : undefined;
}

function checked(map: ItuMap, values: GridValues, trail: Trail): FoundMap {
  const later = laterEditionIn(trail, map);
  const readings = Object.entries(EXAMPLE_PLACES).map(([town, place]) => {
    const [value, expected] = [gridValueAt(map, values, place), map.examples[town as ExamplePlace]];
    return { town, value, expected, error: Math.abs(value - expected) };
  });
  const misses = readings.filter(({ error }) => error > map.tolerance);
  const [fault] = misses.filter(
    ({ error, expected }) => !later || error > LATER_EDITION_SHARE * (expected - map.plausible[0]),
  );
  if (fault) {
    const inUnit = (value: number): string => `${formatNumber(value, 5)} ${map.unit}`;
    const cure = later
      ? DOWNLOAD_AGAIN
      : 'Add the zip as ITU gives it, under its own name, which tells a later edition.';
    throw new InputError(
      `It gives ${inUnit(fault.value)} at ${fault.town}, where the example of ${titleOf(map, map.edition)} is ${inUnit(fault.expected)}. ` +
        `The grid may be flipped, shifted or another map. ${cure}`,
    );
  }
  const foundIn = trail.map(baseName);
  return { map, edition: later ?? map.edition, foundIn, meetsExamples: misses.length === 0, values };
}

function noMapIn(name: string, companion: string | undefined): InputError {
  const wanted = ITU_MAPS.map(({ fileName, recommendation }) => `${fileName} (${recommendation})`);
  const cause =
    companion !== undefined
      ? `${quoted(baseName(companion))} lies beside a map, but is not the one needed.`
      : /\.zip$/i.test(name)
        ? 'It holds none of ITU’s maps.'
        : 'This is none of ITU’s maps.';
  return new InputError(`${cause} Add ITU’s zip with ${listOf(wanted, 'or')}, or that file itself.`);
}

/** Gathers the maps of several files. Any fault throws, so that the caller stores all of them or none. */
export class MapReader {
  readonly #found = new Map<ItuMap, FoundMap>();

  get maps(): FoundMap[] {
    return ITU_MAPS.flatMap((map) => this.#found.get(map) ?? []);
  }

  open(name: string, sizeBytes: number): ByteSink {
    const { bytes, freeUnpackedBytes, packingRatio } = MAP_FILE_LIMITS;
    if (sizeBytes === 0) throw new InputError(`The file is empty. ${DOWNLOAD_AGAIN}`);
    if (sizeBytes > bytes)
      throw new InputError(
        `The file is larger than the limit of ${formatCount(bytes / 1e6)} MB. Unpack the map’s own file, and add that.`,
      );
    let hasMap = false;
    let companion: string | undefined;
    const walker = walkingSink(name, freeUnpackedBytes + packingRatio * sizeBytes, (trail) => {
      const path = trail.at(-1) ?? name;
      const map = mapNamed(path);
      if (map) {
        hasMap = true;
        const grid = gridSink(map, (values) => this.#keep(checked(map, values, trail)));
        return trail.length > 1 ? namingMember(baseName(path), grid) : grid;
      }
      if (isCompanion(path)) companion ??= path;
      if (trail.length > 1) return undefined;
      if (!/\.zip$/i.test(name)) throw noMapIn(name, companion);
      throw new InputError(`This is not a zip, whatever its name. ${DOWNLOAD_AGAIN}`);
    });
    function end(): void {
      walker.end();
      if (!hasMap) throw noMapIn(name, companion);
    }
    return { push: walker.push, end };
  }

  /** Of two editions the later is kept. */
  #keep(found: FoundMap): void {
    const other = this.#found.get(found.map);
    if (!other || found.edition > other.edition) this.#found.set(found.map, found);
    else if (found.edition === other.edition && other.values.some((value, at) => value !== found.values[at]))
      throw new InputError(`It differs from ${other.foundIn.join(' › ')}. Add only one of the two.`);
  }
}

/** The latitudes and the like that come with a map when a whole unpacked folder is given. Alone, they are refused. */
export function strayCompanions<File extends { readonly name: string }>(files: readonly File[]): File[] {
  const strays = files.filter(({ name }) => !mapNamed(name) && isCompanion(name));
  return strays.length < files.length ? strays : [];
}
