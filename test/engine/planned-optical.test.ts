import { expect, it } from 'vitest';
import { evaluate } from '../../core/engine/engine.ts';
import { referenceRows } from '../support/reference.ts';
import { airOf, changed, codesOf, lasers, lineOf, valueOf } from '../scenario/build.ts';

const firstWay = (scenario) => evaluate(scenario).hops[0].directions[0];

/** About 48.3° the meridian's radius of curvature is the table's 6371 km. */
function scenarioOf(row) {
  return changed(lasers({ latitudeDeg: 48.3 - row.distance_km / 222 }), {
    fadingLaw: 'gamma-gamma',
    aerosol: 'none',
    windMps: row.wind_mps,
    'hap0.altitudeKm': row.tx_altitude_km,
    'hap1.altitudeKm': row.rx_altitude_km,
    distanceKm: row.distance_km,
    wavelengthNm: row.wavelength_nm,
    laserPowerDbm: row.tx_power_dbm,
    beamRadiusM: row.beam_radius_m,
    divergenceUrad: row.divergence_urad,
    jitterUrad: row.jitter_urad,
    sensitivityDbm: row.sensitivity_dbm,
    'hap1.apertureDiameterM': row.aperture_diameter_m,
    opticsLossDb: row.optics_loss_db / 2,
    sunKeepOutDeg: 0,
  });
}

it('agrees with optical-path.csv once the extinction is made the table’s', () => {
  for (const row of referenceRows('optical-path.csv')) {
    const scenario = scenarioOf(row);
    const surplusDb = row.expected_extinction_db + lineOf(firstWay(scenario), 'Extinction');
    const [hop] = evaluate(changed(scenario, { laserPowerDbm: row.tx_power_dbm - surplusDb })).hops;
    const [way] = hop.directions;
    expect(valueOf(hop, 'lowestAltitudeKm')).toBeCloseTo(row.expected_lowest_altitude_km, 2);
    expect(lineOf(way, 'Received')).toBeCloseTo(row.expected_received_dbm, 3);
    expect(way.plainOutage).toBeRelativelyCloseTo(row.expected_outage, 1e-2);
    expect(way.outage).toBeRelativelyCloseTo(row.expected_outage_at_most, 1e-2);
  }
});

it('has the checked extinction of a 505.5 km ray', () => {
  const scenario = changed(lasers({ latitudeDeg: 46 }), { distanceKm: 505.5 });
  expect(lineOf(firstWay(scenario), 'Extinction')).toBeCloseTo(-(0.049 + 0.109), 2);
  expect(lineOf(firstWay(changed(scenario, { aerosol: 'high-volcanic' })), 'Extinction')).toBeCloseTo(
    -21.55,
    1,
  );
  expect(lineOf(firstWay(changed(scenario, { addedLossDbPerKm: 0.01 })), 'Extinction')).toBeCloseTo(
    -5.213,
    2,
  );
});

it('gives one answer for each convention, and scales sensitivity with the rate', () => {
  const plain = changed(lasers({}), { jitterUrad: 15 });
  const { outage, marginDb } = firstWay(plain);
  const alike = [
    { divergenceConvention: 'half-1/e2', divergenceUrad: 40 },
    { divergenceConvention: 'fwhm', divergenceUrad: 80 / 1.69864 },
    { jitterConvention: 'radial', jitterUrad: 15 * Math.SQRT2 },
  ];
  for (const values of alike)
    expect(firstWay(changed(plain, values)).outage).toBeRelativelyCloseTo(outage, 1e-4);
  expect(firstWay(changed(plain, { dataRateGbps: 1 })).marginDb).toBeCloseTo(marginDb + 10, 9);
  expect(firstWay(changed(plain, { 'hap1.couplingLossDb': 3 })).marginDb).toBeCloseTo(marginDb - 3, 9);
  expect(firstWay(changed(plain, { 'hap0.couplingLossDb': 3 })).marginDb).toBe(marginDb);
});

it('is out when either direction is', () => {
  const { outage, directions } = evaluate(
    changed(lasers({}), { 'hap0.laserPowerDbm': 12, 'hap1.laserPowerDbm': 15 }),
  );
  const [out, back] = directions.map((way) => way.outage);
  expect(out).toBeGreaterThan(1.5 * back);
  expect(outage).toBeRelativelyCloseTo(1 - (1 - out) * (1 - back), 1e-12);
});

