// Text whose columns are set apart by spaces, which its names and its degrees, minutes and seconds hold too.
import { checkLimit } from '../limits.ts';
import {
  findHeader,
  HEADER_SEARCH_ROWS,
  type HeaderScore,
  isComment,
  isRule,
  labelsOf,
  type TableRow,
} from './table.ts';

interface Line {
  readonly number: number;
  readonly text: string;
}

type Split = (text: string) => string[];

/** Characters from `start` up to `end` that some line fills. */
interface Band {
  readonly start: number;
  end: number;
}

const WIDE_GAP = /\s{2,}|\t/;

const unquoted = (cell: string): string => /^"(.*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
const hasWideGap = ({ text }: Line): boolean => WIDE_GAP.test(text.trim());
const isNumeric = (word: string): boolean => /^[-+−NSEW]?[.,]?\d/.test(word);
const rowOf = ({ number, text }: Line, split: Split): TableRow => ({ number, cells: split(text) });

const atWideGaps: Split = (text) => text.trim().split(WIDE_GAP).map(unquoted);

/** A unit in brackets stays with its label. */
const atSpaces: Split = (text) =>
  (text.match(/"[^"]*(?:""[^"]*){0,100}"(?!\S)|\S+(?: [([][^()[\]]{1,20}[)\]](?!\S))?/g) ?? []).map(unquoted);

/** The rows, or undefined where the text is not such a table. */
export function readAligned(text: string, headerScore: HeaderScore): TableRow[] | undefined {
  const lines = text
    .normalize('NFC')
    .split('\n')
    .map((line, index) => ({ number: index + 1, text: line.trimEnd() }))
    .filter((line) => line.text !== '' && !isRule([line.text]));
  checkLimit('rows', lines.length - 1);
  const opening = lines.slice(0, HEADER_SEARCH_ROWS);
  const [found] = [atWideGaps, atSpaces]
    .flatMap(
      (split) =>
        findHeader(
          opening.map((line) => rowOf(uncommented(line), split)),
          headerScore,
        ) ?? [],
    )
    .sort((a, b) => b.score - a.score);
  const start = lines.findIndex(({ number }) => number === found?.row.number);
  const header = lines[start] && uncommented(lines[start]);
  const isRemark = ({ number, text }: Line) =>
    isComment({ number, cells: [text.trimStart()] }) && !/^#\d/.test(text);
  const body = lines.slice(start + 1).filter((line) => !isRemark(line));
  const split = header ? splitUnder(header, body, headerScore) : splitWithoutHeader(body);
  if (!split) return undefined;

  let cellCount = 0;
  return lines.map((line, index) => {
    const isProse = index < start || (index > start && isRemark(line));
    const row = isProse
      ? rowOf(line, (prose) => [prose.trim()])
      : rowOf(header && index === start ? header : line, split);
    checkLimit('columns', row.cells.length);
    checkLimit('cells', (cellCount += row.cells.length));
    return row;
  });
}

/** The # of a commented header would be a column of its own, so it is moved up to the first label. */
const uncommented = ({ number, text }: Line): Line => ({ number, text: text.replace(/^#( )(?=\S)/, '$1#') });

/** Of the ways to split that suit every row, the one that gives the best header; the plainest where they tie. */
function splitUnder(header: Line, body: readonly Line[], headerScore: HeaderScore): Split | undefined {
  if (atSpaces(header.text).some((label) => /[;|]|,(?![^([]*[)\]])/.test(label)) && !hasWideGap(header))
    return undefined;
  const records = body.filter(({ text }) => atSpaces(text).filter(isNumeric).length > 1);
  if (records.length === 0) return undefined;
  const spread = body.filter(hasWideGap);
  const isSpread = spread.length >= records.length / 2;
  const suitsAll = (split: Split, lines: readonly Line[]) => {
    const width = split(header.text).length;
    return lines.every(({ text }) => split(text).length === width) ? split : undefined;
  };
  /** Footers, and rows whose name overflows its column, are left to `loosely`. */
  const whereSpread = (split: Split | undefined): Split | undefined => {
    if (!split) return undefined;
    const other = loosely(split(header.text).length);
    return (text) => (WIDE_GAP.test(text.trim()) ? split(text) : other(text));
  };
  const loose = [atWideGaps, atSpaces].map((split): Split => {
    const labels = split(header.text);
    const other = loosely(labels.length);
    return (text) => (text === header.text ? labels : other(text));
  });
  const suitsMost = (split: Split) => {
    const width = split(header.text).length;
    return records.filter(({ text }) => split(text).length === width).length >= records.length / 2;
  };

  const narrow = atGutters(header, records, 1);
  // Gaps of one space can line up by chance, which leaves two numbers in a cell.
  const cutsBadly = records.some(({ text }) => narrow?.(text).some((cell) => /\d[.,]\d+ +-?\d/.test(cell)));

  const candidates = [
    isSpread && whereSpread(suitsAll(atWideGaps, spread)),
    isSpread && whereSpread(atGutters(header, spread, 2)),
    suitsAll(atSpaces, records) && loose[1],
    !cutsBadly && narrow,
    ...loose.filter(suitsMost),
  ].filter((split) => typeof split === 'function');
  const scores = candidates.map((split) => {
    const row = rowOf(header, split);
    return row.cells.length > 1 ? headerScore(labelsOf(row)) : 0;
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? candidates[scores.indexOf(best)] : undefined;
}

/** With no header to go by, only wide gaps part columns, and only where no other separator is in sight. */
function splitWithoutHeader(lines: readonly Line[]): Split | undefined {
  const spread = lines.filter(hasWideGap);
  const [first] = spread;
  if (!first || spread.length <= lines.length / 2) return undefined;
  if (spread.some(({ text }) => /[;|\t]|(?<!\d),|,(?!\d)|,\d+[.,]/.test(text))) return undefined;
  const width = atWideGaps(first.text).length;
  if (spread.every(({ text }) => atWideGaps(text).length === width)) return atWideGaps;
  return cutAt(
    bandsOf(spread, 2)
      .slice(1)
      .map(({ start }) => start),
  );
}

/** For a line that is not aligned: whichever way makes it `width` cells. */
const loosely =
  (width: number): Split =>
  (text) => {
    const words = atSpaces(text);
    const joined = text.split(WIDE_GAP).flatMap((part) => withWordsJoined(atSpaces(part)));
    const fitting = [atWideGaps(text), words, joined].find((cells) => cells.length === width);
    const isProse = !words.some((word) => isNumeric(word) && /\d[.,°]\d+\D?$/.test(word));
    return fitting ?? (isProse ? [text.trim()] : words);
  };

/** Words that follow one another are one name, and a hemisphere belongs to the angle before it. */
function withWordsJoined(words: readonly string[]): string[] {
  const isHemisphere = (word: string) => /^[NSEW]$/.test(word);
  const cells: string[] = [];
  words.forEach((word, at) => {
    const before = words[at - 1];
    const continues =
      before !== undefined &&
      (isNumeric(before) ? isHemisphere(word) : !isNumeric(word) && !isHemisphere(before));
    cells.push(continues ? `${cells.pop() ?? ''} ${word}` : word);
  });
  return cells;
}

function bandsOf(lines: readonly Line[], leastGap: number): Band[] {
  const isFilled: boolean[] = [];
  for (const { text } of lines) for (let at = 0; at < text.length; at++) isFilled[at] ||= text[at] !== ' ';
  const bands: Band[] = [];
  isFilled.forEach((filled, at) => {
    if (!filled) return;
    const last = bands.at(-1);
    if (last && at - last.end < leastGap) last.end = at + 1;
    else checkLimit('columns', bands.push({ start: at, end: at + 1 }));
  });
  return bands;
}

/** Cuts where every line is blank, once between each two labels. Cells may be empty, and aligned either way. */
function atGutters(header: Line, lines: readonly Line[], leastGap: number): Split | undefined {
  if ([header, ...lines].some(({ text }) => text.includes('\t'))) return undefined;
  const bands = bandsOf([header, ...lines], leastGap);
  const textIn = ({ text }: Line, { start, end }: Band) => text.slice(start, end).trim();
  const hasValues = (band: Band) => lines.some((line) => textIn(line, band) !== '');
  const labelled = bands.filter((band) => /^[^([]/.test(textIn(header, band)));
  const cuts = labelled.flatMap((right, at) => {
    const left = labelled[at - 1];
    if (!left) {
      // Data frames print an index with no label.
      const [index, next] = bands;
      return index &&
        next &&
        index !== right &&
        lines.every((line) => /^\d+$/.test(textIn(line, index))) &&
        hasValues(right)
        ? next.start
        : [];
    }
    const between = bands.slice(bands.indexOf(left), bands.indexOf(right) + 1);
    const gaps = between
      .slice(1)
      .map(({ start }, before) => ({ start, width: start - (between[before]?.end ?? start) }));
    // A label that stands beside its values, and not over them, keeps them.
    const open = gaps.slice(hasValues(left) ? 0 : 1, hasValues(right) ? undefined : -1);
    return (open.length > 0 ? open : gaps.slice(-1)).reduce((widest, gap) =>
      gap.width >= widest.width ? gap : widest,
    ).start;
  });
  return cutAt(cuts);
}

const cutAt =
  (cuts: readonly number[]): Split =>
  (text) =>
    [0, ...cuts].map((start, column) => unquoted(text.slice(start, cuts[column]).trim()));
