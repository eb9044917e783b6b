import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { exactly } from '../../core/math/figure.ts';
import { solve } from '../../core/study/solve.ts';
import { solutionHeadline, solutionSentences, solveAnswer } from '../../presentation/views/solution.ts';
import { LEAST_MARGIN } from '../support/least-margin.ts';
import { referenceRows } from '../support/reference.ts';
import { design, outageWith, reviewOf } from './designs.ts';

function solved(file, name, request = {}) {
  const solution = solve(new Engine(), OUTAGE, file, { name, ...request });
  return solveAnswer(name, solution, reviewOf(file, solution)).solution;
}
const words = (solution) => solutionSentences(solution).join(' ');
const steps = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

describe('solving for a target', () => {
  const [paper] = referenceRows('triple-hop.csv');

  it.each([
    'optical_snr_db',
    'distance_km',
    'altitude_km',
    'wind_mps',
    'aperture_diameter_m',
    'jitter_m',
    'k_db',
  ])('finds the %s of the reference table again from its outage', (name) => {
    const file = design('triple-hop', { targetOutage: paper.expected_outage, [name]: 1.1 * paper[name] });
    expect(solved(file, name).value).toBeRelativelyCloseTo(paper[name], 1e-5);
  });

  it.each([
    ['laserPowerDbm', 'least', -0.01],
    ['distanceKm', 'most', 0.1],
    ['jitterUrad', 'most', 0.01],
    ['rainRateMmH', 'most', 0.1],
  ])('gives the edge of %s, which meets the target exactly and rounded', (name, side, further) => {
    const file = design('route', { targetOutage: 1e-4, requiredRateMbps: 100 });
    const { value, outage, rounded, ...solution } = solved(file, name);
    expect(solution).toMatchObject({ reached: true, side, floor: null });
    expect(outageWith(file, { [name]: value })).toBe(outage);
    expect(outage).toBeLessThanOrEqual(1e-4);
    expect(outageWith(file, { [name]: rounded.value })).toBeLessThanOrEqual(1e-4);
    expect(outageWith(file, { [name]: value + further })).toBeGreaterThan(1e-4);
  });

  it.each([
    ['divergenceUrad', 'route', { jitterUrad: 20, laserPowerDbm: 36, divergenceUrad: 5000 }, 2e-4, 60, 600],
    ['beamRadiusM', 'triple-hop', {}, 1e-4, 0.02, 0.8],
    ['hapB.position.longitudeDeg', 'route', { 'hapB.position.longitudeDeg': -100 }, 1e-3, -2, 7],
  ])('finds both sides of the window in %s', (name, exampleName, values, targetOutage, low, high) => {
    const file = design(exampleName, { targetOutage, ...values });
    const solution = solved(file, name);
    expect(solution.ranges).toMatchObject([{ fromKind: 'crossing', toKind: 'crossing' }]);
    const [{ from, to }] = solution.ranges;
    const meets = (value) => outageWith(file, { [name]: value }) <= targetOutage;
    const grid = steps(low, high, 60);
    expect(grid.filter(meets)).toEqual(grid.filter((value) => value >= from && value <= to));
    const shown = /met from (\S+) to ([\d.]+)/.exec(words(solution)).slice(1).map(Number);
    expect([solution.value, ...shown].map(meets)).toEqual([true, true, true]);
  });

  it('stops on the safe side of a step, where a ray meets the cloud', () => {
    const file = design('tropical', { targetOutage: 5e-3 });
    const { answer, value, outage, outageBeyond } = solved(file, 'distanceKm');
    expect(answer).toBe('step');
    expect(outage).toBeLessThan(4e-3);
    expect(outageWith(file, { distanceKm: value + 0.001 })).toBeRelativelyCloseTo(outageBeyond, 1e-3);
    expect(outageBeyond).toBeGreaterThan(1e-2);
  });

  it('does not offer a spot so small that the formulas fail', () => {
    const solution = solved(design('triple-hop', { targetOutage: 1e-4 }), 'spotRadiusM');
    expect(solution.value).toBeGreaterThan(0.3);
    expect(words(solution)).toContain('cannot be trusted');
  });

  it('keeps to a given range, and says when all of it will do', () => {
    const solution = solved(design('route'), 'laserPowerDbm', { from: 40, to: 35 });
    expect(solution).toMatchObject({ answer: 'everywhere', value: 35 });
    expect(words(solution)).toContain('met from 35 to 40 dBm');
    expect(() => solved(design('route'), 'laserPowerDbm', { to: 900 })).toThrow('-30 to 60 dBm');
    expect(() => solved(design('route'), 'divergenceUrad', { from: 1, to: 2 })).toThrow('valid design');
  });
});

