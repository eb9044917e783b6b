import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import type { PlannedRadioLink } from '../../core/engine/links/planned-radio.ts';
import { moveBy } from '../../core/geometry/geodesic.ts';
import { lookAngles } from '../../core/geometry/look-angles.ts';
import { findRoot } from '../../core/math/search.ts';
import { weatherFade } from '../../core/radio/weather-fade.ts';
import { fluxDbwM2Mhz } from '../../core/spectrum/flux-density.ts';
import { bandsSummary, spectrumParts } from '../../presentation/views/spectrum.ts';
import { chain, changed, codesOf, example, lasers, messageOf, platform, station } from '../scenario/build.ts';
import { referenceRows } from '../support/reference.ts';

const engine = new Engine();
const hopAt = (latitudeDeg, longitudeDeg) =>
  chain([
    station('ground', { latitudeDeg, longitudeDeg }),
    platform('hap', { latitudeDeg: latitudeDeg + 0.3, longitudeDeg }),
  ]);
const [LONDON, DENVER, ALMATY] = [hopAt(51.5, 0), hopAt(39.7, -105), hopAt(43.2, 76.9)];
const bandWarnings = (scenario) => engine.warnings(scenario).filter(({ code }) => code.startsWith('band-'));
const wordsOf = (scenario) =>
  spectrumParts(engine.spectrum(scenario))
    .flatMap(({ sentences, notes }) => [...sentences, ...notes])
    .join(' ');

describe('warnings of the band', () => {
  it('has none for the examples, or for a new hop in any Region', () => {
    const scenarios = [
      ...['route', 'tropical', 'dateline', 'triple-hop'].map(example),
      LONDON,
      DENVER,
      ALMATY,
    ];
    expect(scenarios.flatMap(bandWarnings)).toEqual([]);
  });

  it.each([
    [
      DENVER,
      { downlinkFrequencyGhz: 25.875 },
      'band-direction',
      /in Region 2 .*No\. 5\.534A.* uplinks only\./,
    ],
    [
      LONDON,
      { downlinkFrequencyGhz: 25.875 },
      'band-direction',
      /No\. 5\.534A.* uplinks only, and only in Region 2/,
    ],
    [LONDON, { downlinkFrequencyGhz: 21.7 }, 'band-region', /not open in Region 1.*No\. 5\.530E.*Region 2/],
    [LONDON, { uplinkFrequencyGhz: 36 }, 'band-outside', /No\. 4\.23.*38–39\.5 GHz \(No\. 5\.550D\)/],
    [
      LONDON,
      { downlinkBandwidthMhz: 301 },
      'band-width',
      /301 MHz wide.*300 MHz of 31–31\.3 GHz \(No\. 5\.543B\)/,
    ],
    [LONDON, { downlinkFrequencyGhz: 28.05 }, 'band-national', /No\. 5\.537A.*24 named countries/],
    [LONDON, { downlinkFrequencyGhz: 38.9 }, 'band-overlap', /overlap by 100 MHz/],
    [
      ALMATY,
      { downlinkFrequencyGhz: 2.68, downlinkBandwidthMhz: 20 },
      'band-region',
      /fits if the station is in Region 1/,
    ],
  ])('names the rule that is not met: %#', (scenario, inputs, code, words) => {
    const warnings = bandWarnings(changed(scenario, inputs));
    expect(warnings).toMatchObject([{ code, message: expect.stringMatching(words) }]);
    expect(warnings[0].message).not.toMatch(/legal|lawful|undefined/i);
  });

  it('lets the two directions touch', () => {
    expect(bandWarnings(changed(LONDON, { downlinkFrequencyGhz: 39 }))).toEqual([]);
  });

  it('follows a stated Region, which changes no figure', () => {
    const [abroad, stated] = ['position', '2'].map((ituRegion) =>
      engine.nominalResult(changed(LONDON, { downlinkFrequencyGhz: 21.7, ituRegion })),
    );
    expect(codesOf(abroad)).toContain('band-region');
    expect(stated).toEqual({
      ...abroad,
      warnings: abroad.warnings.filter(({ code }) => code !== 'band-region'),
    });
  });

  it('notes a platform under 20 km', () => {
    expect(wordsOf(changed(LONDON, { altitudeKm: 19.9 }))).toContain('hap is at 19.9 km. No. 1.66A');
    expect(wordsOf(LONDON)).not.toContain('1.66A');
  });

  it('sums up the bands in a line', () => {
    expect(bandsSummary(engine.spectrum(changed(LONDON, { bandwidthMhz: 400 })))).toBe(
      '38.75 GHz up, 400 MHz wide (No. 5.550D: fits); 31.15 GHz down, 400 MHz wide (No. 5.543B: spills out of the band).',
    );
    expect(bandsSummary(engine.spectrum(example('triple-hop')))).toBeNull();
  });
});

