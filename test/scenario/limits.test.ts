import { expect, it } from 'vitest';
import { carryChange } from '../../core/scenario/changes.ts';
import { insertPlatform, removePart } from '../../core/scenario/edit-chain.ts';
import { listParameters } from '../../core/scenario/input-choices.ts';
import { withLimitOptions } from '../../core/scenario/limit-options.ts';
import { withLimit } from '../../core/scenario/limits.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { hasScenarioChanged } from '../../core/study/sweep/out-of-date.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import { revisionDifferences } from '../../presentation/compare/differences.ts';
import { limitsSentence, ownLimits } from '../../presentation/views/limits.ts';
import { example, readText } from './build.ts';

const ROUTE = example('route');
const limited = (limits) => parseScenario({ ...ROUTE, limits });
const dishesOf = (scenario) =>
  listParameters(scenario).flatMap(({ bareName, choose }) =>
    bareName === 'dishDiameterM' ? [[choose.min, choose.max]] : [],
  );

it('bounds a platform’s dish more tightly than a station’s', () => {
  expect(dishesOf(ROUTE)).toEqual([
    [0.1, 3.7],
    [0.1, 0.5],
    [0.1, 0.5],
    [0.1, 3.7],
  ]);
});

it('lets the narrower name override the wider, end by end', () => {
  const scenario = limited({
    'hapA.dishDiameterM': { min: 0.9 },
    'platforms.dishDiameterM': { max: 0.8 },
    dishDiameterM: { min: 0.3, max: 2 },
  });
  expect(dishesOf(scenario)).toEqual([
    [0.3, 2],
    [0.9, 0.9],
    [0.3, 0.8],
    [0.3, 2],
  ]);
});

it.each([
  [{ dishDiamterM: { max: 1 } }, 'Did you mean dishDiameterM?'],
  [{ requiredSnrDb: { min: 3 } }, 'Advice never changes "requiredSnrDb"'],
  [{ 'hapA.radio.dishDiameterM': { max: 1 } }, 'Write it as "hapA.dishDiameterM"'],
  [{ dishDiameterM: { min: 2, max: 1 } }, 'The least, 2, is over the most, 1'],
  [{ dishDiameterM: { max: 60 } }, 'out of range'],
  [{ dishDiameterM: { most: 1 } }, 'Unknown key "most"'],
  [{ dishDiameterM: { isLocked: 'yes' } }, 'true or false'],
  [{ insert: { max: 1 } }, 'has no bounds'],
  [{ position: { min: 5 } }, 'only the most'],
  [['band'], 'an object that holds each limit'],
])('refuses %j', (limits, message) => {
  expect(() => limited(limits)).toThrow(message);
});

it('takes the names and units of --set, and overrides what is stored', () => {
  const stored = limited({ 'hapA.radioPowerDbm': { max: 31, isLocked: true } });
  const { limits } = withLimitOptions(stored, {
    bounds: ['RADIO_POWER_DBM=:10 W', 'hapB.radio.dishDiameterM=20 cm:0.4', 'radioA.band=30:'],
    lock: ['platforms.latitudeDeg', 'rainRateMmH'],
    unlock: ['hapB.position'],
  });
  expect(limits).toEqual({
    'hapA.radioPowerDbm': { isLocked: true },
    radioPowerDbm: { max: 40 },
    'hapB.dishDiameterM': { min: 0.2, max: 0.4 },
    'radioA.uplinkFrequencyGhz': { min: 30 },
    'radioA.downlinkFrequencyGhz': { min: 30 },
    'platforms.position': { isLocked: true },
    'hapB.position': { isLocked: false },
  });
});

it('follows a platform that is inserted or removed, and tells of a limit with nothing to apply to', () => {
  const scenario = limited({ 'hapA.laserPowerDbm': { max: 33 }, 'platforms.altitudeKm': { isLocked: true } });
  const longer = insertPlatform(scenario, 'laserA');
  expect(longer.limits['hapC.laserPowerDbm']).toEqual({ max: 33 });
  expect(removePart(longer, 'hapC').limits).toEqual(scenario.limits);
  const undone = parseScenario(
    carryChange(longer, scenario, withLimit(longer, 'hapC.jitterUrad', { min: 3 })),
  );
  expect(limitsSentence(ownLimits(undone))).toContain(
    'With nothing to apply to: hapC: Pointing jitter, at least 3 µrad.',
  );
});

it('is exported and shown in the history, but puts no sweep out of date and leaves no trace when cleared', () => {
  const scenario = withLimit(ROUTE, 'insert', { isLocked: true });
  expect(readText(writeScenarioFile({ scenario, soundings: new Map() })).scenario).toEqual(scenario);
  expect(revisionDifferences(ROUTE, scenario).rows).toMatchObject([
    { cells: ['Limits on advice', expect.anything(), 'Inserting a platform, locked'] },
  ]);
  expect(hasScenarioChanged(ROUTE, scenario, [{ name: 'laserPowerDbm', values: [20, 30] }])).toBe(false);
  expect(withLimit(scenario, 'insert', { isLocked: undefined })).toStrictEqual(ROUTE);
});