describe('a target out of reach', () => {
  it('names the hop that sets the floor', () => {
    const solution = solved(design('triple-hop', { targetOutage: 1e-6 }), 'opticalSnrDb');
    expect(solution).toMatchObject({ reached: false, floor: { hopId: 'radioA' } });
    // Two radio hops of triple-hop.csv.
    expect(solution.outage).toBeRelativelyCloseTo(2 * 7.790937154e-6, 2e-4);
    expect(solutionHeadline(solution)).toContain('misses the target');
  });

  it('cannot show two rainy stations under 2e-5', () => {
    const solution = solved(
      design('route', { targetOutage: 1e-6, laserPowerDbm: 45, fadingLaw: 'gamma-gamma' }),
      'radioPowerDbm',
    );
    expect(solution).toMatchObject({ reached: false, isBound: true, floor: { cause: 'rain-model' } });
    expect(solution.outage).toBeRelativelyCloseTo(2e-5, 2e-4);
    expect(words(solution)).toContain('2 rainy stations no outage under 2.0e-5');
  });
});

describe('minimising', () => {
  it('finds a divergence that no other beats', () => {
    const file = design('route', { jitterUrad: 25 });
    const solution = solved(file, 'divergenceUrad', { optimise: true });
    expect(solution).toMatchObject({ answer: 'minimum', heldBy: null });
    const others = steps(50, 400, 140).map((divergenceUrad) => outageWith(file, { divergenceUrad }));
    expect(solution.outage).toBeLessThanOrEqual(Math.min(...others));
  });

  it('says when the diffraction limit stops it', () => {
    const solution = solved(design('route', { fadingLaw: 'gamma-gamma' }), 'divergenceUrad', {
      optimise: true,
    });
    expect(solution.value).toBeRelativelyCloseTo((2 * 1.55) / (Math.PI * 0.02), 1e-3);
    expect(words(solution)).toContain('physically impossible');
  });

  it('leaves alone an input that makes no difference', () => {
    expect(solved(design('route'), 'sinkKm', { optimise: true })).toMatchObject({ answer: 'flat', value: 1 });
  });
});

describe('any metric', () => {
  // The laser has 30 dBm, less 2 dB at each end, against -38 dBm at 10 Gbit/s: 64 dB, and 61 dB at the bound.
  const laserOnly = (metric) => ({ ...metric, measure: (links) => metric.measure(links.slice(1, 2)) });
  const margin = { ...laserOnly(LEAST_MARGIN), target: () => 55 };
  const solveFor = (metric, request) => solve(new Engine(), metric, design('route'), request);

  it.each([
    ['laserPowerDbm', 'least', 24],
    ['opticsLossDb', 'most', 5],
    ['dataRateGbps', 'most', 10 * 10 ** 0.6],
  ])('brings the safe bound of a margin in dB to its target by %s', (name, side, value) => {
    const solution = solveFor(margin, { name });
    expect(solution).toMatchObject({ reached: true, answer: 'crossing', side, target: 55 });
    expect(solution.value).toBeRelativelyCloseTo(value, 1e-5);
    expect(solution.figure.estimate).toBeCloseTo(58, 4);
    expect(solution.rounded.figure.bound).toBeGreaterThanOrEqual(55);
  });

  it('finds a crossing at a target of zero', () => {
    const solution = solveFor({ ...margin, target: () => 0 }, { name: 'opticsLossDb' });
    expect(solution.answer).toBe('crossing');
    expect(solution.value).toBeCloseTo(32.5, 6);
  });

  it('gives the highest figure where the target is out of reach', () => {
    const solution = solveFor({ ...margin, target: () => 100 }, { name: 'laserPowerDbm' });
    expect(solution).toMatchObject({ reached: false, value: 60, heldBy: 'end', figure: { bound: 91 } });
  });

  it('solves a probability that is better when higher', () => {
    // A Rayleigh channel is up with a chance of exp(-1 / margin).
    const up = ({ estimate }) => exactly(Math.exp(-(10 ** (-estimate / 10))));
    const availability = {
      ...margin,
      scale: 'probability',
      target: () => 0.99999,
      measure: (links) => ({ ...up(margin.measure(links)), hops: [] }),
    };
    const { answer, value } = solveFor(availability, { name: 'laserPowerDbm' });
    expect(answer).toBe('crossing');
    expect(value).toBeCloseTo(-10 * Math.log10(-Math.log(0.99999)) - 34, 5);
  });
});
