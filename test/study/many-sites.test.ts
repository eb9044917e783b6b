import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { bareSite } from '../../core/scenario/look-ups.ts';
import { NO_SOUNDINGS } from '../../core/scenario/scenario.ts';
import { joinedFindings, scenarioNotes, servingHops, studySites } from '../../core/study/many-sites.ts';
import { siteCsvRows, sitesSummary, sortedSites } from '../../presentation/views/many-sites.ts';
import { chain, changed, example, platform, station } from '../scenario/build.ts';
import { placesWith } from '../support/places.ts';
import { referenceRows } from '../support/reference.ts';

const places = placesWith();
const engine = new Engine(undefined, places);
const route = example('route');

const at = (name, latitudeDeg, longitudeDeg, heightM = null) => ({
  name,
  row: null,
  latitudeDeg,
  longitudeDeg,
  heightM,
});
const CROYDON = at('Croydon', 51.372, -0.099);
const MEAUX = at('Meaux', 48.96, 2.879);
const OXFORD = at('Oxford', 51.752, -1.258);
const NANCY = at('Nancy', 48.692, 6.184);
const MADRID = at('Madrid', 40.417, -3.704);

const study = (scenario, candidates, { hopId = undefined, on = places } = {}) =>
  studySites(engine, on, {
    scenario,
    soundings: NO_SOUNDINGS,
    hops: servingHops(scenario, hopId),
    candidates,
  });

const withLondon = (part, values) => ({
  ...route,
  nodes: route.nodes.with(0, { ...route.nodes[0], [part]: { ...route.nodes[0][part], ...values } }),
});

describe('a site’s row', () => {
  it.each([
    ['an adaptive modem', route],
    [
      'one required SNR and no required rate',
      { ...changed(route, { '.modem': 'snr' }), requiredRateMbps: null },
    ],
  ])('is the result of the scenario with its station put there, with %s', async (_, scenario) => {
    const site = fc.record({
      latitudeDeg: fc.double({ min: 47.5, max: 53, noNaN: true }),
      longitudeDeg: fc.double({ min: -2, max: 4, noNaN: true }),
      heightM: fc.option(fc.integer({ min: 0, max: 2000 })),
    });
    const property = fc.asyncProperty(site, async ({ heightM, ...place }) => {
      const [row] = study(scenario, [{ name: 'Site', row: 2, heightM, ...place }]).sites;
      const there = bareSite({ ...place, ...(heightM !== null && { heightM }) });
      const nodes = scenario.nodes.map((node) => (node.id === row.stationId ? { ...node, ...there } : node));
      const result = new Engine(undefined, places).nominalResult({ ...scenario, nodes });
      const hop = result.hops.find(({ id }) => id === row.hopId);
      const valueOf = (wanted) => hop.values.find(({ key }) => key === wanted).value;
      const { heightM: height, rainRateMmH } = result.sites.find(({ nodeId }) => nodeId === row.stationId);

      expect(row.hop.outage).toBeRelativelyCloseTo(hop.outage, 1e-12);
      expect(row.chain.outage).toBeRelativelyCloseTo(result.outage, 1e-12);
      expect(row.rates.meanMbps).toBeCloseTo(result.rate.meanMbps, 9);
      expect(row.rates.atTargetMbps).toBeCloseTo(result.rate.atTargetMbps, 9);
      expect(row).toMatchObject({
        verdict: result.verdict,
        chain: { isBound: result.isBound },
        rates: { isCeiling: result.rate.isCeiling },
        limit: { hopId: result.limit.hopId, cause: result.limit.cause },
        rainCheck: { survives: result.estimates.rainCheck.survives },
        distanceKm: valueOf('groundDistanceKm'),
        heightM: height,
        rainRateMmH,
      });
    });
    await fc.assert(property, { numRuns: 15, seed: 12 });
  });

  it('has GeographicLib’s elevation and azimuth', () => {
    const rows = referenceRows('geometry.csv').filter(
      ({ from_height_m: from, to_height_m: to }) => from >= 0 && from <= 6000 && to >= 8000 && to <= 30_000,
    );
    expect(rows.length).toBeGreaterThan(5);
    for (const row of rows) {
      const above = {
        latitudeDeg: row.to_lat_deg,
        longitudeDeg: row.to_lon_deg,
        altitudeKm: row.to_height_m / 1000,
      };
      const scenario = chain([station('a', { latitudeDeg: 0, longitudeDeg: 0 }), platform('p', above)]);
      const [site] = study(scenario, [
        at('Site', row.from_lat_deg, row.from_lon_deg, row.from_height_m),
      ]).sites;
      expect(site.elevationDeg).toBeCloseTo(row.expected_elevation_deg, 3);
      if (row.expected_azimuth_deg !== null) expect(site.azimuthDeg).toBeCloseTo(row.expected_azimuth_deg, 3);
    }
  });

  it('takes neither the station’s rain, height nor horizon', () => {
    const { sites } = study(route, [CROYDON]);
    expect(study(withLondon('climate', { rainRateMmH: 150 }), [CROYDON]).sites).toEqual(sites);
    expect(
      study(withLondon('position', { heightM: 3000, horizon: { mask: [[0, 85]] } }), [CROYDON]).sites,
    ).toEqual(sites);
    expect(sites[0]).toMatchObject({
      heightM: { source: 'estimated' },
      rainRateMmH: { source: 'estimated' },
    });
  });

  it('takes the rain of ITU’s map, where there is one', () => {
    const on = placesWith({ rainRateMmH: { title: 'ITU-R P.837-7', valueAt: () => 42 } });
    expect(study(route, [CROYDON], { on }).sites[0].rainRateMmH).toMatchObject({
      value: 42,
      source: 'mapped',
    });
  });

  it('says why it is out of sight, by the station’s least elevation too', () => {
    const { sites, warnings } = study(withLondon('position', { leastElevationDeg: 20 }), [MADRID, OXFORD]);
    expect(
      sites.map(({ isInSight, verdict, limit, rates }) => [isInSight, verdict, limit.cause, rates.meanMbps]),
    ).toEqual([
      [false, 'missed', 'horizon', 0],
      [false, 'missed', 'low-elevation', 0],
    ]);
    expect(warnings).toEqual([]);
  });

  it('has the 3GPP share of places in sight only where the hop has an environment', () => {
    // TR 38.811 table 6.6.1-1: dense urban, at 90°.
    const under = at('Under', 51.36, 0.02);
    const dense = { ...changed(route, { kSource: '3gpp', environment: 'dense-urban' }), targetOutage: 0.1 };
    expect(study(dense, [under], { hopId: 'radioA' }).sites[0].lineOfSightShare).toBeCloseTo(0.981, 6);
    expect(sitesSummary({ ...dense, ...study(dense, [under]), hops: [], notes: [] }).headline).toContain(
      '98 % of such places',
    );
    expect(study(route, [under]).sites[0].lineOfSightShare).toBeNull();
  });
});

