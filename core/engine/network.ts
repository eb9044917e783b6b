// Step 1: the document as hops that carry all they depend on. After this nothing is optional or found by position.
import { InputError } from '../errors.ts';
import type { Skyline } from '../geometry/skyline.ts';
import type { Position } from '../geometry/wgs84.ts';
import {
  endsOf,
  hopTag,
  toPosition,
  type ChainNode,
  type GroundNode,
  type Hop,
  type ModemTable,
  type OpticalTerminal,
  type PlannedOpticalHop,
  type PlannedRadioHop,
  type RadioTerminal,
  type Scenario,
  type StatedOpticalHop,
  type StatedRadioHop,
} from '../scenario/scenario.ts';
import { skylineOf } from '../scenario/site-values.ts';
import { beamRadiusMOf, terminalOn } from '../scenario/terminals.ts';
import { surfaceHumidity, toSeaLevelVapourDensityGM3 } from '../weather/humidity.ts';
import { defaultRainHeightKm, RAIN_ZONE_RATES_MM_H } from '../weather/rain-climate.ts';
import { referenceAtmosphere } from '../weather/reference-atmosphere.ts';

export type HopEnd = Pick<ChainNode, 'id' | 'name' | 'kind'>;

export interface RadioEnd extends HopEnd {
  readonly position: Position;
  readonly radio: RadioTerminal;
}

export interface Station extends RadioEnd {
  readonly skyline: Skyline;
  readonly climate: Readonly<ReturnType<typeof climateOf>>;
}

export interface LaserEnd extends HopEnd {
  readonly position: Position;
  /** Its `beamRadiusM` is the one in use, typed or not. */
  readonly optical: OpticalTerminal;
}

interface Resolved<Inputs extends Hop, End extends HopEnd = HopEnd> {
  readonly kind: Inputs['kind'];
  readonly mode: Inputs['mode'];
  readonly hop: Inputs;
  readonly from: End;
  readonly to: End;
  /** See `hopTag`. */
  readonly tag: string;
}

/** What every planned hop must carry; null for whatever it can. */
type Demand = Pick<Scenario, 'requiredRateMbps'>;

/** All of a scenario that its links depend on. */
export type Chain = Pick<Scenario, 'nodes' | 'hops' | 'upperAir' | 'targetPeriod'> & Demand;

export type ResolvedStatedRadio = Resolved<StatedRadioHop>;
export type ResolvedStatedOptical = Resolved<StatedOpticalHop>;
export type ResolvedPlannedOptical = Resolved<PlannedOpticalHop, LaserEnd> & Demand;

export type ResolvedCrosslink = Resolved<PlannedRadioHop, RadioEnd> & Demand;

/** Between a station and a platform. */
export interface ResolvedPlannedRadio
  extends Resolved<PlannedRadioHop>, Demand, Pick<Scenario, 'targetPeriod'> {
  readonly station: Station;
  readonly platform: RadioEnd;
}

/**
 * Each holds only what it uses of its ends, so an edit to a platform's laser leaves its radio hop as it was.
 * A planned one is kept in caches, so it holds copies.
 */
export type ResolvedHop =
  | ResolvedStatedRadio
  | ResolvedStatedOptical
  | ResolvedPlannedRadio
  | ResolvedCrosslink
  | ResolvedPlannedOptical;

export const nameOf = ({
  from,
  to,
  tag = '',
}: Record<'from' | 'to', Pick<HopEnd, 'name'>> & { tag?: string }): string =>
  `${from.name} → ${to.name}${tag}`;

/** `parseScenario` has said the same of any scenario that passed through it. */
export function required<Part>(part: Part | undefined, path: string): Part {
  if (part === undefined) throw new InputError([{ path, message: 'Missing; a planned hop needs it.' }]);
  return part;
}

const hopEnd = ({ id, name, kind }: ChainNode): HopEnd => ({ id, name, kind });

const positionOf = ({ id, position }: ChainNode): Position =>
  toPosition(required(position, `${id}.position`));

