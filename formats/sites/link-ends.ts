// Lists of links, whose rows each hold the sites at both ends.
import { columnLetters, quoted } from '../../core/notation/display.ts';
import type { Findings } from './findings.ts';
import { meaningOf } from './labels.ts';
import { hasPosition, isPairRole, rolesFromLabels, type Samples } from './roles.ts';
import type { ColumnRole, ListedSite } from './site-list.ts';
import { spaced, wordsOf } from './words.ts';

/** Which end a column belongs to, from 0, and its header without the word that says so. */
export interface EndColumn {
  readonly end: number | undefined;
  readonly heading: string;
}

interface EndWords {
  readonly words: readonly string[];
  readonly pattern: RegExp;
}

/** Each is the words by which one list tells its ends apart. */
const END_WORDS = [
  'a b c d',
  'a z',
  'а б',
  '1 2 3 4',
  'from to',
  'tx rx transmit receive transmitter receiver',
  'start begin end stop finish',
  'source src origin orig target tgt destination dest dst',
  'near far local remote hub spoke',
  'gateway gw ground platform hap haps',
  'von nach sender empfänger',
  'départ arrivée origen destino',
  '起点 终点 終点 始点 本端 对端 发射 接收 送信 受信',
].map((list): EndWords => {
  const words = list.split(' ');
  const partOfWord = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\d]`;
  const any = words.join('|');
  return {
    words,
    pattern: new RegExp(
      /\p{sc=Han}/u.test(list) ? any : `(?<!${partOfWord})(?:${any})(?!${partOfWord})`,
      'giu',
    ),
  };
});

/** About 10 m: one site, written with fewer digits. */
const SAME_PLACE_DEG = 1e-4;
const SAME_HEIGHT_M = 1;

/** "From" or "A end" alone heads that end's names. */
function withoutEndWord(label: string, pattern: RegExp): string {
  const rest = spaced(label)
    .replace(pattern, ' ')
    .replace(/(?<!\p{L})(?:end|side)(?!\p{L})|端/giu, ' ');
  return label !== '' && wordsOf(rest).length === 0 ? 'site' : rest;
}

/** Undefined for a list with one site to a row. `roles` are those that the user gave, if any. */
export function findEnds(
  labels: readonly string[],
  samples: Samples,
  roles: readonly ColumnRole[] | undefined,
): EndColumn[] | undefined {
  // Under A and Z, the words A and B would find two ends too, but leave the headers of one as they are.
  const markedCount = (columns: readonly EndColumn[]) =>
    columns.filter(({ end, heading }, at) => end !== undefined && heading !== labels[at]).length;
  const [marked] = END_WORDS.map((endWords) => markedEnds(labels, samples, endWords))
    .filter((columns) => columns !== undefined)
    .sort((a, b) => markedCount(b) - markedCount(a));
  if (marked) return marked;
  const headings = labels.map((label) => {
    const endWords = END_WORDS.find(({ pattern }) => spaced(label).match(pattern));
    return endWords ? withoutEndWord(label, endWords.pattern) : label;
  });
  const stated = headings.map((heading) => meaningOf(heading)?.role);
  const isRepeated = labels.some((label, at) => /^l/.test(stated[at] ?? '') && labels.indexOf(label) < at);
  const second = (isRepeated ? secondEndAt(stated) : undefined) ?? (roles && secondEndAt(roles));
  if (second === undefined) return undefined;
  return headings.map((heading, column) => ({ end: Number(column >= second), heading }));
}

/** `Lat A, Lon A, Lat B, Lon B`. Columns with no such word are an end too, if they hold a position. */
function markedEnds(
  labels: readonly string[],
  samples: Samples,
  { words, pattern }: EndWords,
): EndColumn[] | undefined {
  const marks = labels.map((label) => spaced(label).match(pattern)?.join().toLowerCase() ?? '');
  if (marks.every((mark) => mark === '')) return undefined;
  const headings = labels.map((label, at) => (marks[at] === '' ? label : withoutEndWord(label, pattern)));
  const ends = [...new Set(marks)].filter((mark) =>
    hasPosition(rolesAmong(headings, samples, (column) => marks[column] === mark)),
  );
  if (ends.length < 2) return undefined;
  // A comes before B, whichever the columns start with.
  ends.sort((a, b) => words.indexOf(a) - words.indexOf(b));
  return headings.map((heading, column) => {
    const end = ends.indexOf(marks[column] ?? '');
    return { end: end < 0 ? undefined : end, heading };
  });
}

/** Where `name, latitude, longitude` starts again. */
function secondEndAt(roles: readonly (ColumnRole | undefined)[]): number | undefined {
  const isComplete = (part: typeof roles) => part.includes('name') && hasPosition(part);
  const second = roles.findIndex(
    (role, at) =>
      (role === 'name' || role === 'latitude' || role === 'longitude' || isPairRole(role)) &&
      isComplete(roles.slice(0, at)) &&
      isComplete(roles.slice(at)),
  );
  return second < 0 ? undefined : second;
}

/** The roles that some of the columns would have if they were the whole table. */
const rolesAmong = (headings: readonly string[], samples: Samples, isAmong: (column: number) => boolean) =>
  rolesFromLabels(
    headings.map((heading, column) => (isAmong(column) ? heading : '')),
    samples.map((cells, column) => (isAmong(column) ? cells : [])),
  );

/** A column of neither end describes the link, unless it gives the unit of both heights. */
export function rolesOfEnds(columns: readonly EndColumn[], samples: Samples): ColumnRole[] {
  const headings = columns.map(({ heading }) => heading);
  const ends = new Set(columns.map(({ end }) => end));
  const rolesByEnd = new Map(
    [...ends].map((end) => [end, rolesAmong(headings, samples, (column) => columns[column]?.end === end)]),
  );
  return columns.map(({ end }, column) => {
    const role = rolesByEnd.get(end)?.[column] ?? 'ignored';
    return end !== undefined || role === 'heightUnit' ? role : 'ignored';
  });
}

interface LinkEnd {
  site: ListedSite;
  readonly row: number;
  readonly end: number;
}

/** The sites of a list of links. An end that recurs, by name and position, is one site. */
export class LinkEnds {
  private readonly ends: LinkEnd[] = [];
  private readonly byPlace = new Map<string, LinkEnd>();
  private readonly byName = new Map<string, LinkEnd>();
  private readonly findings: Findings;

  constructor(findings: Findings) {
    this.findings = findings;
  }

  has(name: string): boolean {
    return this.byName.has(name.toLowerCase());
  }

  add(site: ListedSite, row: number, end: number): void {
    const name = site.name.toLowerCase();
    const place = `${site.latitudeDeg} ${site.longitudeDeg} `;
    const namesake = this.byName.get(name);
    const isNear = (other: ListedSite) =>
      Math.hypot(other.latitudeDeg - site.latitudeDeg, other.longitudeDeg - site.longitudeDeg) <=
      SAME_PLACE_DEG;
    const earlier = namesake && isNear(namesake.site) ? namesake : this.byPlace.get(place + name);
    if (earlier) {
      const heightM = earlier.site.heightM ?? site.heightM;
      if (earlier.site.heightM === null && heightM !== null)
        earlier.site = { ...earlier.site, heightM, kind: site.kind };
      if (heightM !== null && Math.abs((site.heightM ?? heightM) - heightM) > SAME_HEIGHT_M)
        this.findings.note(
          `${quoted(site.name)} keeps its first height, ${heightM} m, though it has another`,
          row,
        );
      return;
    }
    if (namesake) this.findings.note('Kept as another site, since its name recurs at another position', row);
    const added = { site, row, end };
    this.ends.push(added);
    this.byPlace.set(place + name, added).set(place, added);
    if (name !== '' && !namesake) this.byName.set(name, added);
  }

  finish(): void {
    for (const { site, row, end } of this.ends) this.findings.accept(site, row, columnLetters(end));
  }
}