describe('the platform that serves a site', () => {
  const servedBy = (...args: Parameters<typeof study>) => study(...args).sites.map(({ hopId }) => hopId);

  it('is the best, or the highest where none is in sight, unless a hop is chosen', () => {
    expect(servedBy(route, [CROYDON, MEAUX, MADRID])).toEqual(['radioA', 'radioB', 'radioB']);
    expect(servedBy(route, [CROYDON, MEAUX], { hopId: 'radioB' })).toEqual(['radioB', 'radioB']);
  });

  it('is the one with less outage, although the other is higher', () => {
    const between = at('Channel', 50.3, 1);
    expect(servedBy(route, [between])).toEqual(['radioA']);
    expect(servedBy(withLondon('radio', { radioPowerDbm: 0 }), [between])).toEqual(['radioB']);
  });

  it('is never a relay with no radio hop, and a note says so', () => {
    const place = (longitudeDeg) => ({ latitudeDeg: 45, longitudeDeg });
    const relayed = chain([
      station('a', place(0)),
      platform('p', place(0)),
      platform('Relay', place(2)),
      platform('q', place(5)),
      station('b', place(5)),
    ]);
    expect(study(relayed, [at('Under the relay', 45, 2)]).sites[0].platformName).toBe('p');
    expect(scenarioNotes(relayed)).toEqual([expect.stringContaining('No site is served by Relay.')]);
  });
});

it('gives each kind of warning once, however the list is split', () => {
  const scenario = changed(route, { kSource: '3gpp' });
  const candidates = Array.from({ length: 12 }, (_, index) => at(`Site ${index}`, 51.3, index / 20));
  const whole = study(scenario, candidates);
  const ofOwnHop = whole.warnings.filter(
    ({ code, hopId }) => code === '3gpp-line-of-sight' && hopId === 'radioA',
  );
  expect(ofOwnHop).toMatchObject([{ siteName: 'Site 0', siteCount: 12 }]);
  expect(
    joinedFindings([candidates.slice(0, 5), candidates.slice(5)].map((some) => study(scenario, some))),
  ).toEqual(whole);
});

describe('a list of results', () => {
  const findings = study(route, [OXFORD, NANCY, CROYDON, at('Under', 51.36, 0.02)]);
  const namesBy = (by, isDescending) =>
    sortedSites(findings.sites, { by, isDescending }).map(({ name }) => name);

  it('sorts either way, with what has no value last', () => {
    expect(namesBy('elevation', false)).toEqual(['Nancy', 'Oxford', 'Croydon', 'Under']);
    expect(namesBy('hopAvailability', true).slice(2)).toEqual(['Oxford', 'Nancy']);
    expect([false, true].map((way) => namesBy('azimuth', way).at(-1))).toEqual(['Under', 'Under']);
  });

  it('is summed up with the verdicts that rest on estimates', () => {
    expect(sitesSummary({ ...route, ...findings, hops: [], notes: [] })).toEqual({
      headline: '3 of 4 sites meet the target from end to end; 1 of those rests on estimated rain.',
      rest: '1 misses it, of which 1 is out of sight.',
    });
    const [header, oxford] = siteCsvRows(findings.sites);
    expect(oxford[header.indexOf('Verdict survives the rain’s likely error')]).toBe('no');
  });
});
