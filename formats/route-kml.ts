import {
  placedHops,
  placedNodes,
  requirePlaces,
  ringAround,
  stationKeepingKm,
  type PlacedHop,
  type PlacedNode,
} from '../core/scenario/places.ts';
import {
  addScaled,
  subtract,
  fromEarthCentredKm,
  toEarthCentredKm,
  type Position,
} from '../core/geometry/wgs84.ts';
import { CAUSE_LABELS, VERDICT_LABELS } from '../core/engine/outage-result.ts';
import { isLimiting, limitingDirection, type Result } from '../core/engine/result.ts';
import { withUnit } from '../core/scenario/parameter.ts';
import { pairOf } from '../core/scenario/gateways.ts';
import { hopName, type Scenario } from '../core/scenario/scenario.ts';
import { ownTerminal } from '../core/scenario/terminals.ts';
import { hopsAt, twinsBefore } from '../core/scenario/topology.ts';
import { isGroundSite, siteValuesOf, type SiteValue } from '../core/scenario/site-values.ts';
import {
  formatAvailability,
  formatDb,
  formatNumber,
  formatOutage,
  formatProbability,
} from '../core/notation/display.ts';
import { escapeXml } from './text.ts';

/** Viewers may bend a segment to follow the ground; over this length that is 8 cm. */
const SEGMENT_KM = 2;

/** Colours are written alpha, blue, green, red. */
const STYLES = {
  ground: { colour: 'ffe9b456', width: 1 },
  platform: { colour: 'ffffffff', width: 1 },
  radio: { colour: 'ffe9b456', width: 3 },
  optical: { colour: 'ff3c8cff', width: 3 },
  // Wide and faint, so that the hop that it runs beside shows within it.
  beside: { colour: '80e9b456', width: 9 },
  blocked: { colour: 'ff2d37e6', width: 2 },
};

const element = (tag: string, ...content: string[]): string => `<${tag}>${content.join('')}</${tag}>`;

/** Viewers read a description as HTML once the XML is undone, so its text is escaped for both. */
function heading(name: string, lines: readonly string[]): string {
  const description = escapeXml(lines.map(escapeXml).join('<br>'));
  return element('name', escapeXml(name)) + (lines.length > 0 ? element('description', description) : '');
}

function placemark(
  name: string,
  lines: readonly string[],
  style: keyof typeof STYLES,
  geometry: string,
): string {
  return `${element('Placemark', heading(name, lines), element('styleUrl', `#${style}`), geometry)}\n`;
}

function atTrueHeights(positions: readonly Position[]): string {
  const tuples = positions.map(({ latitudeDeg, longitudeDeg, altitudeKm }) => {
    const eastDeg = longitudeDeg > 180 ? longitudeDeg - 360 : longitudeDeg;
    return [eastDeg.toFixed(7), latitudeDeg.toFixed(7), (1000 * altitudeKm).toFixed(2)].map(Number).join();
  });
  return element('altitudeMode', 'absolute') + element('coordinates', tuples.join(' '));
}

/** Cut at 180°, where a flat map would otherwise draw a line right round the world. */
function lineGeometry(positions: readonly Position[]): string {
  const parts = [[positions[0]!]];
  positions.slice(1).forEach((next, index) => {
    const last = positions[index]!;
    if (Math.abs(next.longitudeDeg - last.longitudeDeg) > 180) {
      const edgeDeg = 180 * Math.sign(last.longitudeDeg);
      // Found in space, since near a pole longitude does not change evenly along a line.
      const [from, to] = [toEarthCentredKm(last), toEarthCentredKm(next)];
      const crossing = fromEarthCentredKm(addScaled(from, subtract(to, from), from.y / (from.y - to.y)));
      parts.at(-1)!.push({ ...crossing, longitudeDeg: edgeDeg });
      parts.push([{ ...crossing, longitudeDeg: -edgeDeg }]);
    }
    parts.at(-1)!.push(next);
  });
  const lines = parts.map((part) => element('LineString', atTrueHeights(part)));
  return lines.length > 1 ? element('MultiGeometry', ...lines) : lines[0]!;
}

function siteValueLine({ parameter: { label, unit }, value, source, basis }: SiteValue): string {
  return `${label} ${withUnit(formatNumber(value), unit)}, ${source}${basis === null ? '' : ` from ${basis}`}`;
}

