import type { Sample, Scan } from '../search/scan.ts';
import { isValid, type Trial } from '../search/trial.ts';
import type { Sense } from './variable.ts';

export type Point = Sample<Trial>;

/** Why a stretch ends: outage rises through the limit, jumps over it, the design turns invalid, or the search ends. */
export type EdgeKind = 'crossing' | 'step' | 'invalid' | 'end';

export interface Edge {
  readonly kind: EdgeKind;
  readonly point: Point;
  /** The next sample outwards; none at an end of the search. */
  readonly beyond: Point | undefined;
}

/** Neighbouring values that are all at or under a limit. */
export interface Stretch {
  readonly low: Edge;
  readonly high: Edge;
  readonly points: readonly Point[];
}

/** Of the whole range. */
const PLACE_TOLERANCE = 1e-13;
/** The integrators' own error makes ripples far smaller than this ratio. */
const NOTABLE = 1.0001;
const MOST_TURNS = 5;
const TURN_ROUNDS = 8;

export function spanOf({ samples }: Scan<Trial>): number {
  return samples.at(-1)!.x - samples[0]!.x;
}

/** Looks into each dip above the limit and each peak under it, since either may cross it between samples. */
export function exploreTurns(scan: Scan<Trial>, limit: number): void {
  const turns = scan.samples.filter(({ outage }, index, samples) => {
    const sides = [samples[index - 1]?.outage ?? outage, samples[index + 1]?.outage ?? outage];
    const [least, most] = [Math.min(...sides), Math.max(...sides)];
    return outage > limit
      ? outage < least && NOTABLE * outage < most
      : outage > most && outage > NOTABLE * least;
  });
  const remoteness = ({ outage }: Point): number => Math.max(outage / limit, limit / outage);
  for (const turn of turns.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, MOST_TURNS)) {
    scan.zoom(turn, TURN_ROUNDS, turn.outage > limit ? 'dip' : 'peak');
  }
}

function edgeAt(point: Point, beyond: Point | undefined): Edge {
  if (beyond === undefined) return { kind: 'end', point, beyond };
  if (!isValid(beyond)) return { kind: 'invalid', point, beyond };
  return { kind: beyond.outage > NOTABLE * point.outage ? 'step' : 'crossing', point, beyond };
}

export function stretchesUnder(scan: Scan<Trial>, limit: number): Stretch[] {
  const isUnder = (point: Point | undefined): boolean => point !== undefined && point.outage <= limit;
  const tolerance = PLACE_TOLERANCE * spanOf(scan);
  [...scan.samples].forEach((point, index, coarse) => {
    for (const side of [coarse[index - 1], coarse[index + 1]]) {
      if (side && isUnder(point) && !isUnder(side)) scan.edge(point, side, limit, tolerance);
    }
  });

  const { samples } = scan;
  const stretches: Stretch[] = [];
  let start = 0;
  samples.forEach((point, index) => {
    if (!isUnder(point)) start = index + 1;
    else if (!isUnder(samples[index + 1])) {
      const [low, high] = [edgeAt(samples[start]!, samples[start - 1]), edgeAt(point, samples[index + 1])];
      stretches.push({ low, high, points: samples.slice(start, index + 1) });
    }
  });
  return stretches;
}

/** The edge that an engineer means, if the outage sets any. */
export function chooseEdge(stretches: readonly Stretch[], sense: Sense, near: number): Edge | undefined {
  const isSetByOutage = ({ kind }: Edge): boolean => kind === 'crossing' || kind === 'step';
  const extreme = { least: stretches[0]?.low, most: stretches.at(-1)?.high, nearest: undefined }[sense];
  if (extreme && isSetByOutage(extreme)) return extreme;
  const edges = stretches.flatMap(({ low, high }) => [low, high]).filter(isSetByOutage);
  return edges.sort((a, b) => Math.abs(a.point.x - near) - Math.abs(b.point.x - near))[0];
}
