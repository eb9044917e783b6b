// The sets of failures that cut the link most often. In a plain chain each is one hop or one unit.
import { bitsOf, holds, membersOf, type Bits } from '../../math/bits.ts';
import { memoised } from '../../math/bounded-cache.ts';
import { eachFigure, exactly, type Figure } from '../../math/figure.ts';
import { listOf } from '../../notation/display.ts';
import { inWorstMonth } from '../../radio/variability.ts';
import type { FailingUnit, Failure, FailureSet } from '../failure-result.ts';
import { isGroundLink } from '../links/link-cache.ts';
import { CAUSE_LABELS, outageFields, outageFigure, type Cause } from '../outage-result.ts';
import type { Mesh } from '../paths/mesh.ts';
import { visitSky } from '../paths/sky.ts';
import type { HopResult, NominalResult } from '../result.ts';
import { isOutright } from './causes.ts';

export type SuspectHop = Pick<
  HopResult,
  'id' | 'kind' | 'name' | 'from' | 'to' | 'outage' | 'plainOutage' | 'causes'
>;

/** Some hops out by their own weather or fading, and some units failed. */
interface Suspects {
  readonly hops: Bits;
  readonly units: readonly FailingUnit[];
}

/** Sets are screened by a chance that is good to a few times, and so many of them are then worked out. */
const SCREENED = 16;
const SCREENING_ERROR = 10;

const unitFailure = ({ nodeId, kind, name }: FailingUnit): Failure => ({
  partId: nodeId,
  kind,
  name,
  cause: 'equipment',
});

const hopFailure = ({ id, kind, name, causes }: SuspectHop, cause = causes[0]!.cause): Failure => ({
  partId: id,
  kind,
  name,
  cause,
});

export function causeInWords(cause: Cause): string {
  const label = CAUSE_LABELS[cause];
  return `${label[0]!.toLowerCase()}${label.slice(1)}`;
}

/** By a ground hop's id. Weather is at a station, however many hops it has. */
type Stations = ReadonlyMap<string, string>;

const AT_STATION: readonly Cause[] = ['rain', 'cloud', 'scintillation'];

function phraseOf(failures: readonly Failure[], stations: Stations): string {
  const phrases = [...Map.groupBy(failures, ({ cause }) => cause)].map(([cause, alike]) => {
    const isWeather = AT_STATION.includes(cause) && stations.size > 0;
    const names = new Set(alike.map(({ partId, name }) => (isWeather ? stations.get(partId)! : name)).sort());
    const lead =
      cause === 'equipment' ? 'the failure of' : `${causeInWords(cause)} ${isWeather ? 'at' : 'on'}`;
    return `${lead} ${listOf(names)}${names.size > 1 && !isOutright(cause) ? ' at once' : ''}`;
  });
  return phrases.join(', with ');
}

/** What is always out comes last, since it is the rest that comes and goes. */
function failureSet(
  unordered: readonly Failure[],
  figure: Figure,
  stations: Stations = new Map(),
): FailureSet {
  const failures = unordered.toSorted((a, b) => Number(isOutright(a.cause)) - Number(isOutright(b.cause)));
  return { failures, ...outageFields(figure), phrase: phraseOf(failures, stations) };
}

const byOutage = (a: FailureSet, b: FailureSet): number => b.outage - a.outage;

export function costliestOfChain(
  hops: readonly SuspectHop[],
  units: readonly FailingUnit[],
  count: number,
): FailureSet[] {
  return [
    ...hops.filter(({ outage }) => outage > 0).map((hop) => failureSet([hopFailure(hop)], outageFigure(hop))),
    ...units.map((unit) => failureSet([unitFailure(unit)], exactly(unit.outage))),
  ]
    .sort(byOutage)
    .slice(0, count);
}

/** The share of the year in which some hops aloft are all out, and how much of that each spends blinded or in cloud. */
function allOutAloft(mesh: Mesh, hops: Bits, figure: keyof Figure) {
  const members = membersOf(hops);
  const [blinded, clouded] = [members.map(() => 0), members.map(() => 0)];
  let share = 0;
  visitSky(mesh.outagesAloft({}), mesh.sun, figure, (outages, state) => {
    const chance = members.reduce((all, hop) => all * outages[hop]!, state.share);
    share += chance;
    members.forEach((hop, at) => {
      if (holds(state.clouded, hop)) clouded[at]! += chance;
      else if (holds(state.blinded, hop)) blinded[at]! += chance;
    });
  });
  return { share: Math.min(1, share), members, blinded, clouded };
}

