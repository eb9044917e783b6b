import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { DVB_S2_MODCODS } from '../../core/modem/dvb-s2.ts';
import {
  ATTENUATED_SHANNON,
  attenuatedShannonModem,
  modeFor,
  rateAtLevelMbps,
  singleSnrModem,
  tableModem,
  topMode,
} from '../../core/modem/modem.ts';
import { uniform } from '../support/ranges.ts';
import { referenceRows } from '../support/reference.ts';

const ONE_MHZ = { bandwidthMhz: 1, polarisationCount: 1 };
const TABLE = referenceRows('dvb-s2.csv');

it('has DVB-S2’s 28 MODCODs, of which 22 are worth using', () => {
  expect(DVB_S2_MODCODS.map(Object.values)).toEqual(
    TABLE.map((row) => [`${row.modulation} ${row.code_rate}`, row.efficiency_bits_per_symbol, row.esn0_db]),
  );
  expect(tableModem(DVB_S2_MODCODS, ONE_MHZ, 0.2, 1).modes).toHaveLength(22);
});

it('takes the fastest MODCOD that closes, and the most robust that carries a rate', async () => {
  const holds = (levelDb, rateMbps, rollOff, marginDb) => {
    const modem = tableModem(DVB_S2_MODCODS, { bandwidthMhz: 100, polarisationCount: 2 }, rollOff, marginDb);
    const rows = TABLE.map((row) => ({
      rateMbps: (200 * row.efficiency_bits_per_symbol) / (1 + rollOff),
      snrDb: row.esn0_db + marginDb - 10 * Math.log10(1 + rollOff),
    }));
    const closing = rows.filter(({ snrDb }) => snrDb <= levelDb).map((row) => row.rateMbps);
    const carrying = rows.filter((row) => row.rateMbps >= rateMbps).map(({ snrDb }) => snrDb);
    expect(rateAtLevelMbps(modem, levelDb)).toBeCloseTo(Math.max(0, ...closing), 9);
    expect(modeFor(modem, rateMbps)?.thresholdDb ?? Infinity).toBeCloseTo(Math.min(...carrying), 9);
  };
  await fc.assert(fc.property(uniform(-6, 22), uniform(1, 1000), uniform(0, 0.35), uniform(0, 3), holds));
});

it.each([
  ['nr', 'down', 5.98],
  ['nr', 'up', 2.93],
  ['lte', 'down', 4.4],
  ['lte', 'up', 2],
])('tops the 3GPP bound of %s %s at %d bit/s/Hz, and gives nothing under -10 dB', (system, way, top) => {
  const modem = attenuatedShannonModem('', ATTENUATED_SHANNON[system][way], ONE_MHZ, 0);
  expect(topMode(modem).rateMbps).toBeCloseTo(top, 2);
  expect(rateAtLevelMbps(modem, 60)).toBe(topMode(modem).rateMbps);
  expect(rateAtLevelMbps(modem, -10.001)).toBe(0);
  expect(modeFor(modem, 1e-6).thresholdDb).toBe(-10);
  expect(modeFor(modem, top + 0.01)).toBeUndefined();
});

it('follows the 3GPP bound between its ends, less its margin', () => {
  const modem = attenuatedShannonModem('', ATTENUATED_SHANNON.nr.down, ONE_MHZ, 2);
  // An SNR of 7 is three bits.
  expect(rateAtLevelMbps(modem, 2 + 10 * Math.log10(7))).toBeCloseTo(1.8, 12);
  expect(modeFor(modem, 1.8).thresholdDb).toBeCloseTo(2 + 10 * Math.log10(7), 12);
});

it('credits one required SNR with Shannon’s limit', () => {
  expect(topMode(singleSnrModem(0, { bandwidthMhz: 250, polarisationCount: 1 })).rateMbps).toBeCloseTo(
    250,
    12,
  );
});