function radioEnd(node: ChainNode, hop: Hop): RadioEnd {
  const { id, name, kind } = node;
  const radio = terminalOn(node, 'radio', hop.id);
  return { id, name, kind, position: positionOf(node), radio: { ...required(radio, `${id}.radio`) } };
}

function laserEnd(node: ChainNode, hop: Hop): LaserEnd {
  const { id, name, kind } = node;
  const optical = required(terminalOn(node, 'optical', hop.id), `${id}.optical`);
  return {
    id,
    name,
    kind,
    position: positionOf(node),
    optical: { ...optical, beamRadiusM: beamRadiusMOf(optical) },
  };
}

function climateOf(node: GroundNode) {
  const climate = required(node.climate, `${node.id}.climate`);
  const { latitudeDeg, altitudeKm } = positionOf(node);
  const { wetRefractivity, vapourDensityGM3 } = surfaceHumidity({
    temperatureC: climate.temperatureC,
    relativeHumidityPercent: climate.humidityPercent,
    pressureHpa: referenceAtmosphere(altitudeKm).pressureHpa,
  });
  return {
    rainRateMmH: climate.rainSource === 'zone' ? RAIN_ZONE_RATES_MM_H[climate.rainZone] : climate.rainRateMmH,
    rainHeightKm: climate.rainHeightKm ?? defaultRainHeightKm(latitudeDeg),
    cloudWaterKgM2: climate.cloudWaterKgM2,
    temperatureC: climate.temperatureC,
    wetRefractivity,
    vapourDensityGM3,
    seaLevelVapourDensityGM3: toSeaLevelVapourDensityGM3(vapourDensityGM3, altitudeKm),
  };
}

function skylineCopy({ id, position }: GroundNode): Skyline {
  const { leastElevationDeg, mask } = skylineOf(required(position, `${id}.position`));
  return {
    leastElevationDeg,
    mask: mask && mask.map(([azimuthDeg, elevationDeg]) => [azimuthDeg, elevationDeg]),
  };
}

function withTablesInUse(hop: PlannedRadioHop): PlannedRadioHop {
  const copy = (modem: string, table?: ModemTable) =>
    modem === 'table' && table ? { ...table, modcods: table.modcods.map((row) => ({ ...row })) } : undefined;
  return {
    ...hop,
    modemTable: copy(hop.modem, hop.modemTable),
    downlinkModemTable: copy(hop.downlinkModem, hop.downlinkModemTable),
  };
}

function resolveHop(scenario: Chain, hop: Hop): ResolvedHop {
  const [start, end] = endsOf(scenario, hop);
  const { requiredRateMbps, targetPeriod } = scenario;
  const tag = hopTag(scenario, hop);
  if (hop.mode === 'planned' && hop.kind === 'optical') {
    const copy = { ...hop, fallbackRatesGbps: [...hop.fallbackRatesGbps] };
    const [from, to] = [laserEnd(start, hop), laserEnd(end, hop)];
    return { kind: 'optical', mode: 'planned', hop: copy, from, to, tag, requiredRateMbps };
  }
  const [from, to] = [hopEnd(start), hopEnd(end)];
  if (hop.kind === 'optical') return { kind: 'optical', mode: 'stated', hop, from, to, tag };
  if (hop.mode === 'stated') return { kind: 'radio', mode: 'stated', hop, from, to, tag };
  const planned = {
    kind: 'radio',
    mode: 'planned',
    hop: withTablesInUse(hop),
    tag,
    requiredRateMbps,
  } as const;
  const [ground, above] = start.kind === 'ground' ? [start, end] : [end, start];
  if (ground.kind !== 'ground') return { ...planned, from: radioEnd(start, hop), to: radioEnd(end, hop) };
  const station = { ...radioEnd(ground, hop), climate: climateOf(ground), skyline: skylineCopy(ground) };
  return { ...planned, from, to, station, platform: radioEnd(above, hop), targetPeriod };
}

export const resolve = (scenario: Chain): ResolvedHop[] =>
  scenario.hops.map((hop) => resolveHop(scenario, hop));
