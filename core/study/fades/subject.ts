// One direction of a planned laser in one state of its air, as the simulator and the two laws see it.
import { turbulenceCurveOf } from '../../engine/channel.ts';
import type { Engine } from '../../engine/engine.ts';
import { weatherSampler } from '../../engine/environment.ts';
import { limitOfHop } from '../../engine/explain/limiting-direction.ts';
import { costliestState } from '../../engine/explain/planned-optical.ts';
import { isPlannedLaser } from '../../engine/explain/sounding-days.ts';
import { allowedLossDb } from '../../engine/links/link.ts';
import type { PlannedOpticalLink } from '../../engine/links/planned-optical.ts';
import { nameOf } from '../../engine/network.ts';
import { linkOutage } from '../../engine/outage.ts';
import { InputError } from '../../errors.ts';
import { findRoot } from '../../math/search.ts';
import { DB_PER_E_FOLD } from '../../math/units.ts';
import { formatNumber, listOf, quoted } from '../../notation/display.ts';
import type { PathAnalysis } from '../../optical/path-analysis.ts';
import { samplePath } from '../../optical/planned-path.ts';
import { depthExceeded } from '../../optical/wave/fade-distribution.ts';
import {
  beamGrowthOf,
  fadeLengthAtShareM,
  LEAST_BEAM_GROWTH,
  scintillationIndexAt,
  tableLimitsPassed,
  turbulenceFades,
} from '../../optical/wave/fast-law.ts';
import { gridFor } from '../../optical/wave/grid.ts';
import { layeredAir } from '../../optical/wave/layered-air.ts';
import { withFadingLaw } from '../../scenario/edit-chain.ts';
import type { ScenarioFile } from '../../scenario/scenario.ts';
import { looseName } from '../../suggest.ts';

/** What is left out is what costs most: the laser, its direction, and the state of the air. */
export interface LaserChoice {
  readonly hopId?: string;
  /** The id or the name of the transmitter. */
  readonly from?: string;
  /** The id or the name of a state or a sounding, or the start of a sounding's date. */
  readonly state?: string;
}

/** From 0.3 to 1e-7, at which the laws and the simulation are compared. */
const COMPARED_SHARES = Array.from({ length: 27 }, (_, step) =>
  Number((10 ** (-(step + 2) / 4)).toPrecision(3)),
);

const MOST_LISTED = 5;

function chosen<Thing extends { readonly id: string; readonly name: string }>(
  things: readonly Thing[],
  text: string,
  noun: string,
): Thing {
  const wanted = looseName(text);
  const exact =
    things.find(({ id }) => id === text) ??
    things.find(({ id, name }) => [id, name].map(looseName).includes(wanted));
  const fitting = exact ? [exact] : things.filter(({ name }) => looseName(name).includes(wanted));
  if (fitting.length === 1) return fitting[0]!;
  const offered = fitting.length > 0 ? fitting : things;
  const names = offered.slice(0, MOST_LISTED).map(({ name }) => quoted(name));
  const others = offered.length > MOST_LISTED ? [`one of ${offered.length - MOST_LISTED} more`] : [];
  const fault =
    fitting.length > 0 ? `${quoted(text)} fits more than one ${noun}` : `There is no ${noun} ${quoted(text)}`;
  throw new InputError(`${fault}. Choose ${listOf([...names, ...others], 'or')}.`);
}

function chosenLaser(
  lasers: readonly PlannedOpticalLink[],
  { hopId, from }: LaserChoice,
): PlannedOpticalLink {
  if (lasers.length === 0)
    throw new InputError(
      'Wave optics needs a planned laser, and this scenario has none. A stated hop keeps the paper’s model.',
    );
  if (hopId !== undefined)
    return chosen(
      lasers.map((link) => ({ id: link.hop.id, name: link.hop.id, link })),
      hopId,
      'planned laser',
    ).link;
  const sender =
    from === undefined
      ? undefined
      : chosen(
          [...new Map(lasers.flatMap((link) => [link.from, link.to]).map((end) => [end.id, end])).values()],
          from,
          'laser terminal',
        );
  const fading = (link: PlannedOpticalLink) =>
    link.hasLineOfSight ? linkOutage(link, { without: 'sun' }).bound : -1;
  return lasers
    .filter((link) => sender === undefined || [link.from.id, link.to.id].includes(sender.id))
    .reduce((worst, link) => (fading(link) > fading(worst) ? link : worst));
}

