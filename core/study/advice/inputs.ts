import { clamp } from '../../math/interpolate.ts';
import { gainFromBeamwidthDbi } from '../../radio/antenna.ts';
import { isRelay } from '../../scenario/edit-chain.ts';
import { isHeldByStatedFigure } from '../../scenario/held-inputs.ts';
import { variableInputs, type NumericInput } from '../../scenario/inputs.ts';
import { ADJUSTABLE, limitOn, ownerOf, RATE_KEYS, type Owner } from '../../scenario/limits.ts';
import type { Bounds } from '../../scenario/parameter.ts';
import { isCrosslink, type Scenario } from '../../scenario/scenario.ts';
import { terminalIn } from '../../scenario/sections.ts';
import { isInDecibels, tidy } from '../search/tidy.ts';
import { STEP_RATIO, type DesignSpace, type DesignVariable, type OwnerGroup } from './proposal.ts';

/** A ratio never reaches 0, so a bound of 0 is taken as reached at this share of the present value. */
const AS_GOOD_AS_ZERO = 1e-3;

interface SteppedInput extends Pick<DesignVariable, 'least' | 'most'> {
  readonly input: NumericInput;
  readonly from: number;
  readonly valueAt: (steps: number) => number;
}

/** To the ground, bandwidth is a staircase, which capacity.ts climbs. A hop aloft may slow down, but only to a required rate. */
function isVariable(scenario: Scenario, { key, practical, section }: NumericInput): boolean {
  const { nodes, hops, requiredRateMbps } = scenario;
  if (practical === undefined || !ADJUSTABLE.has(key)) return false;
  if (
    nodes.some(
      (node) => node.id === section.ownerId && isHeldByStatedFigure(terminalIn(node, 'radio', section), key),
    )
  )
    return false;
  const isAloft = hops.some(
    (hop) => hop.id === section.ownerId && (hop.kind === 'optical' || isCrosslink(scenario, hop)),
  );
  return !RATE_KEYS.includes(key) || (isAloft && requiredRateMbps !== null);
}

/** What the rest of the design leaves an input, whatever its bounds. */
function possibleBounds(
  { requiredRateMbps }: Scenario,
  owner: Owner,
  { key, parameter, section }: NumericInput,
): Bounds {
  const { min, max } = parameter;
  if (key === 'dataRateGbps') return { min: (requiredRateMbps ?? 0) / 1000, max };
  if (owner.kind !== 'platform') return { min, max };
  const [optical, radio] = [terminalIn(owner, 'optical', section), terminalIn(owner, 'radio', section)];
  if (optical && key === 'beamRadiusM') return { min, max: optical.apertureDiameterM / 2 };
  if (optical && key === 'transmitApertureM') return { min, max: optical.apertureDiameterM };
  if (radio?.steering === 'fixed' && key === 'gainDbi')
    return { min, max: tidy(parameter, gainFromBeamwidthDbi(radio.beamwidthDeg, 1), Math.floor) };
  return { min, max };
}

function stepped({ scenario, slackSteps }: DesignSpace, input: NumericInput): SteppedInput[] {
  const { key, parameter, practical, section, value: from } = input;
  const step = isInDecibels(parameter) ? 1 : parameter.step;
  const owner = ownerOf(scenario, section.ownerId)!;
  const [own, possible] = [limitOn(scenario, owner, key), possibleBounds(scenario, owner, input)];
  if (practical === undefined || own.isLocked || from === null || (step === undefined && from === 0))
    return [];
  const moved = (value: number, steps: number): number =>
    steps === 0 ? value : tidy(parameter, step ? value + steps * step : value * STEP_RATIO ** steps);
  // A design that is already outside the practical bounds may come back, but go no further.
  const min = Math.min(from, Math.max(moved(practical.min, -slackSteps), possible.min));
  const max = Math.max(from, Math.min(moved(practical.max, slackSteps), possible.max));
  const stepsTo = (value: number): number =>
    step
      ? (value - from) / step
      : Math.log(value === 0 ? AS_GOOD_AS_ZERO : value / from) / Math.log(STEP_RATIO);
  const [least, most] = [stepsTo(min), stepsTo(max)];
  const valueAt = (steps: number): number => {
    const value = steps <= least ? min : steps >= most ? max : clamp(moved(from, steps), min, max);
    if (steps === 0 || value === from) return from;
    // The way back into the user's own bounds has no stops outside them.
    const inside = clamp(value, own.min ?? -Infinity, own.max ?? Infinity);
    return inside < min || inside > max ? from : inside;
  };
  return [{ input, from, least, most, valueAt }];
}

function variableOf(
  scenario: Scenario,
  inputs: readonly SteppedInput[],
  owners: OwnerGroup | null,
): DesignVariable {
  return {
    parameter: inputs[0]!.input.parameter,
    least: Math.min(...inputs.map(({ least }) => least)),
    most: Math.max(...inputs.map(({ most }) => most)),
    propose(steps) {
      const settings = inputs.map(({ input, from, valueAt }) => ({
        path: input.path,
        from,
        to: valueAt(steps),
      }));
      return {
        alteration: { kind: 'input', owners, settings },
        build: () =>
          inputs.reduce((design, { input, valueAt }) => input.set(design, valueAt(steps)), scenario),
      };
    },
  };
}

/**
 * Every input that an engineer can choose. Then like inputs together, since one end alone often cannot mend a
 * two-way link.
 */
export function inputVariables(space: DesignSpace): DesignVariable[] {
  const { scenario } = space;
  const relays = scenario.nodes.map(({ id }) => id).filter((id) => isRelay(scenario, id));
  const isOfRadio = ({ section }: NumericInput): boolean => section.location[2] === 'radio';
  const inputs = variableInputs(scenario).filter(
    (input) => isVariable(scenario, input) && !(isOfRadio(input) && relays.includes(input.section.ownerId!)),
  );
  const ownersOf = (input: NumericInput): OwnerGroup => {
    const { kind } = ownerOf(scenario, input.section.ownerId)!;
    if (input.key === 'separationKm') return 'second-gateways';
    if (kind === 'platform') return isOfRadio(input) && relays.length > 0 ? 'end-platforms' : 'platforms';
    return ({ ground: 'stations', radio: 'radio-hops', optical: 'lasers' } as const)[kind];
  };
  const free = (some: NumericInput[]): SteppedInput[] => some.flatMap((input) => stepped(space, input));
  // A terminal that serves one hop alone may be another make. It goes only with that at the hop's other end.
  const hopOfOwn = ({ section }: NumericInput) =>
    section.hopName === undefined ? undefined : section.location[3];
  const own = [...Map.groupBy(inputs.filter(hopOfOwn), (input) => `${hopOfOwn(input)} ${input.key}`).values()]
    .map(free)
    .flatMap((members) => (members.length > 1 ? variableOf(scenario, members, null) : []));
  const usual = inputs.filter((input) => !hopOfOwn(input));
  const joint = [...Map.groupBy(usual, ({ parameter }) => parameter).values()].flatMap((like) => {
    const groups = [...Map.groupBy(like, ownersOf)];
    if (groups.length > 1)
      groups.push([like[0]!.section.location[0] === 'hops' ? 'hops' : 'terminals', like]);
    return groups.flatMap(([owners, group]) => {
      const members = free(group);
      return members.length > 1
        ? variableOf(scenario, members, members.length === group.length ? owners : null)
        : [];
    });
  });
  return [...free(inputs).map((input) => variableOf(scenario, [input], null)), ...own, ...joint];
}
