import type { Problem } from '../errors.ts';
import { formatNumber } from '../notation/display.ts';
import { beatsDiffraction, diffractionLimitRad, fullDivergence } from '../optical/beam.ts';
import { HOP_LENGTH } from './catalogue/optical.ts';
import { PLATFORM_POSITION } from './catalogue/sites.ts';
import { MAX_AMPLIFIED_HOPS } from './catalogue/stated.ts';
import { hopLengthKm } from './hop-length.ts';
import {
  endsOf,
  isCrosslink,
  type ChainNode,
  type Hop,
  type NodeReliability,
  type RadioTerminal,
  UPPER_AIR_ID,
  type OpticalTerminal,
  type PlannedOpticalHop,
  type PlannedRadioHop,
  type PlatformPosition,
  type Scenario,
  type UpperAir,
} from './scenario.ts';
import { beamRadiusMOf } from './terminals.ts';
import { isStatedChain } from './topology.ts';

function diffractionProblems(terminal: OpticalTerminal, path: string): Problem[] {
  const { wavelengthNm, divergenceUrad, divergenceConvention } = terminal;
  const beamRadiusM = beamRadiusMOf(terminal);
  const widened = terminal.beamGivenAs === 'aperture' ? 'transmit aperture' : 'beam radius';
  const fits = (fullUrad: number): boolean => !beatsDiffraction(wavelengthNm, beamRadiusM, 1e-6 * fullUrad);
  const fullUrad = fullDivergence(divergenceUrad, divergenceConvention);
  if (fits(fullUrad)) return [];
  const limitUrad = (1e6 * diffractionLimitRad(wavelengthNm, beamRadiusM) * divergenceUrad) / fullUrad;
  const slip =
    divergenceConvention === 'full-1/e2' && fits(2 * fullUrad)
      ? 'Is it a half angle or a FWHM? If so, name that convention.'
      : divergenceUrad < 1
        ? 'Is it in mrad? 1 mrad is 1000 µrad.'
        : `Check its unit and convention, or widen the ${widened}.`;
  const message = `${divergenceUrad} µrad is under the diffraction limit, ${formatNumber(limitUrad)} µrad for a beam radius of ${formatNumber(beamRadiusM)} m at ${wavelengthNm} nm. ${slip}`;
  return [{ path: `${path}.divergenceUrad`, message }];
}

export const opticalTerminalProblems = (terminal: OpticalTerminal, path: string): Problem[] => [
  ...diffractionProblems(terminal, path),
  ...terminalRepairProblems(terminal, path),
];

export function altitudeBandProblems(
  { altitudeKm, sinkKm, climbKm }: PlatformPosition,
  path: string,
): Problem[] {
  const { min, max } = PLATFORM_POSITION.altitudeKm;
  const leaves = (key: string, edgeKm: number): Problem => ({
    path: `${path}.${key}`,
    message: `The altitude band reaches ${formatNumber(edgeKm)} km; keep it within ${min} to ${max} km.`,
  });
  return [
    ...(altitudeKm - sinkKm < min ? [leaves('sinkKm', altitudeKm - sinkKm)] : []),
    ...(altitudeKm + climbKm > max ? [leaves('climbKm', altitudeKm + climbKm)] : []),
  ];
}

export function upperAirProblems(air: UpperAir, path: string): Problem[] {
  if (air.source !== 'states' || air.states.some(({ weight }) => weight > 0)) return [];
  const message = 'Every weight is 0; give at least one state more.';
  return [{ path: `${path}.${air.states[0]!.id}.weight`, message }];
}

function missingTableProblems(hop: PlannedRadioHop): Problem[] {
  const missing = [
    ...(hop.modem === 'table' && !hop.modemTable ? ['modem'] : []),
    ...(hop.downlinkModem === 'table' && !hop.downlinkModemTable ? ['downlinkModem'] : []),
  ];
  const message = 'There is no table yet; paste one, import one or take one from the library.';
  return missing.map((key) => ({ path: `${hop.id}.${key}`, message }));
}

