import { expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { findInputs } from '../../core/scenario/inputs.ts';
import { movedStations } from '../../core/scenario/hop-length.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { advise } from '../../core/study/advice.ts';
import { adviceAnswer } from '../../presentation/views/advice.ts';
import { LEAST_MARGIN } from '../support/least-margin.ts';
import { design, measuredDesign, outageWith } from './designs.ts';

const advised = (file) => adviceAnswer(file.scenario, advise(new Engine(), OUTAGE, file));
const valuesOf = ({ settings }) => Object.fromEntries(settings.map(({ path, to }) => [path, to]));
const pathsOf = (changes) => changes.flatMap((change) => Object.keys(valuesOf(change)));

it('ranks what can be chosen, the greatest effect first, and never the weather', () => {
  const file = design('route');
  const { effects, fixes, outage } = advised(file);
  const outages = effects.map((effect) => outageWith(file, valuesOf(effect)));
  expect(effects.map((effect) => effect.outage)).toEqual(outages.toSorted((a, b) => a - b));
  expect(outages.at(-1)).toBeLessThan(outage);
  expect(pathsOf(effects)).toContain('groundB.radio.radioPowerDbm');
  expect(pathsOf(effects).filter((path) => /climate|upperAir/.test(path))).toEqual([]);
  expect(fixes).toEqual([]);
});

it.each([
  ['triple-hop', { targetOutage: 1e-4 }, 'laserA.opticalSnrDb'],
  ['route', { laserPowerDbm: 16 }, 'hapA.optical.laserPowerDbm'],
  ['tropical', { targetOutage: 5e-3 }, 'hapA.position.altitudeKm'],
])('lists changes to %s that each meet the target, within practical bounds', (name, values, expectedPath) => {
  const file = design(name, values);
  const { fixes } = advised(file);
  expect(pathsOf(fixes)).toContain(expectedPath);
  expect(fixes.flatMap(({ scenario }) => movedStations(file.scenario, scenario))).toEqual([]);
  expect(fixes.map(({ kind }) => kind)).toContain('insert');
  for (const fix of fixes) {
    expect(evaluate(parseScenario(fix.scenario)).outage).toBeRelativelyCloseTo(fix.outage, 1e-12);
    expect(fix.outage).toBeLessThanOrEqual(file.scenario.targetOutage);
    for (const { path, from, to } of fix.kind === 'input' ? fix.settings : []) {
      const { min, max } = findInputs(file.scenario, path)[0].practical;
      // The tropical platforms are under 20 km already, and may come part of the way up.
      expect(to >= Math.min(min, from) && to <= max, path).toBe(true);
    }
  }
});

it('asks for no more than is needed', () => {
  const file = design('triple-hop', { targetOutage: 1e-4 });
  const { to } = advised(file)
    .fixes.flatMap(({ settings }) => settings)
    .find(({ path }) => path.endsWith('opticalSnrDb'));
  expect(outageWith(file, { opticalSnrDb: to - 0.1 })).toBeGreaterThan(1e-4);
});

it('gives the closest steps and the floor when no single change will do', () => {
  const { fixes, partialSteps, floor } = advised(design('route', { targetOutage: 1e-6 }));
  expect(fixes).toEqual([]);
  expect(partialSteps.length).toBeGreaterThan(0);
  expect(floor.sentence).toContain('no outage under 2.0e-5');
});

it('repeats no warning, but tells of one that a fix brings to another hop', () => {
  const { fixes } = advised(design('triple-hop', { opticalSnrDb: 45 }));
  const warned = fixes.filter(({ cautions }) => cautions.some((caution) => caution.includes('diffraction')));
  expect(warned.map(({ action }) => action)).toEqual(['Insert a platform half way']);
  expect(fixes.length).toBeGreaterThan(1);
});

it.each([
  ['fixes', { laserPowerDbm: 13, cloudProbability: 0.2, cloudAboveTropopauseKm: 4 }],
  ['partialSteps', { laserPowerDbm: 15, targetOutage: 1e-5 }],
])('finds the same %s from a sample of the soundings as from all: %o', (list, values) => {
  const file = measuredDesign(200, { sinkKm: 0, climbKm: 0, stationKeepingKm: 0, ...values });
  // Only outage itself is sampled, so a copy of it is searched on every sounding.
  const [steered, exhaustive] = [OUTAGE, { ...OUTAGE }].map((metric) => advise(new Engine(), metric, file));
  const alterationsOf = (advice) => [...advice[list], ...advice.effects].map(({ alteration }) => alteration);
  expect(steered[list].length).toBeGreaterThan(3);
  expect(alterationsOf(steered)).toEqual(alterationsOf(exhaustive));
  const engine = new Engine();
  for (const { scenario, figure } of [...steered[list], ...steered.effects])
    expect(figure.bound).toBeRelativelyCloseTo(engine.measure(OUTAGE, scenario, file.soundings).bound, 1e-11);
});

it('advises on a metric that is better when higher', () => {
  // Both radio hops have 20 dB over their threshold, and 17 dB at the bound. The laser has 25 dB of light.
  const { figure, fixes } = advise(new Engine(), { ...LEAST_MARGIN, target: () => 19 }, design('triple-hop'));
  expect(figure.bound).toBe(17);
  expect(new Set(fixes.map(({ alteration }) => valuesOf(alteration)))).toEqual(
    new Set([
      { 'radioA.rfSnrDb': 22, 'radioB.rfSnrDb': 22 },
      { 'radioA.thresholdDb': -2, 'radioB.thresholdDb': -2 },
    ]),
  );
});