/** Deeper than any fade that is asked for. */
const DEEPEST_DB = 3000;

function gammaGammaFadesDb(analysis: PathAnalysis): number[] {
  const outageAt = turbulenceCurveOf({ ...analysis, wave: null });
  return COMPARED_SHARES.map((share) =>
    findRoot((fadeDb) => Math.max(Math.log(outageAt(fadeDb).bound / share), -700), -10, DEEPEST_DB, 1e-6),
  );
}

export function fadeSubjectOf(engine: Engine, { scenario, soundings }: ScenarioFile, choice: LaserChoice) {
  const links = engine.links(withFadingLaw(scenario, 'wave-optics'), soundings);
  const link = chosenLaser(links.filter(isPlannedLaser), choice);
  if (!link.hasLineOfSight)
    throw new InputError(`The Earth is in the way of ${nameOf(link)}, so there is no wave to simulate.`);
  const ends = [link.from, link.to];
  const way =
    choice.from === undefined
      ? limitOfHop(link).direction
      : ends.indexOf(chosen(ends, choice.from, 'terminal of this laser'));
  const state =
    choice.state === undefined
      ? costliestState(link)!
      : link.states()[
          link.conditions.indexOf(chosen(link.conditions, choice.state, 'state of the upper air'))
        ]!;
  const [direction, channel, { condition }] = [link.directions[way]!, state.channels[way]!, state];
  const { analysis } = channel;
  const { beam, wave, pointing } = analysis;
  if (beamGrowthOf(beam) < LEAST_BEAM_GROWTH)
    throw new InputError(
      `The beam grows only ${formatNumber(beamGrowthOf(beam), 2)} times on its way. The simulator carries a spherical wave, which takes a beam that grows ${LEAST_BEAM_GROWTH} times or more.`,
    );

  const path = samplePath(link.ray);
  const { cn2 } = weatherSampler(path.heightsKm, direction.transmitter.wavelengthNm)(condition);
  const { innerScaleM, crosswindMps } = condition.preset;
  const air = layeredAir(path, way === 0 ? cn2 : cn2.toReversed(), { ...beam, innerScaleM });
  const { apertureDiameterM } = direction.receiver;
  const grid = gridFor(air, apertureDiameterM);
  if (!wave) throw new Error('A spread beam in turbulent air has a wave path.');

  const { plain, safe } = turbulenceFades(wave);
  const gammaGammaDb = gammaGammaFadesDb(analysis);
  return {
    hopId: link.hop.id,
    name: nameOf({ from: ends[way]!, to: ends[1 - way]! }),
    state: { id: condition.id, name: condition.name, share: state.share, cloudShare: state.cloudShare },
    air,
    grid,
    apertureDiameterM,
    crosswindMps,
    aim: { gamma2: pointing.gamma2, boresightSigmas: pointing.boresightSigmas },
    /** The mean power with the beam on the aperture. A boresight error is part of the aim. */
    unfadedDbm: direction.levelDb - analysis.pathLossDb,
    sensitivityDbm: direction.thresholdDb,
    lineRateMbps: direction.mode.rateMbps,
    isTooSlow: direction.isTooSlow,
    /** By the fast law, from fading alone and with no interleaving. */
    outage: channel.exceeds(allowedLossDb(direction)),
    scintillationIndex: {
      fastLaw: scintillationIndexAt(wave),
      gammaGamma: analysis.scintillation.scintillationIndex,
    },
    beyondTable: tableLimitsPassed([wave]).map(({ message }) => message),
    laws: COMPARED_SHARES.map((share, index) => ({
      share,
      fastLawDb: DB_PER_E_FOLD * depthExceeded(plain, share),
      fastLawSafeDb: DB_PER_E_FOLD * depthExceeded(safe, share),
      fastLawLengthM: fadeLengthAtShareM(wave, share),
      /** At its safe bound. */
      gammaGammaDb: gammaGammaDb[index]!,
    })),
  };
}

export type FadeSubject = ReturnType<typeof fadeSubjectOf>;
