// The three-way merge behind an update: what the library has changed since a copy was made, input by input.
import { countOf } from '../notation/display.ts';
import { cellText, labelWithUnit } from '../../presentation/views/table-view.ts';
import { groundDistanceKm } from '../geometry/geodesic.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from '../scenario/catalogue/sites.ts';
import { AIR_STATE, MEASURED_AIR } from '../scenario/catalogue/weather.ts';
import { isSameData } from '../scenario/changes.ts';
import { isInEffect, type Group, type Parameter, type Value } from '../scenario/parameter.ts';
import {
  toPosition,
  type AirState,
  type GroundPosition,
  type MeasuredAir,
  type Origin,
  type PresetAir,
  type UpperAir,
} from '../scenario/scenario.ts';
import { inputCell, unitOf } from '../../presentation/views/cells.ts';
import { PARTS, type Copy, type Part, type Slot } from './copies.ts';
import { PART_FORMS } from './forms.ts';

export interface Versions<Thing> {
  /** The library's item when it was copied; undefined if that revision is no longer held. */
  readonly base: Thing | undefined;
  readonly here: Thing;
  readonly latest: Thing;
}

/** One thing that the library has changed, and that the copy does not have yet. */
export interface Change<Thing = Copy> {
  /** Within the copy, such as `radio.dishDiameterM`. */
  readonly path: string;
  readonly label: string;
  readonly here: string;
  readonly inLibrary: string;
  /** The copy has changed it too, or may have, so the user must choose. */
  readonly isDisputed: boolean;
  /** A name, or an input that is not in effect. It is no reason to offer an update, but comes along with one. */
  readonly isIncidental: boolean;
  /** How far it takes a ground station. */
  readonly movesKm?: number;
  bring(thing: Thing): Thing;
}

/** A library item as it was at a revision, if that is known. */
export type LookUp = (origin: Origin) => object | undefined;

type Site = Copy & { readonly position: object } & Partial<Record<Part, Copy>>;

/** Half of one side's pair with half of the other's would be a place, or an angle, that nobody chose. */
const INSEPARABLE = [
  ['latitudeDeg', 'longitudeDeg'],
  ['divergenceUrad', 'divergenceConvention'],
  ['jitterUrad', 'jitterConvention'],
  ['sensitivityDbm', 'referenceRateGbps'],
];

const valuesOf = (thing: object) => thing as Readonly<Record<string, Value>>;

function pick(thing: object, keys: readonly string[]): Record<string, Value> {
  return Object.fromEntries(keys.map((key) => [key, valuesOf(thing)[key] ?? null]));
}

function inside<Outer, Inner>(
  { base, here, latest }: Versions<Outer>,
  read: (outer: Outer) => Inner,
): Versions<Inner> {
  return { base: base && read(base), here: read(here), latest: read(latest) };
}

/** Undefined if the library has nothing new to say about this value. */
function compare({ base, here, latest }: Versions<unknown>): { isDisputed: boolean } | undefined {
  if (isSameData(latest, here) || isSameData(latest, base)) return undefined;
  return { isDisputed: !isSameData(here, base) };
}

function incidental<Thing>(path: string, bring: (thing: Thing) => Thing): Change<Thing> {
  return { path, label: '', here: '', inLibrary: '', isDisputed: false, isIncidental: true, bring };
}

function nameChanges<Thing extends { readonly name: string }>(versions: Versions<Thing>): Change<Thing>[] {
  const { name } = versions.latest;
  const isRenamed = compare(inside(versions, (thing) => thing.name))?.isDisputed === false;
  return isRenamed ? [incidental('name', (thing) => ({ ...thing, name }))] : [];
}

/** A choice that would switch off an input which the user has set overrules the user as surely as a new value. */
function silencesEdit(group: Group, key: string, { base, here, latest }: Versions<object>): boolean {
  return Object.entries(group).some(
    ([other, parameter]) =>
      parameter.when?.[0] === key &&
      isInEffect(parameter, valuesOf(here)) &&
      !isInEffect(parameter, valuesOf(latest)) &&
      valuesOf(here)[other] !== (base && valuesOf(base)[other]),
  );
}

