import { lookUpClimate, lookUpHeight } from '../../core/places/look-up.ts';
import { defineModel, numberInput } from './model.ts';

const LIST = new Intl.ListFormat('en-GB');

export const siteModel = defineModel({
  name: 'site',
  summary:
    'height and radio climate at a position, from ITU’s maps where they have been added and estimated otherwise',
  inputs: [
    numberInput('latitude_deg', -90, 90, 'Latitude, north positive'),
    numberInput('longitude_deg', -180, 360, 'Longitude, east positive'),
  ],
  outputs: ['height_m', 'r001_mm_h', 'rain_height_km', 'temperature_c', 'n_wet'],
  compute(row, warn, { places }) {
    const place = { latitudeDeg: row.latitude_deg, longitudeDeg: row.longitude_deg };
    const height = lookUpHeight(places, place);
    const climate = lookUpClimate(places, { ...place, heightM: height.value });
    const found = {
      height_m: height,
      r001_mm_h: climate.rainRateMmH,
      rain_height_km: climate.rainHeightKm,
      temperature_c: climate.temperatureC,
      n_wet: climate.wetRefractivity,
    };
    const estimated = Object.entries(found).flatMap(([column, { source }]) =>
      source === 'estimated' ? column : [],
    );
    if (estimated.length > 0)
      warn(`${LIST.format(estimated)} ${estimated.length > 1 ? 'are estimates' : 'is an estimate'}.`);
    const values = Object.entries(found).map(([column, { value }]) => [column, value]);
    return Object.fromEntries(values) as Record<keyof typeof found, number>;
  },
});
