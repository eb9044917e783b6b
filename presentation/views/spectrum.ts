// Bands, flux density and eye hazard. A view that has nothing to show is null.
import type {
  BandUse,
  FluxResult,
  LaserHazard,
  RadioSpectrum,
  SpectrumResult,
} from '../../core/engine/spectrum-result.ts';
import { formatDb, formatNumber, listOf } from '../../core/notation/display.ts';
import { EXPOSURE_WAVELENGTHS } from '../../core/optical/eye-safety.ts';
import { SIDE_LOBE_FLOOR_DB } from '../../core/radio/antenna.ts';
import { HAPS_ALTITUDE_KM } from '../../core/spectrum/bands.ts';
import { occupiedRange, rangeLabel, type Misfit } from '../../core/spectrum/fit.ts';
import { arrivalAnglesDeg, fluxDbwM2Mhz, type MaskMargin } from '../../core/spectrum/flux-density.ts';
import { footnotesLabel, frequencyLabel, regionsLabel } from '../../core/spectrum/labels.ts';
import { limitDbwM2Mhz, masksOver, RESOLUTION_WITH_MISSING_MASKS } from '../../core/spectrum/masks.ts';
import type { LineChart } from '../charts/chart.ts';
import { NONE, numberCell, numberColumn } from './cells.ts';
import { cellText, tableOf, type TableCell, type TableView } from './table-view.ts';

const FLUX_UNIT = 'dB(W/(m² MHz))';

const MISFIT_LABELS: Readonly<Record<Misfit, string>> = {
  outside: 'Outside every band',
  direction: 'Wrong direction',
  region: 'Wrong Region',
  width: 'Spills out of the band',
  national: 'Some countries only',
};

export const fitLabel = ({ misfit }: BandUse): string => (misfit ? MISFIT_LABELS[misfit] : 'Fits');

const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];
export const linkName = ({ stationName }: RadioSpectrum, { direction }: BandUse): string =>
  `${stationName}’s ${direction}link`;
const usesOf = (radios: readonly RadioSpectrum[]) =>
  radios.flatMap((radio) => [radio.uplink, radio.downlink].map((use) => ({ radio, use })));
/** The bands that it lies in or spills out of. Those of another direction or Region are not its own. */
export const ownBands = ({ misfit, bands }: BandUse) =>
  misfit === 'direction' || misfit === 'region' ? [] : bands;

export function spectrumOfHop({ radios, lasers }: SpectrumResult, hopId: string): SpectrumResult {
  const isOfHop = (each: { readonly hopId: string }): boolean => each.hopId === hopId;
  return { radios: radios.filter(isOfHop), lasers: lasers.filter(isOfHop) };
}

/** One line for all the radio hops; null with none. It names stations only where they differ. */
export function bandsSummary(spectrum: SpectrumResult | null): string | null {
  if (spectrum === null || spectrum.radios.length === 0) return null;
  const describe = (use: BandUse): string => {
    const { direction, frequencyGhz, bandwidthMhz, bands } = use;
    const footnotes = bands.length > 0 ? `${footnotesLabel(bands)}: ` : '';
    const fit = fitLabel(use).replace(/^./, (letter) => letter.toLowerCase());
    return `${frequencyLabel(frequencyGhz)} ${direction}, ${bandwidthMhz} MHz wide (${footnotes}${fit})`;
  };
  const groups = Map.groupBy(
    spectrum.radios,
    ({ uplink, downlink }) => `${describe(uplink)}; ${describe(downlink)}`,
  );
  const lead = (radios: RadioSpectrum[]): string =>
    groups.size > 1 ? `${listOf(radios.map(({ stationName }) => stationName))}: ` : '';
  return [...groups].map(([text, radios]) => `${lead(radios)}${text}.`).join(' ');
}

function bandsTable({ radios }: SpectrumResult): TableView | null {
  if (radios.length === 0) return null;
  const listed = (texts: readonly string[]): string => distinct(texts).join(', ') || NONE;
  return tableOf('Bands', usesOf(radios), [
    ['Direction', ({ radio, use }) => linkName(radio, use)],
    [numberColumn('Centre', 'GHz'), ({ use }) => numberCell(use.frequencyGhz, 10)],
    [numberColumn('Width', 'MHz'), ({ use }) => numberCell(use.bandwidthMhz, 10)],
    ['Region', ({ radio }) => radio.regions.join(' or ')],
    ['Band', ({ use }) => listed(ownBands(use).map(rangeLabel))],
    ['Footnote', ({ use }) => listed(use.bands.map(({ footnote }) => footnote))],
    ['Resolution', ({ use }) => listed(use.bands.map(({ resolution }) => String(resolution)))],
    ['Fit', ({ use }) => (use.fits ? fitLabel(use) : { text: fitLabel(use), tone: 'warning' })],
  ]);
}