function inputChanges<Thing extends object>(
  group: Group,
  versions: Versions<Thing>,
  onGround = false,
): Change<Thing>[] {
  const { here, latest } = versions;
  const counts = (parameter: Parameter): boolean =>
    !(onGround && parameter.platformOnly) &&
    [here, latest].some((thing) => isInEffect(parameter, valuesOf(thing)));
  return Object.entries(group).flatMap(([key, parameter]): Change<Thing>[] => {
    const keys = INSEPARABLE.find((set) => set.includes(key)) ?? [key];
    const news = key === keys[0] && compare(inside(versions, (thing) => pick(thing, keys)));
    if (!news) return [];
    const bring = (thing: Thing): Thing => ({ ...thing, ...pick(latest, keys) });
    if (!counts(parameter)) return news.isDisputed ? [] : [incidental(key, bring)];

    const fieldsOf = (thing: object) =>
      Object.entries(group)
        .filter(([each]) => keys.includes(each) && valuesOf(here)[each] !== valuesOf(latest)[each])
        .map(([each, about]) => ({ key: each, parameter: about, value: valuesOf(thing)[each] ?? null }));
    const textOf = (thing: object) =>
      fieldsOf(thing)
        .map((field) => cellText(inputCell(field)))
        .join(', ');
    const label = fieldsOf(here)
      .map((field) => labelWithUnit({ label: field.parameter.label, unit: unitOf(field) }))
      .join(', ');
    const isDisputed = news.isDisputed || silencesEdit(group, key, versions);
    return [
      {
        path: key,
        label,
        here: textOf(here),
        inLibrary: textOf(latest),
        isDisputed,
        isIncidental: false,
        bring,
      },
    ];
  });
}

/** The changes to a part, as changes to what holds it. */
function within<Outer, Inner>(
  { path, title }: { path: string; title: string },
  changes: readonly Change<Inner>[],
  edit: (outer: Outer, bring: (inner: Inner) => Inner) => Outer,
): Change<Outer>[] {
  return changes.map((change) => ({
    ...change,
    path: change.path === '' ? path : `${path}.${change.path}`,
    label: change.label === '' ? title : `${title}: ${change.label}`,
    bring: (outer) => edit(outer, (inner) => change.bring(inner)),
  }));
}

/** For versions too unlike to be merged input by input. */
function replacement<Thing extends Copy>(
  versions: Versions<Thing>,
  contentOf: (thing: Thing) => unknown,
  describe: (thing: Thing) => string,
): Change<Thing>[] {
  const news = compare(inside(versions, contentOf));
  const { here, latest } = versions;
  const texts = { here: describe(here), inLibrary: describe(latest) };
  return news ? [{ path: '', label: '', ...texts, ...news, isIncidental: false, bring: () => latest }] : [];
}

/** A station may only have caught up with a change to its terminal that the copy took, or declined, before it. */
function pastWhatWasSeen(group: Group, versions: Versions<Copy>, lookUp: LookUp): Versions<Copy> {
  const { base, here, latest } = versions;
  const [from, to, seen] = [base?.origin, latest.origin, here.origin];
  if (!base || !from || to?.id !== from.id || seen?.id !== from.id || seen.revision < to.revision)
    return versions;
  const [before, after] = [lookUp(from), lookUp(to)];
  if (!before || !after) return versions;
  const followed = Object.keys(group).filter(
    (key) => valuesOf(base)[key] === valuesOf(before)[key] && valuesOf(latest)[key] === valuesOf(after)[key],
  );
  return { ...versions, base: { ...base, ...pick(latest, followed) } };
}

function partChanges(group: Group, versions: Versions<Copy>, onGround: boolean, lookUp: LookUp): Change[] {
  const { base, here, latest } = versions;
  const [baseId, hereId, latestId] = [base, here, latest].map((part) => part?.origin?.id);
  if (hereId !== undefined && hereId !== baseId && hereId !== latestId) {
    const inputsOf = (part: Copy) => pick(part, Object.keys(group));
    return replacement(versions, inputsOf, ({ name }) => name).map((each) => ({ ...each, isDisputed: true }));
  }
  const changes = inputChanges(group, pastWhatWasSeen(group, versions, lookUp), onGround);
  if (!base || latestId === baseId || latestId === hereId) return changes;
  const relabel = ({ origin, ...part }: Copy): Copy => ({
    ...part,
    name: latest.name,
    ...(latest.origin && { origin: latest.origin }),
  });
  return [...changes, incidental('origin', relabel)];
}

function positionChanges(versions: Versions<object>, onGround: boolean): Change<object>[] {
  if (!onGround) return inputChanges(PLATFORM_POSITION, versions);
  const placeOf = (position: object) => toPosition(position as GroundPosition);
  const movesKm = groundDistanceKm(placeOf(versions.here), placeOf(versions.latest));
  return inputChanges(GROUND_POSITION, versions).map((change) =>
    change.path === 'latitudeDeg' ? { ...change, movesKm } : change,
  );
}

