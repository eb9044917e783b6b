// Changes to how hops carry the rate: bandwidth, band, polarisation, modem, and a laser's speed.
import { modemOf } from '../../engine/links/radio-modem.ts';
import { isProven, laserModem, modeFor } from '../../modem/modem.ts';
import { modcodId } from '../../scenario/catalogue/modem.ts';
import { crosslinkBandwidthMhz } from '../../scenario/edit-network.ts';
import { emissionOf } from '../../scenario/hop-spectrum.ts';
import { limitOn, withLimits } from '../../scenario/limits.ts';
import {
  groundRadioHops,
  isCrosslink,
  type Hop,
  type PlannedOpticalHop,
  type PlannedRadioHop,
  type Scenario,
} from '../../scenario/scenario.ts';
import { joinsEnds } from '../../scenario/topology.ts';
import {
  DIRECTIONS,
  fitsBands,
  frequencyPairs,
  overlapsItself,
  roomMhz,
  terminalsHoldAt,
  type FrequencyPair,
} from './bands.ts';
import { bandwidthSteps, climbedTogether } from './bandwidths.ts';
import { allows, breachesOf } from './breaches.ts';
import {
  replaced,
  STEP_RATIO,
  type DesignChoice,
  type DesignSpace,
  type Proposal,
  type Setting,
} from './proposal.ts';

/** Gives a hop other equipment to carry a rate, or leaves it as it is. */
type Refit = (hop: PlannedRadioHop, rateMbps: number) => PlannedRadioHop;

/** The keys of each modem that a hop has, with the directions that it serves (true for up). */
function modemsOf({ downlinkModem }: PlannedRadioHop) {
  const first = { modem: 'modem', modcod: 'modcod' } as const;
  if (downlinkModem === 'same') return [{ ...first, ways: [true, false] }];
  return [
    { ...first, ways: [true] },
    { modem: 'downlinkModem', modcod: 'downlinkModcod', ways: [false] } as const,
  ];
}

const withDualPolarisation: Refit = (hop) => ({
  ...hop,
  polarisation: hop.polarisation.endsWith('circular') ? 'dual-circular' : 'dual-linear',
});

/** Any modem but DVB-S2's own is replaced only if it is too slow: a lower threshold alone is not free. */
const withAdaptiveModem: Refit = (hop, rateMbps) =>
  modemsOf(hop)
    .filter(
      ({ modem, ways }) =>
        hop[modem] === 'dvb-s2-fixed' ||
        !ways.every((isUplink) => isProven(modemOf(hop, isUplink), rateMbps)),
    )
    .reduce((changed, { modem }) => ({ ...changed, [modem]: 'dvb-s2' }), hop);

/** The most robust one that carries the rate in each direction that it serves. */
const withBestModcod: Refit = (hop, rateMbps) =>
  modemsOf(hop).reduce((changed, { modem, modcod, ways }) => {
    if (hop[modem] !== 'dvb-s2-fixed') return changed;
    const modes = ways.flatMap(
      (isUplink) => modeFor(modemOf({ ...hop, [modem]: 'dvb-s2' }, isUplink), rateMbps) ?? [],
    );
    const [fastest] = modes.sort((a, b) => b.thresholdDb - a.thresholdDb);
    return fastest && modes.length === ways.length
      ? { ...changed, [modcod]: modcodId(fastest.name) }
      : changed;
  }, hop);

type PlannedHop = PlannedRadioHop | PlannedOpticalHop;

function isTooSlow(hop: PlannedHop, rateMbps: number): boolean {
  const modems =
    hop.kind === 'radio'
      ? [true, false].map((isUplink) => modemOf(hop, isUplink))
      : [laserModem([hop.dataRateGbps], () => 0)];
  return modems.some((modem) => !modeFor(modem, rateMbps));
}

/** The hops that cannot carry the required rate at any power, unless the others join the ends without them. */
export function slowHops(scenario: Scenario): PlannedHop[] {
  const { hops, requiredRateMbps } = scenario;
  if (requiredRateMbps === null) return [];
  const slow = hops.filter((hop) => hop.mode === 'planned').filter((hop) => isTooSlow(hop, requiredRateMbps));
  const fast = hops.filter((hop) => !slow.some((each) => each === hop));
  return slow.length === 0 || joinsEnds({ ...scenario, hops: fast }) ? [] : slow;
}

/** Each laser that is too slow, at the required rate; and each such radio between platforms, wide enough for it. */
function fasterAloft({ scenario }: DesignSpace): PlannedHop[] {
  const requiredMbps = scenario.requiredRateMbps ?? 0;
  return slowHops(scenario).flatMap((hop): PlannedHop[] => {
    if (hop.kind === 'optical') {
      const requiredGbps = Number((requiredMbps / 1000).toPrecision(14));
      return [
        { ...hop, dataRateGbps: Math.max(requiredGbps, limitOn(scenario, hop, 'dataRateGbps').min ?? 0) },
      ];
    }
    const wider = { ...hop, bandwidthMhz: crosslinkBandwidthMhz(requiredMbps), downlinkBandwidthMhz: null };
    return isCrosslink(scenario, hop) && !isTooSlow(wider, requiredMbps) ? [wider] : [];
  });
}