it('loses little to the weather at 700 MHz, and says once that the methods start higher', () => {
  const low = changed(LONDON, { uplinkFrequencyGhz: 0.699, downlinkFrequencyGhz: 0.76, bandwidthMhz: 10 });
  const result = engine.nominalResult(low);
  expect(codesOf(result).filter((code) => /^band-|method/.test(code))).toEqual(['outside-radio-method']);
  expect(messageOf(result, 'outside-radio-method')).toContain('start at 1 GHz');
  // Each loss must carry on down from its value at 1 GHz, where the methods hold.
  const [below, within] = [low, changed(low, { uplinkFrequencyGhz: 1 })].map((scenario) => {
    const [link] = engine.links(scenario) as PlannedRadioLink[];
    const { fadePath } = link.directions[0];
    const { rainDb, cloudDb, scintillationDb } = weatherFade(fadePath).partsAt(0.001);
    return [fadePath.gasDb, rainDb, cloudDb, scintillationDb];
  });
  below.forEach((lossDb, index) => {
    expect(lossDb / within[index]).toBeGreaterThan(0.4);
    expect(lossDb / within[index]).toBeLessThan(1);
  });
});

describe('a downlink’s flux-density', () => {
  const site = { latitudeDeg: 45, longitudeDeg: 10, altitudeKm: 1.5 };
  const above = (distanceKm) => ({ ...moveBy(site, 70, distanceKm), altitudeKm: 20 });
  const distanceKm = findRoot((km) => lookAngles(site, above(km)).elevationDeg - 25, 1, 100, 1e-12);
  const tracked = changed(
    chain([
      station('ground', { latitudeDeg: 45, longitudeDeg: 10, heightM: 1500 }),
      platform('hap', above(distanceKm)),
    ]),
    {
      '.modem': 'dvb-s2',
      rollOff: 0.2,
      bandwidthMhz: 250,
      'hap.radio.radioPowerDbm': 10 * Math.log10(2000),
      'hap.radio.radioLossDb': 1,
      'hap.radio.dishDiameterM': 0.3,
      'hap.radio.dishEfficiency': 0.6,
    },
  );
  const fluxOf = (inputs) => engine.spectrum(changed(tracked, inputs)).radios[0].flux;

  it('agrees with vector geometry in Python, and so does its least margin', () => {
    const rows = referenceRows('flux-density.csv');
    const least = rows.pop();
    const { beam, leastMarginDb, masks } = fluxOf({});
    for (const row of rows) expect(fluxDbwM2Mhz(beam, row.arrival_deg)).toBeCloseTo(row.flux_dbw_m2_mhz, 6);
    expect(leastMarginDb).toBeCloseTo(least.margin_db, 6);
    expect(masks[0].arrivalDeg).toBeCloseTo(least.arrival_deg, 3);
    expect(wordsOf(tracked)).toContain('would exceed the limit if this point is abroad: by 15.79 dB');
    expect(bandWarnings(tracked)).toEqual([]);
  });

  it('counts both polarisations, and the downlink’s own bandwidth', () => {
    const { leastMarginDb } = fluxOf({});
    expect(fluxOf({ polarisation: 'dual-circular' }).leastMarginDb).toBeCloseTo(leastMarginDb, 9);
    expect(fluxOf({ downlinkBandwidthMhz: 25 }).leastMarginDb).toBeCloseTo(leastMarginDb - 10, 9);
  });

  it('follows a fixed beam, wherever its station is', () => {
    const { beam } = fluxOf({ 'hap.radio.steering': 'fixed', beamwidthDeg: 30, aimOffNadirDeg: 15 });
    // Straight down is the beam's edge, 18.5 km away.
    expect(fluxDbwM2Mhz(beam, 90)).toBeCloseTo(-109.91313886 + 30 - 3, 6);
  });

  it('is bounded by the EIRP in every direction where a data sheet says nothing of the beam', () => {
    const sheet = {
      'hap.radio.transmitGivenAs': 'eirp',
      'hap.radio.receiveGivenAs': 'g-over-t',
      eirpDbw: 30,
      '.modem': 'snr',
      heightM: 0,
    };
    expect(fluxDbwM2Mhz(fluxOf(sheet).beam, 30)).toBeCloseTo(-96.97, 2);
    expect(wordsOf(changed(tracked, sheet))).toContain(
      'might exceed the limit if this point is abroad: by up to',
    );
  });

  it('says which bands have no mask, and which have one that is not held', () => {
    expect(fluxOf({ downlinkFrequencyGhz: 28.05 })).toMatchObject({ leastMarginDb: null, masks: [] });
    expect(wordsOf(changed(tracked, { downlinkFrequencyGhz: 28.05 }))).toContain('there is no mask');
    expect(wordsOf(changed(tracked, { downlinkFrequencyGhz: 2.6, bandwidthMhz: 20 }))).toContain(
      'does not hold its masks',
    );
  });

  it('has none without line of sight', () => {
    expect(fluxOf({ 'hap.position.latitudeDeg': 55 })).toBeNull();
  });
});

