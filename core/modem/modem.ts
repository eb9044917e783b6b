// What rate a receiver carries at what level. Levels are in dB of C/N on radio, and in dBm on a laser.
import { fromDb, toDb } from '../math/units.ts';
import { DVB_S2_MODCODS, type Modcod } from './dvb-s2.ts';

export interface Mode {
  readonly name: string;
  /** Before packet overhead. */
  readonly rateMbps: number;
  readonly thresholdDb: number;
}

/** It takes the fastest mode that closes. Plain data, so that workers can be sent it. */
export interface Modem {
  /** Each is faster than the last, and needs more. */
  readonly modes: readonly Mode[];
  /** Every rate between the first and last mode is offered too, at `mbpsPerBit * log2(1 + SNR / margin)`. */
  readonly curve?: { readonly mbpsPerBit: number; readonly marginDb: number };
  /** Where only the threshold is known, and the mode's rate is Shannon's limit: what a real modem does there. */
  readonly provenMbps?: number;
}

/** A radio channel as a modem sees it. */
export interface Carrier {
  /** Occupied, and the noise is taken over it. */
  readonly bandwidthMhz: number;
  readonly polarisationCount: 1 | 2;
}

/** The narrowest of DVB-S2's. */
export const USUAL_ROLL_OFF = 0.2;

/** A rate typed in another unit may differ from a mode's by rounding. */
export const RATE_ROUNDING_SHARE = 1e-12;

export const carries = (rateMbps: number, neededMbps: number): boolean =>
  rateMbps >= neededMbps * (1 - RATE_ROUNDING_SHARE);

const shannonBits = (snrDb: number): number => Math.log1p(fromDb(snrDb)) / Math.LN2;
const shannonSnrDb = (bits: number): number => toDb(Math.expm1(bits * Math.LN2));

export const topMode = ({ modes }: Modem): Mode => modes.at(-1)!;

/** The most robust mode that carries a rate; undefined if none does. */
export function modeFor({ modes, curve }: Modem, rateMbps: number): Mode | undefined {
  const mode = modes.find((each) => carries(each.rateMbps, rateMbps));
  if (curve === undefined || mode === undefined || mode === modes[0] || rateMbps >= mode.rateMbps)
    return mode;
  return {
    name: mode.name,
    rateMbps,
    thresholdDb: shannonSnrDb(rateMbps / curve.mbpsPerBit) + curve.marginDb,
  };
}

/** Zero under the lowest threshold. */
export function rateAtLevelMbps({ modes, curve }: Modem, levelDb: number): number {
  const mode = modes.findLast(({ thresholdDb }) => thresholdDb <= levelDb);
  if (mode === undefined) return 0;
  return curve && mode !== modes.at(-1)
    ? curve.mbpsPerBit * shannonBits(levelDb - curve.marginDb)
    : mode.rateMbps;
}

/** In order, without any that another beats at no higher a level. */
function usefulModes(modes: readonly Mode[]): Mode[] {
  const useful: Mode[] = [];
  for (const mode of modes.toSorted((a, b) => a.thresholdDb - b.thresholdDb || b.rateMbps - a.rateMbps))
    if (mode.rateMbps > (useful.at(-1)?.rateMbps ?? 0)) useful.push(mode);
  return useful;
}

export function tableModem(
  modcods: readonly Modcod[],
  { bandwidthMhz, polarisationCount }: Carrier,
  rollOff: number,
  marginDb: number,
): Modem {
  const symbolRateMbaud = bandwidthMhz / (1 + rollOff);
  const modes = modcods.map(({ name, bitsPerSymbol, esn0Db }) => ({
    name,
    rateMbps: polarisationCount * bitsPerSymbol * symbolRateMbaud,
    thresholdDb: esn0Db + marginDb - toDb(1 + rollOff),
  }));
  return { modes: usefulModes(modes) };
}

const LEAST_3GPP_SNR_DB = -10;

/** TR 38.921, table 4.2.7-1, and TR 36.942, annex A, which gives the top in bit/s/Hz. */
export const ATTENUATED_SHANNON = {
  nr: { down: { alpha: 0.6, topSnrDb: 30 }, up: { alpha: 0.4, topSnrDb: 22 } },
  lte: {
    down: { alpha: 0.6, topSnrDb: shannonSnrDb(4.4 / 0.6) },
    up: { alpha: 0.4, topSnrDb: shannonSnrDb(2 / 0.4) },
  },
};

export function attenuatedShannonModem(
  name: string,
  { alpha, topSnrDb }: { alpha: number; topSnrDb: number },
  { bandwidthMhz, polarisationCount }: Carrier,
  marginDb: number,
): Modem {
  const mbpsPerBit = polarisationCount * alpha * bandwidthMhz;
  const modes = [LEAST_3GPP_SNR_DB, topSnrDb].map((snrDb) => ({
    name,
    rateMbps: mbpsPerBit * shannonBits(snrDb),
    thresholdDb: snrDb + marginDb,
  }));
  return { modes, curve: { mbpsPerBit, marginDb } };
}

export function singleSnrModem(snrDb: number, carrier: Carrier): Modem {
  const rateMbps = carrier.polarisationCount * carrier.bandwidthMhz * shannonBits(snrDb);
  const provenMbps = Math.max(
    rateAtLevelMbps(tableModem(DVB_S2_MODCODS, carrier, USUAL_ROLL_OFF, 0), snrDb),
    ATTENUATED_SHANNON.nr.down.alpha * rateMbps,
  );
  return { modes: [{ name: 'Single SNR', rateMbps, thresholdDb: snrDb }], provenMbps };
}

export const isShannonLimit = ({ provenMbps }: Modem): boolean => provenMbps !== undefined;

/** Whether some real modem is known to carry the rate in one of its modes. */
export function isProven(modem: Modem, rateMbps: number): boolean {
  return carries(modem.provenMbps ?? topMode(modem).rateMbps, rateMbps);
}

/** Only the listed rates are offered. */
export function laserModem(
  ratesGbps: readonly number[],
  sensitivityDbmAt: (rateGbps: number) => number,
): Modem {
  const modes = ratesGbps.map((rateGbps) => ({
    name: `${rateGbps} Gbit/s`,
    rateMbps: 1000 * rateGbps,
    thresholdDb: sensitivityDbmAt(rateGbps),
  }));
  return { modes: usefulModes(modes) };
}