function settingsOf(scenario: Scenario, changed: Hop): Setting[] {
  const hop = scenario.hops.find(({ id }) => id === changed.id)!;
  const before: Record<string, unknown> = { ...hop };
  return Object.entries<unknown>({ ...changed })
    .filter(([key, value]) => value !== before[key])
    .map(
      ([key, to]) => ({ path: `${hop.id}.${key}`, from: before[key] ?? before.bandwidthMhz, to }) as Setting,
    );
}

/** None if it changes nothing, or what it may not. */
function proposalOf({ scenario, slackSteps }: DesignSpace, hops: readonly Hop[]): Proposal[] {
  const settings = hops.flatMap((hop) => settingsOf(scenario, hop));
  const kind = settings.some(({ path }) => path.endsWith('FrequencyGhz')) ? 'band' : 'capacity';
  const alteration = { kind, settings } as const;
  if (settings.length === 0 || (slackSteps === 0 && breachesOf(scenario, alteration).length > 0)) return [];
  return [{ alteration, build: () => ({ ...scenario, hops: replaced(scenario.hops, hops) }) }];
}

const bandwidthRatios = (hop: PlannedRadioHop, before: PlannedRadioHop): number[] =>
  DIRECTIONS.map((way) => emissionOf(hop, way).bandwidthMhz / emissionOf(before, way).bandwidthMhz);

/**
 * These hops with ever more bandwidth. With `mustFit` each rung is wholly within the bands; without, a direction that
 * is outside them may stay as it is.
 */
function widened(
  space: DesignSpace,
  hops: readonly PlannedRadioHop[],
  mustFit: boolean,
): PlannedRadioHop[][] {
  const steps = hops.flatMap((hop) =>
    DIRECTIONS.map((way) => {
      const apartMhz = 1000 * Math.abs(hop.uplinkFrequencyGhz - hop.downlinkFrequencyGhz);
      const [ownMhz, mostMhz] = [emissionOf(hop, way).bandwidthMhz, roomMhz(space.scenario, hop, way)];
      const clearMhz = Math.min(mostMhz, Math.max(ownMhz, Math.floor(apartMhz)));
      return bandwidthSteps(space, hop, way, mustFit ? clearMhz : Math.max(ownMhz, clearMhz));
    }),
  );
  const isWider = (hop: PlannedRadioHop, at: number): boolean =>
    bandwidthRatios(hop, hops[at]!).some((ratio) => ratio > 1);
  return climbedTogether(steps)
    .map((rung) =>
      hops.map((hop, at) => {
        const [bandwidthMhz, downMhz] = [rung[2 * at]!, rung[2 * at + 1]!];
        const isShared = hop.downlinkBandwidthMhz === null && downMhz === bandwidthMhz;
        return { ...hop, bandwidthMhz, downlinkBandwidthMhz: isShared ? null : downMhz };
      }),
    )
    .filter((rung) => rung.every((hop, at) => !(overlapsItself(hop) && (mustFit || isWider(hop, at)))));
}

const retuned = (hops: readonly PlannedRadioHop[], pair: FrequencyPair): PlannedRadioHop[] =>
  hops.map((hop) => ({ ...hop, ...pair }));

function supportedPairs(scenario: Scenario, hops: readonly PlannedRadioHop[]): FrequencyPair[] {
  return frequencyPairs(scenario, hops).filter((pair) =>
    hops.every((hop) => terminalsHoldAt(scenario, hop, pair)),
  );
}