function samePlaceProblems(scenario: Scenario, hop: Hop): Problem[] {
  // Half the least length leaves room for rounding in a hop set to exactly that.
  if (hopLengthKm(scenario, hop) >= HOP_LENGTH.min / 2) return [];
  const message = `It is in the same place as “${endsOf(scenario, hop)[0].name}”; put them at least ${HOP_LENGTH.min} km apart.`;
  return [{ path: `${hop.to}.position.longitudeDeg`, message }];
}

function repairProblems(path: string, mtbfHours?: number | null, mttrHours?: number | null): Problem[] {
  if (typeof mtbfHours !== 'number' || typeof mttrHours === 'number') return [];
  return [{ path, message: 'What fails needs a time to repair too. Give it, or clear the MTBF.' }];
}

export const nodeRepairProblems = ({ mtbfHours, mttrHours }: NodeReliability, path: string): Problem[] =>
  repairProblems(`${path}.mttrHours`, mtbfHours, mttrHours);

export const terminalRepairProblems = (terminal: RadioTerminal | OpticalTerminal, path: string): Problem[] =>
  repairProblems(`${path}.terminalMttrHours`, terminal.terminalMtbfHours, terminal.terminalMttrHours);

function addNodeProblems(problems: Problem[], node: ChainNode): void {
  if (node.mtbfHours) problems.push(...nodeRepairProblems(node, node.id));
  if (node.radio) problems.push(...terminalRepairProblems(node.radio, `${node.id}.radio`));
  if (node.kind !== 'platform') return;
  if (node.position) problems.push(...altitudeBandProblems(node.position, `${node.id}.position`));
  if (node.optical) problems.push(...opticalTerminalProblems(node.optical, `${node.id}.optical`));
  for (const hopId in node.radioFor)
    problems.push(...terminalRepairProblems(node.radioFor[hopId]!, `${node.id}.radioFor.${hopId}`));
  for (const hopId in node.opticalFor)
    problems.push(...opticalTerminalProblems(node.opticalFor[hopId]!, `${node.id}.opticalFor.${hopId}`));
}

function laserProblems(scenario: Scenario, hop: PlannedOpticalHop): Problem[] {
  const problems = samePlaceProblems(scenario, hop);
  const tooFastGbps = hop.fallbackRatesGbps.find((rateGbps) => rateGbps > hop.dataRateGbps);
  if (tooFastGbps !== undefined) {
    const message = `${tooFastGbps} Gbit/s is faster than the data rate of ${hop.dataRateGbps} Gbit/s; list only slower rates.`;
    problems.push({ path: `${hop.id}.fallbackRatesGbps`, message });
  }
  return problems;
}

/** What is impossible although each input is in range. Cheap enough to ask at every point of a sweep. */
export function physicalProblems(scenario: Scenario): Problem[] {
  const problems = scenario.upperAir ? upperAirProblems(scenario.upperAir, UPPER_AIR_ID) : [];
  if (
    scenario.relaying === 'amplify' &&
    scenario.hops.length > MAX_AMPLIFIED_HOPS &&
    isStatedChain(scenario)
  ) {
    const message = `Amplifying relays are worked out for up to ${MAX_AMPLIFIED_HOPS} hops, and this chain has ${scenario.hops.length}. Shorten it, or let them decode.`;
    problems.push({ path: 'relaying', message });
  }
  for (const node of scenario.nodes) addNodeProblems(problems, node);
  for (const hop of scenario.hops) {
    if (hop.mode === 'stated') continue;
    problems.push(...(hop.kind === 'radio' ? missingTableProblems(hop) : laserProblems(scenario, hop)));
    if (isCrosslink(scenario, hop)) problems.push(...samePlaceProblems(scenario, hop));
  }
  return problems;
}
