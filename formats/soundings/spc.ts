// The Storm Prediction Center's text, which SHARPpy also writes.
import type { LineParser } from '../lines.ts';
import { Ascent, fieldValue, MPS_PER_KNOT, positionOf, type AscentSink } from './ascent.ts';
import { COMPACT_TIME, compactTime } from './times.ts';

/** A seventh is vertical motion, in soundings taken from forecast models. */
const COLUMN_COUNTS = [6, 7];
const POSITION = /^\s+(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)/;

export const isSpcTableStart = (line: string): boolean => line.trim() === '%RAW%';

function readTitle(ascent: Ascent, title: string): void {
  const time = COMPACT_TIME.exec(title);
  ascent.station = /\S+/.exec(title.slice(0, time?.index))?.[0] ?? null;
  if (!time) return;
  ascent.time = compactTime(time);
  if (ascent.time === null) ascent.refuse(`Its time, "${time[0]}", does not exist. Write it as YYMMDD/HHMM.`);
  const position = POSITION.exec(title.slice(time.index + time[0].length));
  if (position) ascent.position = positionOf(Number(position[1]), Number(position[2]));
}

function readRow(ascent: Ascent, line: string, lineNumber: number): void {
  const values = line.split(',').map((field) => fieldValue(field.trim()));
  if (!COLUMN_COUNTS.includes(values.length) || values.slice(0, 6).includes(undefined)) {
    ascent.addUnreadableRow(line, lineNumber, 'is not six numbers with commas between them');
    return;
  }
  const [pressureHpa = NaN, heightM = NaN, temperatureC = NaN, , directionDeg = NaN, knots = NaN] = values;
  ascent.addRow({ pressureHpa, heightM, temperatureC, directionDeg, speedMps: knots * MPS_PER_KNOT });
}

export function spcParser(sink: AscentSink): LineParser {
  let ascent: Ascent | undefined;
  let expecting: 'title' | 'table' | 'row' = 'table';

  function finish(): void {
    if (ascent) sink.accept(ascent);
    ascent = undefined;
  }

  function end(): void {
    ascent?.warnings.push('It has no %END% line: the file may be cut short.');
    finish();
  }

  function push(rawLine: string, lineNumber: number): void {
    const line = rawLine.trim();
    if (line === '') return;
    if (line.startsWith('%END%')) finish();
    // Files joined end to end share a line where the first has no final line break.
    if (line.endsWith('%TITLE%')) {
      end();
      ascent = new Ascent('spc', lineNumber);
      expecting = 'title';
    } else if (isSpcTableStart(line)) {
      if (expecting === 'row') end();
      ascent ??= new Ascent('spc', lineNumber);
      expecting = 'row';
    } else if (ascent && expecting === 'title') {
      if (!/^LEVEL\s+HGHT/.test(line)) readTitle(ascent, line);
      expecting = 'table';
    } else if (ascent && expecting === 'row') {
      readRow(ascent, line, lineNumber);
    }
  }

  return { push, end };
}
