import { formatDb, formatNumber } from '../../core/notation/display.ts';
import { withoutIdleFailures } from '../../core/scenario/sections.ts';
import { tableOf, type TableRow, type TableView } from '../views/table-view.ts';
import { bearingDeg } from '../../core/geometry/geodesic.ts';
import { traceRay } from '../../core/geometry/ray.ts';
import { fromDb } from '../../core/math/units.ts';
import { diffractionLimitRad, fullDivergence } from '../../core/optical/beam.ts';
import { beamwidthFromGainDeg, dishGainDbi } from '../../core/radio/antenna.ts';
import {
  toPosition,
  type OpticalTerminal,
  type PresetAir,
  type RadioTerminal,
} from '../../core/scenario/scenario.ts';
import { beamRadiusMOf, eirpDbmOf } from '../../core/scenario/terminals.ts';
import { BANDS } from '../../core/spectrum/bands.ts';
import { centreGhzOf, rangeLabel } from '../../core/spectrum/fit.ts';
import { inputCell, numberCell, numberColumn, unitOf } from '../views/cells.ts';
import { quantitiesTable } from '../views/hop.ts';
import { modcodsTable } from '../views/modem-table.ts';
import { formsOf, type HapPair, type Item, type Platform } from '../../core/library/item.ts';

function quantities(title: string, rows: readonly [label: string, value: number, unit: string][]): TableView {
  const values = rows.map(([label, value, unit]) => ({ label, value, unit }));
  return quantitiesTable(title, values);
}

function radioFigures(radio: RadioTerminal): TableView {
  const eirpDbw = (gainDbi: number) => eirpDbmOf(radio, gainDbi) - 30;
  if (radio.antenna === 'gain') {
    return quantities('Antenna', [
      ['EIRP on the axis', eirpDbw(radio.gainDbi), 'dBW'],
      ['Width of a round beam of this gain', beamwidthFromGainDeg(radio.gainDbi), '°'],
    ]);
  }
  const decibels = (value: number) => ({ text: formatDb(value, 1), value });
  // The bands under 3 GHz serve handsets, not dishes.
  const dishBands = BANDS.filter(({ national, fromGhz }) => !national && fromGhz > 3);
  const centres = new Map(dishBands.map((band) => [rangeLabel(band), centreGhzOf(band)]));
  const bands = [...centres].map(([label, centreGhz]) => {
    const gainDbi = dishGainDbi(radio.dishDiameterM, radio.dishEfficiency, centreGhz);
    return { label, gainDbi, beamwidthDeg: beamwidthFromGainDeg(gainDbi, radio.dishEfficiency) };
  });
  return tableOf('The dish at the centre of each HAPS band', bands, [
    [{ label: 'Band', unit: 'GHz' }, ({ label }) => label.replace(' GHz', '')],
    [numberColumn('Gain', 'dBi'), ({ gainDbi }) => decibels(gainDbi)],
    [numberColumn('Beamwidth', '°'), ({ beamwidthDeg }) => numberCell(beamwidthDeg, 3)],
    [numberColumn('EIRP', 'dBW'), ({ gainDbi }) => decibels(eirpDbw(gainDbi))],
  ]);
}

function opticalFigures(optical: OpticalTerminal): TableView {
  const limitUrad = 1e6 * diffractionLimitRad(optical.wavelengthNm, beamRadiusMOf(optical));
  const fullUrad = fullDivergence(optical.divergenceUrad, optical.divergenceConvention);
  return quantities('The beam', [
    ['Laser power', fromDb(optical.laserPowerDbm - 30), 'W'],
    ['Beam radius', beamRadiusMOf(optical), 'm'],
    ['Divergence, full angle at 1/e²', fullUrad, 'µrad'],
    ['Diffraction limit, full angle at 1/e²', limitUrad, 'µrad'],
    ['Divergence over that limit', fullUrad / limitUrad, '×'],
  ]);
}

function pairFigures({ platforms: [first, second] }: HapPair): TableView {
  const [from, to] = [toPosition(first.position), toPosition(second.position)];
  const sunk = ({ position }: Platform) =>
    toPosition({ ...position, altitudeKm: position.altitudeKm - position.sinkKm });
  const { lengthKm, lowestAltitudeKm } = traceRay(from, to);
  return quantities('The ray between them', [
    ['Length', lengthKm, 'km'],
    ['Bearing', bearingDeg(from, to), '°'],
    ['Lowest point', lowestAltitudeKm, 'km'],
    ['Lowest point when both have sunk', traceRay(sunk(first), sunk(second)).lowestAltitudeKm, 'km'],
  ]);
}

function stateShares({ states }: PresetAir): TableView {
  const total = states.reduce((sum, { weight }) => sum + weight, 0);
  return tableOf('Shares of the year', states, [
    ['State', ({ name }) => name],
    [numberColumn('Share', '%'), ({ weight }) => numberCell((100 * weight) / total, 3)],
    [numberColumn('Days'), ({ weight }) => formatNumber((365.25 * weight) / total, 3)],
  ]);
}

/** What follows from an item's inputs, to check them against a data sheet or a map. */
export function figuresOf({ kind, document }: Item): TableView[] {
  switch (kind) {
    case 'station':
      return [radioFigures(document.radio)];
    case 'platform':
      return [radioFigures(document.radio), opticalFigures(document.optical)];
    case 'pair':
      return [pairFigures(document)];
    case 'radio':
      return [radioFigures(document)];
    case 'optical':
      return [opticalFigures(document)];
    case 'modem':
      return [modcodsTable('MODCODs', document)];
    case 'climate':
      return [];
    case 'upper-air':
      return document.source === 'states' ? [stateShares(document)] : [];
  }
}

/** Every input of an item that is in effect. */
export function itemTable(item: Item): TableView {
  const rows = withoutIdleFailures(formsOf(item)).flatMap(({ title, fields }): TableRow[] => [
    { cells: [title], emphasis: 'heading' },
    ...fields.map((field) => ({ cells: [field.parameter.label, inputCell(field), unitOf(field)] })),
  ]);
  return {
    title: item.document.name,
    columns: [{ label: 'Input' }, numberColumn('Value'), { label: 'Unit' }],
    rows,
  };
}
