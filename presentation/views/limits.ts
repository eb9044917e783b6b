// The limits on advice, in words and as the rows of a form.
import { capitalised, formatNumber } from '../../core/notation/display.ts';
import {
  ADJUSTABLE,
  adjustablesOf,
  catalogueBounds,
  limitNames,
  limitOn,
  overridden,
  OWNER_GROUPS,
  ownerOf,
  splitLimitName,
  type Adjustable,
  type Owner,
} from '../../core/scenario/limits.ts';
import { isNumber, withUnit, type Parameter } from '../../core/scenario/parameter.ts';
import { hopName, type Limit, type Scenario } from '../../core/scenario/scenario.ts';
import type { Breach } from '../../core/study/advice/breaches.ts';

export const ownerName = (scenario: Scenario, owner: Owner): string =>
  'mode' in owner ? hopName(scenario, owner) : owner.name;

const quantity = (value: number, parameter: Parameter): string =>
  withUnit(formatNumber(value, 10), isNumber(parameter) ? parameter.unit : '');

function limitSubject(scenario: Scenario, name: string): string {
  const [scope, key] = splitLimitName(name);
  const { label } = ADJUSTABLE.get(key)!;
  const owner = ownerOf(scenario, scope);
  const group = Object.values(OWNER_GROUPS).find((each) => each.name === scope);
  return scope === undefined
    ? label
    : `${owner ? ownerName(scenario, owner) : (group?.label ?? scope)}: ${label}`;
}

function limitTerms(name: string, { min, max, isLocked }: Limit): string {
  if (isLocked) return 'locked';
  const parameter = ADJUSTABLE.get(splitLimitName(name)[1])!;
  const terms = [
    isLocked === false && 'unlocked',
    min !== undefined && `at least ${quantity(min, parameter)}`,
    max !== undefined && `at most ${quantity(max, parameter)}`,
  ];
  return terms.filter(Boolean).join(' and ');
}

/** The user's own. One is not in force if what it names has gone, or is not in effect. */
export function ownLimits(scenario: Scenario) {
  const usable = new Set(
    adjustablesOf(scenario).flatMap(({ owner, key }) =>
      limitNames(owner, key === 'bandwidthMhz' ? 'downlinkBandwidthMhz' : key),
    ),
  );
  return Object.entries(scenario.limits ?? {}).map(([name, limit]) => ({
    name,
    ...limit,
    isInForce: usable.has(name),
    text: `${limitSubject(scenario, name)}, ${limitTerms(name, limit)}`,
  }));
}

const usualLimit = ({ parameter, owner }: Adjustable): Limit => catalogueBounds(parameter, owner) ?? {};

/** For all that advice may change, what holds once the catalogue's bounds and the user's limits are put together. */
export function boundsInForce(scenario: Scenario) {
  return adjustablesOf(scenario).map((adjustable) => {
    const { owner, key } = adjustable;
    const {
      min = null,
      max = null,
      isLocked = false,
    } = overridden(usualLimit(adjustable), limitOn(scenario, owner, key));
    return { name: `${owner.id}.${key}`, min, max, isLocked };
  });
}

export function limitsSentence(limits: ReturnType<typeof ownLimits>): string {
  const [inForce, idle] = [true, false].map((wanted) =>
    limits.flatMap(({ isInForce, text }) => (isInForce === wanted ? text : [])).join('; '),
  );
  return [
    inForce
      ? `Limits in force: ${inForce}. The rest keep to the usual practical bounds.`
      : 'The usual practical bounds are in force.',
    ...(idle ? [`With nothing to apply to: ${idle}.`] : []),
  ].join(' ');
}

/** "Your limit of 0.3 m", or "Your lock on polarisation". */
export function describeBreaches(breaches: readonly Breach[]): string {
  const texts = breaches.map(({ key, bound, isOwn }) => {
    const parameter = ADJUSTABLE.get(key)!;
    if (bound === null)
      return `your lock on ${parameter.label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`;
    return `${isOwn ? 'your limit' : 'the practical bound'} of ${quantity(bound, parameter)}`;
  });
  return capitalised([...new Set(texts)].join('; '));
}

export interface LimitRow {
  /** What its limit is stored under. */
  readonly name: string;
  readonly label: string;
  /** For a screen reader, with its heading. */
  readonly subject: string;
  readonly parameter: Parameter;
  readonly hasMin: boolean;
  readonly own: Limit;
  /** What holds where `own` says nothing. */
  readonly inherited: Limit;
}

/** Under a heading for each kind of part or, given its id, for one part. */
export function limitRows(
  scenario: Scenario,
  ownerId: string | null,
): { heading: string; rows: LimitRow[] }[] {
  const shown = adjustablesOf(scenario).filter(({ owner }) => ownerId === null || owner.id === ownerId);
  const headingOf = ({ owner }: Adjustable) =>
    ownerId === null ? OWNER_GROUPS[owner.kind].label : ownerName(scenario, owner);
  return [...Map.groupBy(shown, headingOf)].map(([heading, all]) => ({
    heading,
    rows: [...Map.groupBy(all, ({ key }) => key).values()].map(([first]) => {
      const { owner, key, parameter } = first!;
      const name = `${ownerId ?? OWNER_GROUPS[owner.kind].name}.${key}`;
      const names = limitNames(owner, key);
      const wider = names.slice(0, names.indexOf(name)).map((each) => scenario.limits?.[each]);
      return {
        name,
        label: key === 'position' ? 'Position: moved by' : parameter.label,
        subject: `${heading}: ${parameter.label}`,
        parameter,
        hasMin: key !== 'position',
        own: scenario.limits?.[name] ?? {},
        inherited: wider.reduce<Limit>(overridden, usualLimit(first!)),
      };
    }),
  }));
}