function bandNotes({ radios }: SpectrumResult): string[] {
  const conditions = usesOf(radios).flatMap(({ use }) =>
    ownBands(use).flatMap((band) =>
      band.condition
        ? `No. ${band.footnote} provides for ${band.direction}links in ${rangeLabel(band)} only ${band.condition}.`
        : [],
    ),
  );
  const unsure = radios
    .filter(({ regions }) => regions.length > 1)
    .map(
      ({ stationName, regions }) =>
        `${stationName} is in ${regionsLabel(regions)}, as its country decides, so both are checked.`,
    );
  const { min, max } = HAPS_ALTITUDE_KM;
  const tooLow = radios
    .filter(({ platformAltitudeKm }) => platformAltitudeKm < min)
    .map(
      ({ platformName, platformAltitudeKm }) =>
        `${platformName} is at ${formatNumber(platformAltitudeKm, 6)} km.`,
    );
  const low =
    tooLow.length > 0
      ? [...tooLow, `No. 1.66A defines a high-altitude platform station as at ${min} to ${max} km.`]
      : [];
  const source =
    'By the ITU Radio Regulations as revised in 2023. Every use needs a national licence as well.';
  return distinct([...conditions, ...unsure, ...low, source]);
}

/** Rounded up, so that a distance to keep never reads as less than it is. */
function reachCell(distance: number | null): TableCell {
  if (distance === null) return NONE;
  const step = 10 ** (Math.floor(Math.log10(distance)) - 2);
  return { text: formatNumber(distance && Math.ceil(distance / step) * step, 3), value: distance };
}

function fluxMarginCell({ beam }: FluxResult, { marginDb }: MaskMargin): TableCell {
  const cell = { text: formatDb(marginDb), value: marginDb };
  return beam.beamwidthDeg === null ? { ...cell, text: `≥ ${cell.text}`, bound: 'lower' } : cell;
}

function fluxTable({ radios }: SpectrumResult): TableView | null {
  const rows = radios.flatMap(
    ({ stationName, flux }) => flux?.masks.map((mask) => ({ stationName, flux, mask })) ?? [],
  );
  if (rows.length === 0) return null;
  const decibels = (value: number): TableCell => ({ text: formatDb(value), value });
  return tableOf(`Power flux-density where the margin is least, in ${FLUX_UNIT}`, rows, [
    radios.length > 1 && ['Downlink to', ({ stationName }) => stationName],
    ['Protecting', ({ mask }) => mask.protects],
    [
      numberColumn('Arrival', '°'),
      ({ mask }) => ({ text: mask.arrivalDeg.toFixed(1), value: mask.arrivalDeg }),
    ],
    [numberColumn('Flux'), ({ mask }) => decibels(mask.fluxDbwM2Mhz)],
    [numberColumn('Limit'), ({ mask }) => decibels(mask.limitDbwM2Mhz)],
    [numberColumn('Margin', 'dB'), ({ flux, mask }) => fluxMarginCell(flux, mask)],
    [numberColumn('Over it out to', 'km'), ({ mask }) => reachCell(mask.exceededOutToKm)],
  ]);
}

/** Of all the masks together; null where none is exceeded. */
export function exceededOutToKm({ masks }: FluxResult): number | null {
  const reachesKm = masks.flatMap((mask) => mask.exceededOutToKm ?? []);
  return reachesKm.length > 0 ? Math.max(...reachesKm) : null;
}

function noMaskReason({ bands }: BandUse): string {
  const missing = bands.some(({ resolution }) => resolution === RESOLUTION_WITH_MISSING_MASKS);
  return missing
    ? `Resolution ${RESOLUTION_WITH_MISSING_MASKS} limits the flux-density in this band, but Stratoplan does not hold its masks`
    : 'there is no mask against arrival angle for platforms at this frequency';
}

/** What a downlink's flux-density comes to. No border is known, so it is never a failure. */
function fluxSentence(radio: RadioSpectrum): string {
  const { flux, downlink, platformName } = radio;
  const name = linkName(radio, downlink);
  if (flux === null) return `${name} has no line of sight, so its flux-density is not worked out.`;
  const [least] = flux.masks;
  if (least === undefined) return `${name} has no margin to state: ${noMaskReason(downlink)}.`;
  const isBound = flux.beam.beamwidthDeg === null;
  const size = `${formatDb(Math.abs(least.marginDb))} dB`;
  const angle = `an arrival angle of ${least.arrivalDeg.toFixed(1)}°`;
  if (least.marginDb >= 0)
    return `With the pattern assumed, ${name} is under the limit everywhere. Its least margin is ${isBound ? 'at least ' : ''}${size}, at ${angle}, protecting ${least.protects}.`;
  return `At ${angle}, ${name} ${isBound ? 'might' : 'would'} exceed the limit if this point is abroad: by ${isBound ? 'up to ' : ''}${size}, protecting ${least.protects}. With the pattern assumed, it is under the limit beyond ${cellText(reachCell(exceededOutToKm(flux)))} km from the point below ${platformName}.`;
}

