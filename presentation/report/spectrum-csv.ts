// A row for each direction of a planned hop: a radio's band and flux density, or a laser's eye hazard.
import type { BandUse, FluxResult, LaserHazard, RadioSpectrum } from '../../core/engine/spectrum-result.ts';
import { rangeLabel } from '../../core/spectrum/fit.ts';
import { footnotesLabel } from '../../core/spectrum/labels.ts';
import type { CsvCell, CsvRow } from '../../formats/csv-writer.ts';
import { exceededOutToKm, fitLabel, linkName, ownBands, spectrumOfHop } from '../views/spectrum.ts';
import type { ReportedScenario } from './subject.ts';

const BAND_HEADER = ['Frequency (GHz)', 'Bandwidth (MHz)', 'Region', 'Band', 'Footnote', 'Fit'];
const FLUX_HEADER = [
  ...['Least flux-density margin (dB)', 'Margin is a lower bound', 'At arrival angle (°)', 'Protecting'],
  'Over the limit out to (km)',
];
const HAZARD_HEADER = ['Wavelength (nm)', 'Power out (W)', 'Hazard distance (m)', 'With binoculars (m)'];

export const SPECTRUM_HEADER = ['Hop', 'Direction', ...BAND_HEADER, ...FLUX_HEADER, ...HAZARD_HEADER];

const blank = (header: readonly string[]): CsvCell[] => header.map(() => null);

function bandCells({ regions }: RadioSpectrum, use: BandUse): CsvCell[] {
  const band = ownBands(use).map(rangeLabel).join(' and ');
  // Without its "No." a spreadsheet would read 5.457 as a number.
  const footnote = use.bands.length > 0 ? footnotesLabel(use.bands) : null;
  return [use.frequencyGhz, use.bandwidthMhz, regions.join(' or '), band || null, footnote, fitLabel(use)];
}

function fluxCells(flux: FluxResult | null): CsvCell[] {
  const least = flux?.masks[0];
  if (!flux || !least) return blank(FLUX_HEADER);
  const isBound = flux.beam.beamwidthDeg === null ? 'yes' : 'no';
  return [least.marginDb, isBound, least.arrivalDeg, least.protects, exceededOutToKm(flux)];
}

function radioRows(radio: RadioSpectrum): CsvRow[] {
  return [radio.uplink, radio.downlink].map((use) => [
    linkName(radio, use),
    ...bandCells(radio, use),
    ...fluxCells(use.direction === 'down' ? radio.flux : null),
    ...blank(HAZARD_HEADER),
  ]);
}

function laserRow(laser: LaserHazard): CsvRow {
  const { name, wavelengthNm, powerW, hazardDistanceM, binocularHazardDistanceM } = laser;
  const hazard = [wavelengthNm, powerW, hazardDistanceM, binocularHazardDistanceM];
  return [name, ...blank(BAND_HEADER), ...blank(FLUX_HEADER), ...hazard];
}

export function spectrumRows({ result: { hops, spectrum } }: ReportedScenario): CsvRow[] {
  if (spectrum === null) return [];
  return hops.flatMap(({ id, name }) => {
    const { radios, lasers } = spectrumOfHop(spectrum, id);
    return [...radios.flatMap(radioRows), ...lasers.map(laserRow)].map((row) => [name, ...row]);
  });
}