/** For some radio hops together: more bandwidth, each refit, and another band. Slow hops aloft are sped up in all. */
function radioChoices(space: DesignSpace, hops: readonly PlannedRadioHop[], isSlow: boolean): DesignChoice[] {
  const { scenario } = space;
  const { requiredRateMbps } = scenario;
  const aloft = fasterAloft(space);
  const hopIds = [...hops, ...aloft].map(({ id }) => id);
  const ladderOf = (rungs: PlannedRadioHop[][]): Proposal[] =>
    rungs.flatMap((rung) => proposalOf(space, [...rung, ...aloft]));
  const here = (refitted: readonly PlannedRadioHop[]) => [ladderOf(widened(space, refitted, false))];
  const elsewhere = (refitted: readonly PlannedRadioHop[]) =>
    supportedPairs(scenario, hops)
      .slice(1)
      .map((pair) => ladderOf(widened(space, retuned(refitted, pair), true)));
  if (requiredRateMbps === null) return [{ hopIds, ladders: () => elsewhere(hops) }];

  const refit = (key: string, change: Refit, some = hops): PlannedRadioHop[] =>
    some.map((hop) =>
      allows(space, hop, key, { from: 'kept', to: 'changed' }) ? change(hop, requiredRateMbps) : hop,
    );
  const differs = (refitted: PlannedRadioHop[]): boolean =>
    refitted.some((hop) => settingsOf(scenario, hop).length > 0);
  const [dual, adaptive] = [refit('polarisation', withDualPolarisation), refit('modem', withAdaptiveModem)];
  const modcod = refit('modem', withBestModcod);
  const isNear = (hop: PlannedRadioHop, at: number): boolean =>
    bandwidthRatios(hop, hops[at]!).every((ratio) => Math.max(ratio, 1 / ratio) <= STEP_RATIO);
  const step = () => ladderOf(widened(space, hops, false).filter((rung) => rung.every(isNear))).at(-1);
  // More bandwidth in another band is of use only where more in this one will not do.
  const otherBands = (): Proposal[][] => {
    const ladders = elsewhere(hops);
    return [...(isSlow ? [] : ladders.map((rungs) => rungs.slice(0, 1))), ...here(hops), ...ladders];
  };
  const single: DesignChoice[] = [
    { hopIds, ladders: () => here(hops), ...(!isSlow && { step }) },
    ...[dual, adaptive].filter(differs).map((refitted) => ({ hopIds, ladders: () => here(refitted) })),
    ...[modcod].filter(differs).map((refitted) => ({ hopIds, ladders: () => [ladderOf([refitted])] })),
    { hopIds, ladders: otherBands },
  ];
  // Where no one of them is enough, two or three together may be. The single ones go first, and so are preferred.
  const refits = [dual, adaptive, refit('modem', withAdaptiveModem, dual)];
  const combined = (): Proposal[][] => [
    ...single.flatMap(({ ladders }) => ladders()),
    ...refits.flatMap(here),
    ...refits.flatMap(elsewhere),
  ];
  return isSlow ? [...single, { hopIds, ladders: combined }] : single;
}

/** While no path is fast enough, the link is always out, and only what cures all such hops at once does anything. */
export function capacityChoices(space: DesignSpace): DesignChoice[] {
  const slow = slowHops(space.scenario);
  const radios = groundRadioHops(space.scenario);
  const slowRadios = radios.filter((hop) => slow.includes(hop));
  if (slowRadios.length > 0) return radioChoices(space, slowRadios, true);
  if (slow.length > 0)
    return [{ hopIds: slow.map(({ id }) => id), ladders: () => [proposalOf(space, fasterAloft(space))] }];
  const groups = [...radios.map((hop) => [hop]), ...(radios.length > 1 ? [radios] : [])];
  return groups.flatMap((hops) => radioChoices(space, hops, false));
}

/** The least change of frequency that brings some hops within the bands. */
export interface WayIntoBands {
  readonly hopIds: readonly string[];
  /** Undefined if no pair of bands has room. */
  readonly proposal: Proposal | undefined;
  /** Why it can only be named: it would carry less, a limit forbids it, or the terminals are not known there. */
  readonly obstacle: 'rate' | 'limits' | 'terminals' | null;
}

/** Null if every radio hop fits. No one pair is near hops in unlike bands, so those like the first that misfits go first. */
export function wayIntoBands(
  scenario: Scenario,
  holdsRate: (design: Scenario) => boolean,
): WayIntoBands | null {
  const misfits = groundRadioHops(scenario).filter((hop) => !fitsBands(scenario, hop));
  const [hops] = Map.groupBy(
    misfits,
    (hop) => `${hop.uplinkFrequencyGhz} ${hop.downlinkFrequencyGhz}`,
  ).values();
  if (hops === undefined) return null;
  const waysAt = (design: Scenario, pairs: readonly FrequencyPair[]): Proposal[] => {
    const space = { scenario: design, slackSteps: 0 };
    return pairs.flatMap((pair) =>
      widened(space, retuned(hops, pair), true).flatMap((rung) => proposalOf(space, rung)),
    );
  };
  const [supported, free] = [supportedPairs(scenario, hops), withLimits(scenario, [])];
  const allowed = waysAt(scenario, supported);
  const ways = [
    { obstacle: null, proposal: allowed.find(({ build }) => holdsRate(build())) },
    { obstacle: 'rate', proposal: allowed[0] },
    { obstacle: 'limits', proposal: waysAt(free, supported)[0] },
    { obstacle: 'terminals', proposal: waysAt(free, frequencyPairs(scenario, hops))[0] },
  ] as const;
  return { hopIds: hops.map(({ id }) => id), ...(ways.find(({ proposal }) => proposal) ?? ways[0]) };
}