describe('a laser’s eye hazard', () => {
  const oneWatt = changed(lasers({}), {
    laserPowerDbm: 32,
    opticsLossDb: 2,
    beamRadiusM: 0.02,
    divergenceUrad: 100,
    divergenceConvention: 'full-1/e2',
  });
  const hazardsOf = (inputs) => engine.spectrum(changed(oneWatt, inputs)).lasers;

  it.each([
    [850, 3550],
    [1064, 2221],
    [1550, 308],
  ])('reaches at %i nm for %i m', (wavelengthNm, distanceM) => {
    expect(hazardsOf({ wavelengthNm })[0].hazardDistanceM).toBeCloseTo(distanceM, 0);
  });

  it('is each transmitter’s own, and farther with binoculars', () => {
    const [weak, half] = hazardsOf({
      'hap0.optical.laserPowerDbm': 22,
      'hap1.optical.divergenceConvention': 'half-1/e2',
    });
    // 0.1 W peaks at 159 W/m², under the eye's 1000 and over the binoculars' 20: sqrt(0.01 / π - 0.0004) / 50e-6.
    expect(weak).toMatchObject({ name: 'hap0 → hap1', hazardDistanceM: 0 });
    expect(weak.binocularHazardDistanceM).toBeCloseTo(1055.1, 1);
    expect(half.hazardDistanceM).toBeCloseTo(308 / 2, 0);
  });

  it('takes the beam radius that follows from an aperture', () => {
    const [hazard] = hazardsOf({
      beamGivenAs: 'aperture',
      apertureConvention: '2w',
      transmitApertureM: 0.03,
    });
    // sqrt(0.002 / π - 0.015²) / 50e-6.
    expect(hazard.hazardDistanceM).toBeCloseTo(405.8, 1);
  });

  it.each([532, 1310, 10_000])('has no figure at %i nm', (wavelengthNm) => {
    const scenario = changed(oneWatt, { divergenceUrad: 500, wavelengthNm });
    expect(engine.spectrum(scenario).lasers[0]).toMatchObject({
      hazardDistanceM: null,
      binocularHazardDistanceM: null,
    });
    expect(wordsOf(scenario)).toContain('does not make other wavelengths safe');
  });
});