function nodePlacemark({ node, position }: PlacedNode, scenario: Scenario): string {
  const main = pairOf(scenario, node.id)?.main;
  const ownTerminals = hopsAt(scenario, node.id).flatMap((hop) => {
    const own = ownTerminal(node, hop.kind, hop.id);
    return own ? `On ${hopName(scenario, hop)}: ${own.name}` : [];
  });
  const lines = [
    node.kind === 'ground'
      ? `Ground station at ${formatNumber(1000 * position.altitudeKm)} m`
      : `Platform at ${formatNumber(position.altitudeKm)} km`,
    ...(main ? [`Second gateway to ${main.name}`] : []),
    ...(isGroundSite(node) ? siteValuesOf(node).map(siteValueLine) : []),
    ...(node.radio ? [`Radio: ${node.radio.name}`] : []),
    ...(node.kind === 'platform' && node.optical ? [`Laser: ${node.optical.name}`] : []),
    ...ownTerminals,
    ...(node.mtbfHours ? [`MTBF ${node.mtbfHours} h, MTTR ${node.mttrHours} h`] : []),
  ];
  const point = element('Point', element('extrude', '1'), atTrueHeights([position]));
  return placemark(node.name, lines, node.kind, point);
}

function circlePlacemark({ node, position }: PlacedNode): string {
  const radiusKm = stationKeepingKm(node);
  const ring = lineGeometry(ringAround(position, radiusKm));
  const lines = [`Radius ${formatNumber(radiusKm)} km`];
  return placemark(`${node.name}: station-keeping`, lines, 'platform', ring);
}

function beamPlacemark(
  { hop, index, from, to, ray, isBlocked }: PlacedHop,
  scenario: Scenario,
  result: Result,
): string {
  const figures = result.hops[index]!;
  const { name, causes } = figures;
  const { marginDb } = limitingDirection(figures);
  const start = toEarthCentredKm(from);
  const line = subtract(toEarthCentredKm(to), start);
  const segments = Math.max(1, Math.ceil(ray.lengthKm / SEGMENT_KM));
  const points = Array.from({ length: segments + 1 }, (_, step) =>
    fromEarthCentredKm(addScaled(start, line, step / segments)),
  );
  const lines = [
    `${hop.kind === 'radio' ? 'Radio' : 'Laser'}, ${formatNumber(ray.lengthKm)} km`,
    `Outage ${formatOutage(figures)}`,
    marginDb === null ? CAUSE_LABELS[causes[0]!.cause] : `Margin ${formatDb(marginDb)} dB`,
    ...(hop.kind === 'optical' ? [`Lowest point ${formatNumber(ray.lowestAltitudeKm)} km`] : []),
    ...(isLimiting(result, hop.id) ? [result.limit.sentence] : []),
  ];
  return placemark(
    name,
    lines,
    isBlocked ? 'blocked' : twinsBefore(scenario, hop) > 0 ? 'beside' : hop.kind,
    lineGeometry(points),
  );
}

/** Stations, platforms and beams at their true heights. Refuses a scenario that has no places. */
export function routeKml(scenario: Scenario, result: Result): string {
  requirePlaces(scenario, 'KML');
  const nodes = placedNodes(scenario);
  const { verdict, targetOutage, limit, estimates } = result;
  const summary = [
    `${VERDICT_LABELS[verdict]}: outage ${formatOutage(result, { targetOutage })} against ${formatProbability(targetOutage)}`,
    `Availability ${formatAvailability(result)}${result.targetPeriod === 'year' ? '' : ' in the worst month'}`,
    limit.sentence,
    ...(estimates ? [estimates.sentence] : []),
  ];
  const styles = Object.entries(STYLES).map(([id, { colour, width }]) => {
    const tint = element('color', colour);
    return `<Style id="${id}">${element('IconStyle', tint)}${element('LineStyle', tint, element('width', String(width)))}</Style>\n`;
  });
  const folders = Object.entries({
    'Ground stations': nodes
      .filter(({ node }) => node.kind === 'ground')
      .map((node) => nodePlacemark(node, scenario)),
    Platforms: nodes
      .filter(({ node }) => node.kind === 'platform')
      .map((node) => nodePlacemark(node, scenario)),
    Beams: placedHops(scenario).map((hop) => beamPlacemark(hop, scenario, result)),
    'Station-keeping': nodes.filter(({ node }) => stationKeepingKm(node) > 0).map(circlePlacemark),
  })
    .filter(([, placemarks]) => placemarks.length > 0)
    .map(([name, placemarks]) => `${element('Folder', heading(name, []), '\n', ...placemarks)}\n`);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    element('Document', heading(scenario.name, summary), '\n', ...styles, ...folders),
    '</kml>\n',
  ].join('\n');
}
