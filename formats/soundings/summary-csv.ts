import type { CsvRow } from '../csv-writer.ts';
import type { ReadSounding } from './read.ts';
import { gridValueAt } from '../../core/weather/height-grid.ts';
import {
  freezingHeightM,
  rmsWindMps,
  tropopauseHeightM,
  windSpeedMpsAt,
} from '../../core/weather/sounding-features.ts';
import { gridAir, gridCn2, gridLayers } from '../../core/weather/sounding-layers.ts';

export const SOUNDING_SUMMARY_COLUMNS = [
  'file',
  'format',
  'index',
  'station',
  'time',
  'levels',
  'top_m',
  'wind_20km_ms',
  'rms_wind_5_20km_ms',
  'zero_c_height_m',
  'tropopause_m',
  'cn2_dewan_15km',
  'cn2_hmnsp99_15km',
  'cn2_dewan_20km',
  'cn2_hmnsp99_20km',
] as const;

/** One cell for each column, null where the sounding cannot tell. Heights are geopotential, as in the file. */
export function soundingSummaryRow(
  fileName: string,
  { format, index, fullLevels, sounding }: ReadSounding,
): CsvRow {
  const tropopauseM = tropopauseHeightM(sounding);
  const [air, layers] = [gridAir(sounding), gridLayers(sounding)];
  const cn2Grids = [gridCn2(air, layers, tropopauseM, 'dewan'), gridCn2(air, layers, tropopauseM, 'hmnsp99')];
  return [
    fileName,
    format,
    index,
    sounding.station,
    sounding.time,
    fullLevels,
    sounding.air.geopotentialHeightsM.at(-1)!,
    windSpeedMpsAt(sounding, 20_000),
    rmsWindMps(sounding),
    freezingHeightM(sounding),
    tropopauseM,
    ...[15_000, 20_000].flatMap((heightM) => cn2Grids.map((grid) => gridValueAt(grid, heightM) ?? null)),
  ];
}
