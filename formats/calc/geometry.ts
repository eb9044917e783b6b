import { lookAngles } from '../../core/geometry/look-angles.ts';
import { traceRay } from '../../core/geometry/ray.ts';
import { numberInput, defineModel } from './model.ts';

const positionInputs = <End extends string>(end: End) => [
  numberInput(`${end}_lat_deg`, -90, 90, 'Latitude, north positive'),
  numberInput(`${end}_lon_deg`, -360, 360, 'Longitude, east positive'),
  numberInput(`${end}_height_m`, -1000, 100_000, 'Height above the ellipsoid'),
];

export const geometryModel = defineModel({
  name: 'geometry',
  summary: 'Range, look angles and lowest point of a straight line on WGS84',
  inputs: [...positionInputs('from'), ...positionInputs('to')],
  outputs: ['range_km', 'elevation_deg', 'azimuth_deg', 'lowest_altitude_km'],
  compute(row, warn) {
    const position = (end: 'from' | 'to') => ({
      latitudeDeg: row[`${end}_lat_deg`],
      longitudeDeg: row[`${end}_lon_deg`],
      altitudeKm: row[`${end}_height_m`] / 1000,
    });
    const [from, to] = [position('from'), position('to')];
    const { rangeKm, elevationDeg, azimuthDeg } = lookAngles(from, to);
    const { lowestAltitudeKm } = traceRay(from, to);
    if (azimuthDeg === null) warn('The points share a vertical, so there is no azimuth.');
    if (lowestAltitudeKm < Math.min(0, from.altitudeKm, to.altitudeKm))
      warn('The line passes through the Earth.');
    return {
      range_km: rangeKm,
      elevation_deg: rangeKm === 0 ? null : elevationDeg,
      azimuth_deg: azimuthDeg,
      lowest_altitude_km: lowestAltitudeKm,
    };
  },
});