/** Beside another hop the gravest cause may be another than alone: a radio and a laser share the Sun, but not the cloud. */
function failuresAloft(mesh: Mesh, hops: Bits, results: readonly SuspectHop[]): Failure[] {
  const { share, members, blinded, clouded } = allOutAloft(mesh, hops, 'bound');
  return members.map((hop, at) => {
    const causes = results[hop]!.causes.map(({ cause }) => cause);
    const own = causes.find((cause) => cause !== 'sun' && cause !== 'high-cloud')!;
    const most = Math.max(blinded[at]!, clouded[at]!);
    const isOwn = isOutright(own) || most <= share - blinded[at]! - clouded[at]!;
    return hopFailure(results[hop]!, isOwn ? own : most === clouded[at] ? 'high-cloud' : 'sun');
  });
}

/** The likeliest ways in which a cut set can be out. A hop in it is out by its weather, or by a unit that serves it alone. */
function screened(mesh: Mesh, chanceOf: (suspects: Suspects) => number): (Suspects & { chance: number })[] {
  const { parts, cutSets } = mesh.wiring;
  let best: (Suspects & { chance: number })[] = [];
  function extend(set: readonly number[], at: number, sofar: Suspects): void {
    const chance = chanceOf(sofar);
    if (chance <= (best[SCREENED - 1]?.chance ?? 0)) return;
    const part = parts[set[at] ?? -1];
    if (part === undefined) {
      best = [...best, { ...sofar, chance }].sort((a, b) => b.chance - a.chance).slice(0, SCREENED);
      return;
    }
    if ('hop' in part) extend(set, at + 1, { ...sofar, hops: sofar.hops | (1 << part.hop) });
    for (const unit of 'hop' in part ? mesh.ownUnits[part.hop]! : [mesh.sharedUnits[part.unit]!])
      extend(set, at + 1, { ...sofar, units: [...sofar.units, unit] });
  }
  for (const set of cutSets) extend(set, 0, { hops: 0, units: [] });
  return best;
}

/** `results` are in the scenario's order. */
export function costliestOfMesh(mesh: Mesh, results: readonly SuspectHop[], count: number): FailureSet[] {
  const ground = bitsOf(mesh.groundHops);
  const rains = mesh.rainUnder({});
  const inRain = (hops: Bits): number[] =>
    membersOf(hops & ground).map((hop) => mesh.groundHops.indexOf(hop));
  const roughlyInRain = memoised((hops: Bits) => rains.bound.roughlyAllOut(inRain(hops)));
  const safelyAloft = memoised((hops: Bits) => (hops === 0 ? 1 : allOutAloft(mesh, hops, 'bound').share));
  const stations = new Map(mesh.links.filter(isGroundLink).map(({ hop, station }) => [hop.id, station.name]));
  const failedShare = ({ units }: Suspects): number => units.reduce((all, { outage }) => all * outage, 1);

  function worked(suspects: Suspects): FailureSet {
    const [wet, aloft] = [inRain(suspects.hops), suspects.hops & ~ground];
    const year = eachFigure((figure) => rains[figure].allOut(wet));
    const fair = rains.estimate.inFairWeather((outages) => wet.reduce((all, hop) => all * outages[hop]!, 1));
    const rain = mesh.scenario.targetPeriod === 'year' ? year : inWorstMonth(year, exactly(fair));
    const failures = [
      ...membersOf(suspects.hops & ground).map((hop) => hopFailure(results[hop]!)),
      ...failuresAloft(mesh, aloft, results),
      ...suspects.units.map(unitFailure),
    ];
    return failureSet(
      failures,
      eachFigure((figure) => failedShare(suspects) * rain[figure] * allOutAloft(mesh, aloft, figure).share),
      stations,
    );
  }

  const sets: FailureSet[] = [];
  const chanceOf = (suspects: Suspects): number =>
    failedShare(suspects) * roughlyInRain(suspects.hops & ground) * safelyAloft(suspects.hops & ~ground);
  for (const suspects of screened(mesh, chanceOf)) {
    if (SCREENING_ERROR * suspects.chance < (sets[count - 1]?.outage ?? 0)) break;
    sets.push(worked(suspects));
    sets.sort(byOutage);
  }
  // Rain at a station may cut either of its hops, and the costlier stands for both.
  return sets
    .filter(({ phrase }, at) => sets.findIndex((set) => set.phrase === phrase) === at)
    .slice(0, count);
}

/** `hops` are the results that the set's failures name. */
export function limitOfSet(set: FailureSet | undefined, hops: readonly SuspectHop[]): NominalResult['limit'] {
  const [first] = set?.failures ?? [];
  const hop = hops.find(({ id, from, to }) => [id, from, to].includes(first?.partId ?? id))!;
  const named = { hopId: hop.id, hopName: hop.name };
  if (!set || !first)
    return { ...named, cause: null, failures: [], sentence: 'No hop has an outage large enough to state.' };
  const isOneHop = set.failures.length === 1 && first.cause !== 'equipment';
  const what = isOneHop ? `${causeInWords(first.cause)} on the ${hop.kind} hop ${hop.name}` : set.phrase;
  const sentence = `${isOutright(first.cause) ? 'There is' : 'Limited by'} ${what}.`;
  return { ...named, cause: first.cause, failures: set.failures, sentence };
}