it('joins hops within a state before averaging over states', () => {
  const states = [
    { weight: 9, windMps: 5 },
    { weight: 1, windMps: 40 },
  ];
  const twoHops = (...air) =>
    evaluate(changed(lasers({ stepsKm: [300, 300], air: airOf(...air) }), { laserPowerDbm: 12 }));
  const { outage, hops } = twoHops(...states);
  expect(outage).toBeRelativelyCloseTo(
    0.9 * twoHops(states[0]).outage + 0.1 * twoHops(states[1]).outage,
    1e-9,
  );
  expect(outage).toBeLessThan(0.95 * (1 - (1 - hops[0].outage) * (1 - hops[1].outage)));
  expect(hops[0].states.map(({ share }) => share)).toEqual([0.9, 0.1]);
});

it('is out under cloud, once however many hops it blocks', () => {
  const air = airOf({ weight: 3 }, { weight: 1, cloudTopKm: 17 });
  const result = evaluate(
    changed(lasers({ stepsKm: [400, 400], air }), { fadingLaw: 'gamma-gamma', laserPowerDbm: 60 }),
  );
  expect(result.outage).toBeCloseTo(0.25, 9);
  expect(result).toMatchObject({ slowShare: 0.25, limit: { cause: 'high-cloud' } });
  expect(
    evaluate(changed(lasers({ stepsKm: [380], air }), { fadingLaw: 'gamma-gamma', laserPowerDbm: 60 }))
      .outage,
  ).toBeLessThan(1e-9);
});

it('is out when the Earth is in the way', () => {
  expect(evaluate(lasers({ stepsKm: [1020] }))).toMatchObject({ outage: 1, limit: { cause: 'horizon' } });
  expect(codesOf(evaluate(changed(lasers({ stepsKm: [900] }), { fadingLaw: 'gamma-gamma' })))).toEqual(
    expect.arrayContaining(['low-ray', 'no-cloud-set', 'past-saturation']),
  );
});

it('loses 9.8e-4 to the Sun from east to west, and nothing from south to north', () => {
  const sunlit = (place) =>
    evaluate(
      changed(lasers({ stepsKm: [100], ...place }), {
        sunKeepOutDeg: 2,
        laserPowerDbm: 50,
        fadingLaw: 'gamma-gamma',
      }),
    );
  const eastward = sunlit({ latitudeDeg: 0, longitudeDeg: 179.6, bearingDeg: 90 });
  expect(eastward.outage).toBeRelativelyCloseTo(9.8e-4, 1e-2);
  expect(eastward.limit.cause).toBe('sun');
  expect(sunlit({}).outage).toBeLessThan(1e-20);
});

it('takes a boresight error off the margin, with jitter or without', () => {
  const aimed = changed(lasers({}), { windMps: 0, laserPowerDbm: 25, fadingLaw: 'gamma-gamma' });
  // An error of the half angle, 40 µrad, leaves 1/e² of the light.
  for (const jitterUrad of [0, 5]) {
    const { marginDb } = firstWay(changed(aimed, { jitterUrad, boresightUrad: 40 }));
    expect(firstWay(aimed).marginDb - marginDb).toBeCloseTo(8.686, 1);
  }
  const astray = evaluate(changed(aimed, { jitterUrad: 1, boresightUrad: 120 }));
  expect(astray.slowShare).toBe(1);
  expect(astray.hops[0].causes[1]).toMatchObject({
    cause: 'pointing',
    outageWithout: evaluate(changed(aimed, { jitterUrad: 0 })).outage,
  });
});

it('warns of a ray that is clear of the cloud set, but not of the cloud usual at its latitude', () => {
  const warns = (latitudeDeg, ...states) =>
    codesOf(evaluate(lasers({ latitudeDeg, stepsKm: [550], air: airOf(...states) }))).includes(
      'no-cloud-set',
    );
  expect(warns(50, { cloudTopKm: null })).toBe(false);
  expect(warns(-5, { cloudTopKm: null })).toBe(true);
  expect(warns(-5, { cloudTopKm: 11 }, { cloudTopKm: 16, weight: 0 })).toBe(true);
  expect(warns(-5, { cloudTopKm: 11 }, { cloudTopKm: 16 })).toBe(false);
});

it('warns of a sensitivity under one photon a bit', () => {
  // 1e10 photons a second of 1.2816e-19 J are -58.92 dBm.
  const codesAt = (sensitivityDbm) =>
    codesOf(evaluate(changed(lasers({}), { sensitivityDbm, dataRateGbps: 1 })));
  expect(codesAt(-59)).toContain('under-one-photon');
  expect(codesAt(-58.9)).not.toContain('under-one-photon');
});
