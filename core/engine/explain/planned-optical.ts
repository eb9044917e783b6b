import type { PlannedPathAnalysis } from '../../optical/planned-path.ts';
import { stateMarginDb } from '../links/link.ts';
import { linkOutage, outageInState } from '../outage.ts';
import { outageFields } from '../outage-result.ts';
import type { NamedValue, StateResult } from '../result.ts';
import type {
  PlannedOpticalDirection,
  PlannedOpticalLink,
  PlannedOpticalState,
} from '../links/planned-optical.ts';
import { Budget, named, type DirectionExplanation, type Explanation } from './explanation.ts';
import { opticalValues } from './optical-values.ts';

/** The state whose fading costs most of the year; among equals, the one with the least margin. */
export function costliestState(link: PlannedOpticalLink): PlannedOpticalState | undefined {
  const { inAir } = linkOutage(link, { without: 'sun' });
  if (inAir === null) return undefined;
  return link
    .states()
    .map((state, index) => ({
      state,
      cost: state.share * inAir.bound[index]!,
      marginDb: stateMarginDb(link.directions, state),
    }))
    .filter(({ state }) => state.share > 0)
    .sort((a, b) => b.cost - a.cost || a.marginDb - b.marginDb)[0]?.state;
}

function presetStates(link: PlannedOpticalLink): StateResult[] {
  const { inAir } = linkOutage(link);
  if (inAir === null || link.conditions.some(({ measured }) => measured !== null)) return [];
  return link.states().map((state, index) => ({
    name: state.condition.name,
    share: state.share,
    marginDb: stateMarginDb(link.directions, state),
    isUnderCloud: state.cloudShare > 0,
    ...outageFields(outageInState(inAir, index)),
  }));
}

function explainDirection(
  direction: PlannedOpticalDirection,
  analysis: PlannedPathAnalysis,
): DirectionExplanation {
  const { transmitter, receiver, thresholdDb, sunShare } = direction;
  const budget = new Budget('Laser power', transmitter.laserPowerDbm, 'dBm')
    .loss('Transmit optics', transmitter.opticsLossDb)
    .lossIfAny('Clipped by the transmit aperture', direction.clippingDb)
    .loss('Extinction along the ray', analysis.extinctionDb)
    .loss('Light outside the aperture', analysis.pointing.collectionLossDb)
    .lossIfAny('Boresight error', analysis.pointing.boresightLossDb)
    .loss('Receive optics', receiver.opticsLossDb)
    .lossIfAny('Coupling', receiver.couplingLossDb)
    .subtotal('Received with no fading')
    .against(`Sensitivity at ${direction.mode.name}`, thresholdDb, 'Margin');
  const values = [
    ...(transmitter.beamGivenAs === 'aperture'
      ? [named('beamRadiusM', 'Beam radius, from the aperture', transmitter.beamRadiusM, 'm', 'w₀')]
      : []),
    ...opticalValues(analysis),
    named('coherenceDiameterM', 'Coherence diameter', analysis.coherenceDiameterM, 'm', 'r₀'),
    named('sunShare', 'Share of the year lost to the Sun', sunShare),
  ];
  return { budget, values };
}

export function rayValues({ ray, looks }: Pick<PlannedOpticalLink, 'ray' | 'looks'>): NamedValue[] {
  return [
    named('rangeKm', 'Length of the ray', ray.lengthKm, 'km', 'L'),
    named('lowestAltitudeKm', 'Lowest point of the ray', ray.lowestAltitudeKm, 'km'),
    named('elevationDeg', 'Elevation at the start', looks[0].elevationDeg, '°'),
    named('azimuthDeg', 'Azimuth at the start', looks[0].azimuthDeg, '°'),
    named('declinationDeg', 'Declination of the ray', looks[0].declinationDeg, '°'),
  ];
}

/** The budgets are those of the costliest state. */
export function explainPlannedOptical(link: PlannedOpticalLink): Explanation {
  const state = costliestState(link);
  const { directions } = link;
  return {
    budgetState: state?.condition.name,
    states: presetStates(link),
    directions: (state?.channels ?? []).map(({ analysis }, index) =>
      explainDirection(directions[index]!, analysis),
    ),
    values: rayValues(link),
  };
}