function beamNote({ beam, isTracking }: FluxResult): string {
  const { eirpDbw, spreadMhz, beamwidthDeg, aimOffNadirDeg } = beam;
  const power = `${formatDb(eirpDbw)} dBW of EIRP in all, spread over ${formatNumber(spreadMhz)} MHz`;
  if (beamwidthDeg === null)
    return `${power}. An EIRP and a G/T say nothing of the beam, so that is taken in every direction, which can only overstate the flux. Give the platform’s power and antenna for a closer figure.`;
  const aim = isTracking ? 'at its station' : `${aimOffNadirDeg}° from nadir`;
  return `${power}, in a beam ${formatNumber(beamwidthDeg, 3)}° wide aimed ${aim}.`;
}

function fluxNotes({ radios }: SpectrumResult): string[] {
  const beams = radios.flatMap((radio) =>
    radio.flux ? { name: linkName(radio, radio.downlink), text: beamNote(radio.flux) } : [],
  );
  const patterns = [...Map.groupBy(beams, ({ text }) => text)].map(
    ([text, alike]) => `${listOf(alike.map(({ name }) => name))}: ${text}`,
  );
  if (patterns.length === 0) return [];
  const hasPattern = radios.some(({ flux }) => flux && flux.beam.beamwidthDeg !== null);
  return [
    ...patterns,
    ...(hasPattern
      ? [
          `The pattern is a parabola in dB down to a side-lobe floor ${SIDE_LOBE_FLOOR_DB} dB under the peak. A real antenna’s first side lobes are higher.`,
        ]
      : []),
    'At the worst azimuth, from the nominal position, with no loss to the air and the ground at the station’s height. The limits hold only in other countries, which may waive them, and for all of a platform’s beams together.',
  ];
}

function fluxChart(radio: RadioSpectrum): LineChart | null {
  const { flux, downlink } = radio;
  if (flux === null) return null;
  const masks = masksOver(occupiedRange(downlink));
  const x = arrivalAnglesDeg(flux.beam, masks);
  const [least] = flux.masks;
  return {
    kind: 'line',
    title: `Power flux-density of ${linkName(radio, downlink)}`,
    x: { label: 'Arrival angle', unit: '°', min: 0, max: 90 },
    y: { label: 'PFD', unit: FLUX_UNIT },
    series: [
      {
        label: flux.beam.beamwidthDeg === null ? 'Downlink, at most' : 'Downlink',
        x,
        y: x.map((arrivalDeg) => fluxDbwM2Mhz(flux.beam, arrivalDeg)),
      },
      ...masks.map((mask) => ({
        label: `Limit for ${mask.protects}`,
        x,
        y: x.map((arrivalDeg) => limitDbwM2Mhz(mask, arrivalDeg)),
        dash: 'dashed' as const,
      })),
    ],
    markers: least && [{ x: least.arrivalDeg, y: least.fluxDbwM2Mhz, label: 'Least margin' }],
  };
}

function hazardTable({ lasers }: SpectrumResult): TableView | null {
  if (lasers.length === 0) return null;
  return tableOf<LaserHazard>('Eye hazard distance', lasers, [
    ['Laser', ({ name }) => name],
    [numberColumn('Wavelength', 'nm'), ({ wavelengthNm }) => numberCell(wavelengthNm, 6)],
    [numberColumn('Power out', 'W'), ({ powerW }) => numberCell(powerW, 3)],
    [numberColumn('Limit', 'W/m²'), (laser) => numberCell(laser.permissibleExposureWM2)],
    [numberColumn('Unaided', 'm'), ({ hazardDistanceM }) => reachCell(hazardDistanceM)],
    [numberColumn('With binoculars', 'm'), (laser) => reachCell(laser.binocularHazardDistanceM)],
  ]);
}

function hazardNotes({ lasers }: SpectrumResult): string[] {
  const isUnknown = lasers.some(({ hazardDistanceM }) => hazardDistanceM === null);
  return [
    'An estimate, not a laser class: the distance along the beam within which looking into it for over 10 seconds exceeds the permissible exposure. The air takes nothing, and the binoculars are 7 × 50.',
    ...(isUnknown
      ? [`There is a figure only for ${EXPOSURE_WAVELENGTHS}. That does not make other wavelengths safe.`]
      : []),
  ];
}

/** A table, if there is one, with the sentences that lead it and the small print under it. */
export interface SpectrumPart {
  readonly sentences: readonly string[];
  readonly charts: readonly LineChart[];
  readonly table: TableView | null;
  readonly notes: readonly string[];
}

/** All that the window, the terminal and the report show, in order. */
export function spectrumParts(spectrum: SpectrumResult | null): SpectrumPart[] {
  if (spectrum === null) return [];
  const { radios, lasers } = spectrum;
  const plain = (table: TableView | null, notes: string[]) => ({ sentences: [], charts: [], table, notes });
  const flux = {
    ...plain(fluxTable(spectrum), fluxNotes(spectrum)),
    sentences: radios.map(fluxSentence),
    charts: radios.flatMap((radio) => fluxChart(radio) ?? []),
  };
  return [
    ...(radios.length > 0 ? [plain(bandsTable(spectrum), bandNotes(spectrum)), flux] : []),
    ...(lasers.length > 0 ? [plain(hazardTable(spectrum), hazardNotes(spectrum))] : []),
  ];
}
