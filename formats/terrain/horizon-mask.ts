// A horizon mask as people write one: a table with a header, or bare pairs of azimuth and elevation.
import { catchInputError, ignoringFailure, InputError } from '../../core/errors.ts';
import { clockwiseDeg, type HorizonMask } from '../../core/geometry/skyline.ts';
import { formatCount, quoted } from '../../core/notation/display.ts';
import { parseNumber, plainTypography } from '../../core/notation/number.ts';
import { MAX_MASK_POINTS } from '../../core/scenario/scenario.ts';
import { isZip } from '../archive.ts';
import { alignmentCheck, repeatsHeader } from '../table/cells.ts';
import { readTable } from '../table/read-table.ts';
import { cellText, findHeader, isComment, labelsOf, type Table } from '../table/table.ts';
import { decodeText } from '../text.ts';

export const MAX_MASK_BYTES = 1e6;

/** An azimuth may be a sector, such as `30-60`. */
interface Pair {
  readonly line: number;
  readonly azimuth: string;
  readonly elevation: string;
}

const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');
const AZIMUTH = /(?<![a-z])(?:az|azi|azm|azim\w*|bearing|direction|heading)(?![a-z])/i;
/** The likeliest first, since a table of a site may also have its elevation above the sea. */
const ELEVATIONS = [/horizon|mask/i, /(?<![a-z])(?:el|[eé]l[eé]v\w*|alt|altitude|angle)(?![a-z])/i];
const OTHER_UNIT = /(?<![a-z])(?:m|km|ft|rad|radians|gon|mils?)(?![a-z])|%/i;
const LABELS = /(?<![a-z])(?:az|azimuth|el|elev|elevation|deg|degrees?)(?![a-z])\.?|[°º˚"']/gi;
/** A row of them may stand under the header. */
const UNITS = /^(?:deg(?:rees?)?|[-°()[\]])+$/i;
/** The width of a step in the horizon, which the mask cannot make upright. */
const STEP_DEG = 0.001;
/** Sectors such as 0-89 and 90-179 are meant to meet. */
const WIDEST_SEAM_DEG = 2;
const EXAMPLE = 'Write an azimuth and an elevation in degrees on each line, like 90, 12.5';

const problemAt = (line: number, message: string): InputError =>
  new InputError([{ path: `line ${line}`, message }]);

function columnsOf(labels: readonly string[]): [azimuth: number, elevation: number] | undefined {
  const find = (name: RegExp, taken = -1) =>
    labels.findIndex(
      (label, column) => column !== taken && name.test(label) && !/\d/.test(label) && !OTHER_UNIT.test(label),
    );
  const azimuth = find(AZIMUTH);
  const elevation = ELEVATIONS.map((name) => find(name, azimuth)).find((column) => column >= 0);
  return azimuth < 0 || elevation === undefined ? undefined : [azimuth, elevation];
}

const headerScore = (labels: readonly string[]): number => (columnsOf(labels) ? 2 : 0);

function pairsUnderHeader({ rows, separator }: Table): Pair[] | undefined {
  const header = findHeader(rows, headerScore)?.row;
  const columns = header && columnsOf(labelsOf(header));
  if (!header || !columns) return undefined;
  const body = rows.filter(
    (row) => row.number > header.number && !isComment(row) && !repeatsHeader(row, header),
  );
  const misaligned = body.map(alignmentCheck(header, body, separator)).find(Boolean);
  if (misaligned) throw new InputError([misaligned]);
  const pairs = body.map((row) => ({
    line: row.number,
    azimuth: cellText(row, columns[0]),
    elevation: cellText(row, columns[1]),
  }));
  return pairs.filter(({ azimuth, elevation }, at) => at > 0 || !UNITS.test(azimuth + elevation));
}

/** A comma between digits is a decimal one only if that leaves the line one pair. */
function wordsOf(line: string, isAlone: boolean): string[] {
  const plain = line
    .replace(LABELS, '')
    .replace(/(?<=\d) ?(?:to|\.\.) ?(?=\d)|(?<=\d) - (?=\d.*[\s:=,;].*\d)/gi, '-');
  const split = (gap: RegExp) => plain.split(gap).filter((word) => word !== '' && word !== '-');
  const [loose, tight] = [split(/[\s;:=|/()[\]{},]/), split(/[\s;:=|/()[\]{}]|(?<!\d),|,(?!\d)/)];
  return tight.length === 2 && !(isAlone && loose.length === 4) ? tight : loose;
}

function barePairs(text: string): Pair[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line: index + 1, text: plainTypography(line.replace(/(?:#|\/\/).*/, '')) }))
    .filter((each) => /[\p{L}\d]/u.test(each.text));
  const isTitle = (each: { text: string }) =>
    /\p{L}{4}/u.test(each.text.replace(LABELS, '')) || !/\d/.test(each.text);
  const first = lines.findIndex((each) => !isTitle(each));
  const body = first < 0 ? [] : lines.slice(first);
  const heading = lines[first - 1];
  if (heading && AZIMUTH.test(heading.text) && OTHER_UNIT.test(heading.text))
    throw problemAt(heading.line, `The columns must be angles in degrees. ${EXAMPLE}`);
  return body.flatMap(({ line, text }) => {
    const words = wordsOf(text, body.length === 1);
    // Further columns must not pass for further pairs.
    const mayHoldSeveral = body.length === 1 || /[:=([]/.test(text);
    if (words.length % 2 !== 0 || (words.length > 2 && !mayHoldSeveral))
      throw problemAt(line, `${quoted(text)} is not a pair. ${EXAMPLE}, or name the columns.`);
    return words.flatMap((azimuth, at) =>
      at % 2 === 0 ? { line, azimuth, elevation: words[at + 1] ?? '' } : [],
    );
  });
}

function angleOf(text: string, what: string, min: number, max: number): number {
  // No angle here reaches a thousand, so either mark is a decimal one.
  const degrees = parseNumber(text.replace(LABELS, '').replace(',', '.').replace(/^'/, ''));
  if (degrees !== undefined && degrees >= min && degrees <= max) return degrees;
  throw new InputError(
    `${text === '' ? 'An empty cell' : quoted(text)} is not ${what}, from ${min}° to ${max}°.`,
  );
}

function azimuthOf(text: string): number {
  const point = COMPASS.indexOf(text.trim().toUpperCase());
  return point >= 0
    ? (360 * point) / COMPASS.length
    : angleOf(text, 'an azimuth clockwise from north', 0, 360);
}

type MaskPoint = [azimuthDeg: number, elevationDeg: number];

/** One point, or the two ends of a sector. */
function pointsOf({ azimuth, elevation }: Pair): MaskPoint[] {
  const elevationDeg = angleOf(elevation, 'an elevation', -90, 90);
  const [from, to] = plainTypography(azimuth)
    .split(/(?<=[\w°]) ?- ?/)
    .map(azimuthOf) as [number, number?];
  const azimuthsDeg = to === undefined ? [from] : [from, (to + 360 - STEP_DEG) % 360];
  return azimuthsDeg.map((azimuthDeg) => [azimuthDeg, elevationDeg]);
}

/** Sectors alone: the highest counts where they overlap, and the horizon is level where there is none. */
function outlineOf(sectors: readonly MaskPoint[][]): MaskPoint[] {
  const spans = sectors.map(([first, last]) => ({
    fromDeg: first![0] % 360,
    widthDeg: clockwiseDeg(first![0], last![0]) + STEP_DEG,
    elevationDeg: first![1],
  }));
  const ends = spans.flatMap(({ fromDeg, widthDeg }) => [fromDeg, fromDeg + widthDeg]);
  const edges = [...new Set(ends.map((deg) => Number(deg.toFixed(6)) % 360))].sort((a, b) => a - b);
  return edges.flatMap((edgeDeg, index): MaskPoint[] => {
    const gapDeg = clockwiseDeg(edgeDeg, edges[(index + 1) % edges.length]!) || 360;
    const over = spans.filter(
      ({ fromDeg, widthDeg }) => clockwiseDeg(fromDeg, edgeDeg + gapDeg / 2) < widthDeg,
    );
    if (over.length === 0 && gapDeg <= WIDEST_SEAM_DEG) return [];
    const highestDeg = over.length > 0 ? Math.max(...over.map(({ elevationDeg }) => elevationDeg)) : 0;
    return [edgeDeg, (edgeDeg + gapDeg - STEP_DEG) % 360].map((deg) => [deg, highestDeg]);
  });
}

/** Two elevations at one azimuth are a step, from the first written to the second. 360° comes just before north. */
function inOrder(points: readonly MaskPoint[]): HorizonMask {
  const mask: MaskPoint[] = [];
  for (const [givenDeg, elevationDeg] of points.toSorted(([a], [b]) => a - b)) {
    const [lastDeg, lastElevationDeg] = mask.at(-1) ?? [-1];
    const isAgain = givenDeg <= lastDeg;
    const isNorthAgain = givenDeg === 360 && mask[0]?.[0] === 0 && mask[0][1] === elevationDeg;
    if ((isAgain && elevationDeg === lastElevationDeg) || isNorthAgain) continue;
    const azimuthDeg = isAgain ? lastDeg + STEP_DEG : Math.min(givenDeg, 360 - STEP_DEG);
    if (azimuthDeg > lastDeg && azimuthDeg < 360) mask.push([Number(azimuthDeg.toFixed(6)), elevationDeg]);
  }
  return mask;
}

function pairsIn(source: Uint8Array | string): Pair[] {
  if (typeof source !== 'string' && isZip(source)) {
    const table = readTable(source, headerScore);
    return pairsUnderHeader(table) ?? barePairs(table.rows.map(({ cells }) => cells.join('\t')).join('\n'));
  }
  const text = typeof source === 'string' ? source : decodeText(source);
  const table = ignoringFailure(() => readTable(text, headerScore));
  return (table && pairsUnderHeader(table)) ?? barePairs(text);
}

export function readMask(source: Uint8Array | string): HorizonMask {
  if (source.length > MAX_MASK_BYTES) throw new InputError(`This is far too long for a mask. ${EXAMPLE}`);
  const entries = pairsIn(source).map((pair) =>
    catchInputError(
      () => pointsOf(pair),
      ({ message }) => {
        throw problemAt(pair.line, message);
      },
    ),
  );
  const isAllSectors = entries.length <= MAX_MASK_POINTS && entries.every(({ length }) => length === 2);
  const mask = inOrder(isAllSectors ? outlineOf(entries) : entries.flat());
  if (mask.length === 0) throw new InputError(`There is no pair of numbers here. ${EXAMPLE}`);
  if (mask.length > MAX_MASK_POINTS)
    throw new InputError(
      `A mask holds up to ${formatCount(MAX_MASK_POINTS)} points, not ${formatCount(mask.length)}. Keep the highest in each tenth of a degree.`,
    );
  return mask;
}
