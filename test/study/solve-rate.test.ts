import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { METRICS, OUTAGE } from '../../core/engine/metric.ts';
import { runInPlace } from '../../core/study/search/jobs.ts';
import { reviewSolution, solve } from '../../core/study/solve.ts';
import {
  solutionChart,
  solutionHeadline,
  solutionSentences,
  solveAnswer,
} from '../../presentation/views/solution.ts';
import { chain, changed, platform, station } from '../scenario/build.ts';
import { design } from './designs.ts';

/** Of EN 302 307-1's MODCODs, with a roll-off of 0.2. */
const rateMbps = (bitsPerSymbol, bandwidthMhz = 250) => (bitsPerSymbol * bandwidthMhz) / 1.2;

function solved(file, metricId, request) {
  const [engine, metric] = [new Engine(), METRICS[metricId]];
  const found = solve(engine, metric, file, request);
  const review = runInPlace({ ...file, engine, metric }, reviewSolution(found, metric));
  const answer = solveAnswer(request.name, found, review, metricId);
  return { ...answer.solution, answered: answer, text: solutionSentences(answer.solution).join(' ') };
}

const resultWith = ({ scenario }, values = {}) => new Engine().nominalResult(changed(scenario, values));

describe('solving for the required rate', () => {
  it.each([
    ['DVB-S2', { radioPowerDbm: 0 }, 'step'],
    ['the 3GPP bound', { radioPowerDbm: 0, modem: '3gpp-nr' }, 'crossing'],
    ['equipment with margin to spare', {}, 'step'],
  ])('gives the verdict’s rate at the target on %s', (_, values, answer) => {
    const file = design('route', values);
    const solution = solved(file, 'outage', { name: 'requiredRateMbps' });
    expect(solution).toMatchObject({ reached: true, answer, side: 'most' });
    expect(solution.value).toBe(resultWith(file).rate.atTargetMbps);
    expect(solution.rounded.value).toBeLessThanOrEqual(solution.value);
    const verdictAt = (requiredRateMbps) => resultWith(file, { requiredRateMbps }).verdict;
    expect([solution.value, solution.rounded.value].map(verdictAt)).toEqual(['met', 'met']);
    expect(verdictAt(1.00001 * solution.value)).not.toBe('met');
  });

  it('calls Shannon’s limit a ceiling', () => {
    const file = design('route', { modem: 'snr', requiredSnrDb: 0 });
    expect(solutionHeadline(solved(file, 'outage', { name: 'requiredRateMbps' }))).toBe(
      'Required rate: at most 250 Mbit/s',
    );
  });
});

describe('solving for a wanted rate', () => {
  it('needs the power at which the outage at that rate meets its target, and never says outage', () => {
    const solution = solved(design('route'), 'rateAtTarget', { name: 'radioPowerDbm', target: 800 });
    const byOutage = solve(new Engine(), OUTAGE, design('route', { requiredRateMbps: 800 }), {
      name: 'radioPowerDbm',
    });
    expect(solution.value).toBeCloseTo(byOutage.value, 5);
    expect(solution).toMatchObject({ answer: 'step', side: 'least', target: 800 });
    expect(solution.figure.bound).toBeCloseTo(rateMbps(3.951571), 9);
    expect(solution.figureBeyond.bound).toBeCloseTo(rateMbps(3.703295), 9);
    expect(solution.answered.scenario.requiredRateMbps).toBe(500);
    const { warnings, answered, ...said } = solution;
    expect(JSON.stringify([said, solutionChart(answered, false)])).not.toMatch(/outage/i);
  });

  it('finds the bandwidth that a mean rate takes', () => {
    const solution = solved(design('route'), 'meanRate', { name: 'bandwidthMhz', target: 100, to: 250 });
    // All but about 1e-4 of the year is spent in the top MODCOD.
    expect(solution.value / (100 / rateMbps(4.453027, 1))).toBeCloseTo(1, 3);
    expect(solution.rounded.figure.bound).toBeGreaterThanOrEqual(100);
  });

  it('gives the best to be had where the rate is out of reach', () => {
    const solution = solved(design('route'), 'rateAtTarget', { name: 'radioPowerDbm', target: 2000 });
    expect(solution).toMatchObject({ reached: false, answer: 'plateau', side: 'least' });
    expect(solution.figure.bound).toBeCloseTo(rateMbps(4.453027), 9);
    expect(
      resultWith(design('route'), { radioPowerDbm: solution.value - 0.01 }).rate.atTargetMbps,
    ).toBeLessThan(920);
    expect(solution.text).toContain('was found to meet the target of 2 Gbit/s');
  });

  it('finds a step that is narrower than its samples', () => {
    // The rate peaks with a fixed beam aimed at the station, where a mode is made to close by 1e-5 dB.
    const angle = (0.13 * Math.PI) / 180;
    const aimDeg =
      (Math.atan2(6378.137 * Math.sin(angle), 6398.137 - 6378.137 * Math.cos(angle)) * 180) / Math.PI;
    const nodes = [
      station('ground', { latitudeDeg: 0, longitudeDeg: 0.13 }),
      platform('hap', { latitudeDeg: 0, longitudeDeg: 0 }),
    ];
    const base = changed(chain(nodes), {
      modem: 'dvb-s2',
      bandwidthMhz: 250,
      requiredRateMbps: 600,
      'hap.radio.steering': 'fixed',
      'hap.aimAzimuthDeg': 90,
    });
    const fileWith = (values) => ({ scenario: changed(base, values), soundings: new Map() });
    const aimed = fileWith({ 'hap.aimOffNadirDeg': aimDeg });
    const file = fileWith({
      radioPowerDbm: solve(new Engine(), OUTAGE, aimed, { name: 'radioPowerDbm' }).value + 1e-5,
    });
    const request = { name: 'hap.aimOffNadirDeg', optimise: true };
    const solution = solved(file, 'rateAtTarget', request);
    expect(solution.figure.bound).toBeGreaterThanOrEqual(600);
    expect(solution.value).toBeCloseTo(aimDeg, 0);
  });

  it('needs a target unless the best is asked for, and refuses a metric that does not apply', () => {
    const file = { ...design('route'), scenario: { ...design('route').scenario, requiredRateMbps: null } };
    const request = { name: 'bandwidthMhz', from: 10, to: 20 };
    expect(() => solved(file, 'meanRate', request)).toThrow('has no target');
    expect(() => solved(file, 'meanRate', { ...request, target: -1 })).toThrow('aim above 0');
    expect(() => solved(design('triple-hop'), 'meanRate', { name: 'kDb' })).toThrow('no bandwidth');
    const best = solved(file, 'meanRate', { ...request, optimise: true });
    expect(best).toMatchObject({ answer: 'maximum', value: 20, target: null });
    expect(best.text).toContain('The highest mean rate is here: 74.2 Mbit/s. This is where the search ends.');
  });
});