/** A part that the node does without, such as a relay's radio, stays away. */
function siteChanges(versions: Versions<Site>, onGround: boolean, lookUp: LookUp): Change<Site>[] {
  const position = within<Site, object>(
    { path: 'position', title: 'Position' },
    positionChanges(
      inside(versions, (site) => site.position),
      onGround,
    ),
    (site, bring) => ({ ...site, position: bring(site.position) }),
  );
  const parts = PARTS.flatMap((part) => {
    const { base, here, latest } = inside(versions, (site) => site[part]);
    if (!here || !latest) return [];
    const { title, group } = PART_FORMS[part];
    const changes = partChanges(group, { base, here, latest }, onGround, lookUp);
    return within<Site, Copy>({ path: part, title }, changes, (site, bring) => ({
      ...site,
      [part]: bring(site[part] ?? here),
    }));
  });
  return [...position, ...parts];
}

const stateIn = (air: PresetAir | undefined, id: string) => air?.states.find((state) => state.id === id);
const stateInputs = (state: AirState | undefined) => state && pick(state, Object.keys(AIR_STATE));

/** Weights are shares of a whole, so which states there are is one decision. */
function stateListChanges(versions: Versions<PresetAir>): Change<PresetAir>[] {
  const { base, here, latest } = versions;
  const idsOf = ({ states }: PresetAir) => states.map(({ id }) => id).toSorted();
  const editsWhatIsGone = (editor: PresetAir, remover: PresetAir): boolean =>
    (base?.states ?? []).some((state) => {
      const edited = stateIn(editor, state.id);
      return edited && !stateIn(remover, state.id) && !isSameData(stateInputs(edited), stateInputs(state));
    });
  const news = compare(inside(versions, idsOf));
  const isDisputed =
    news?.isDisputed === true || editsWhatIsGone(here, latest) || editsWhatIsGone(latest, here);
  if (!news && !isDisputed) return [];
  const namesOf = ({ states }: PresetAir) => states.map(({ name }) => name).join(', ');
  return [
    {
      path: 'states',
      label: 'States',
      here: namesOf(here),
      inLibrary: namesOf(latest),
      isDisputed,
      isIncidental: false,
      bring: (air) => ({ ...air, states: latest.states.map((state) => stateIn(air, state.id) ?? state) }),
    },
  ];
}

function stateChanges(versions: Versions<PresetAir>): Change<PresetAir>[] {
  const inputs = versions.here.states.flatMap((here) => {
    const latest = stateIn(versions.latest, here.id);
    if (!latest) return [];
    const state = { base: stateIn(versions.base, here.id), here, latest };
    return within<PresetAir, AirState>(
      { path: here.id, title: here.name },
      [...inputChanges(AIR_STATE, state), ...nameChanges(state)],
      (air, bring) => ({
        ...air,
        states: air.states.map((each) => (each.id === here.id ? bring(each) : each)),
      }),
    );
  });
  return [...stateListChanges(versions), ...inputs];
}

function soundingChanges(versions: Versions<MeasuredAir>): Change<MeasuredAir>[] {
  const news = compare(inside(versions, ({ soundingIds }) => soundingIds.toSorted()));
  const inputs = inputChanges(MEASURED_AIR, versions);
  if (!news) return inputs;
  const { soundingIds } = versions.latest;
  const count = versions.here.soundingIds.length;
  const soundings: Change<MeasuredAir> = {
    path: 'soundings',
    label: 'Soundings',
    here: String(count),
    inLibrary: `${soundingIds.length}${soundingIds.length === count ? ', not the same ones' : ''}`,
    ...news,
    isIncidental: false,
    bring: (air) => ({ ...air, soundingIds }),
  };
  return [soundings, ...inputs];
}

function airChanges(versions: Versions<UpperAir>): Change<UpperAir>[] {
  const { base, here, latest } = versions;
  if (here.source !== latest.source) {
    const contentOf = (air: UpperAir) =>
      air.source === 'states'
        ? air.states.map(stateInputs)
        : [air.soundingIds, pick(air, Object.keys(MEASURED_AIR))];
    const describe = (air: UpperAir) =>
      air.source === 'states'
        ? countOf(air.states.length, 'state')
        : countOf(air.soundingIds.length, 'sounding');
    return within(
      { path: 'source', title: 'Made of' },
      replacement(versions, contentOf, describe),
      (air, bring) => bring(air),
    );
  }
  const alike = { base: base?.source === here.source ? base : undefined, here, latest };
  return here.source === 'states'
    ? stateChanges(alike as Versions<PresetAir>)
    : soundingChanges(alike as Versions<MeasuredAir>);
}

/** What an update of a slot would bring. A node keeps the name that it has in its scenario. */
export function changesBetween({ kind, onGround }: Slot, versions: Versions<Copy>, lookUp: LookUp): Change[] {
  if (kind === 'station' || kind === 'platform')
    return siteChanges(versions as Versions<Site>, onGround, lookUp);
  const changes =
    kind === 'upper-air'
      ? airChanges(versions as Versions<UpperAir>)
      : inputChanges(PART_FORMS[kind].group, versions, onGround);
  return [...changes, ...nameChanges(versions)];
}
