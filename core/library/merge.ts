// The three-way merge behind an update: what the library has changed since a copy was made, input by input.
import { groundDistanceKm } from '../geometry/geodesic.ts';
import { MODEM_TABLE } from '../scenario/catalogue/modem.ts';
import { NODE_RELIABILITY } from '../scenario/catalogue/redundancy.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from '../scenario/catalogue/sites.ts';
import { AIR_STATE, MEASURED_AIR } from '../scenario/catalogue/weather.ts';
import { isSameData } from '../scenario/changes.ts';
import { withHorizon } from '../scenario/horizon.ts';
import { isInEffect, type Group, type Parameter, type Value } from '../scenario/parameter.ts';
import {
  toPosition,
  type AirState,
  type GroundPosition,
  type Horizon,
  type MeasuredAir,
  type ModemTable,
  type Origin,
  type PresetAir,
  type Sourced,
  type UpperAir,
} from '../scenario/scenario.ts';
import { PART_FORMS, type Field } from '../scenario/sections.ts';
import { noteIn } from '../scenario/site-values.ts';
import { PARTS, type Copy, type Part, type Slot } from './copies.ts';

interface Versions<Thing> {
  /** The library's item when it was copied; undefined if that revision is no longer held. */
  readonly base: Thing | undefined;
  readonly here: Thing;
  readonly latest: Thing;
}

interface Sides<Subject, Content> {
  readonly subject: Subject;
  readonly here: Content;
  readonly inLibrary: Content;
}

/** What differs: some inputs, a whole terminal or climate, a horizon, the upper air's states, soundings or source, or a modem's rows. */
export type Difference =
  | Sides<'inputs', readonly Field[]>
  | Sides<'part', Copy>
  | Sides<'horizon', Horizon | undefined>
  | Sides<'states', PresetAir>
  | Sides<'soundings', MeasuredAir>
  | Sides<'source', UpperAir>
  | Sides<'modcods', ModemTable>;

/** One thing that the library has changed, and that the copy does not have yet. */
export interface Change<Thing = Copy> {
  /** Within the copy, such as `radio.dishDiameterM`. */
  readonly path: string;
  /** The title of the form that it is in, where the copy has several. */
  readonly formTitle?: string;
  readonly difference: Difference;
  /** The copy has changed it too, or may have, so the user must choose. */
  readonly isDisputed: boolean;
  /** A name, or an input that is not in effect. It is no reason to offer an update, but comes along with one. */
  readonly isIncidental: boolean;
  /** How far it takes a ground station. */
  readonly movesKm?: number;
  bring(thing: Thing): Thing;
}

/** A library item as it was at a revision, if that is known. */
type LookUp = (origin: Origin) => object | undefined;

type Site = Copy & { readonly position: object } & Partial<Record<Part, Copy>>;

const valuesOf = (thing: object) => thing as Readonly<Record<string, Value>>;

function pick(thing: object, keys: readonly string[]): Record<string, Value> {
  return Object.fromEntries(keys.map((key) => [key, valuesOf(thing)[key] ?? null]));
}

/** A looked-up value follows its station by itself, so only its kind of source can change. A tile's height does not. */
function pickToCompare(thing: object, keys: readonly string[]): Record<string, Value> {
  const sourceOf = (key: string) => {
    const source = noteIn(thing, key)?.source;
    return key === 'heightM' && source === 'mapped' ? undefined : source;
  };
  return Object.fromEntries(keys.map((key) => [key, sourceOf(key) ?? valuesOf(thing)[key] ?? null]));
}

/** The values, each with the note of its source or with none. */
function brought<Thing extends object>(thing: Thing, latest: object, keys: readonly string[]): Thing {
  const { sources: held = {}, ...rest } = thing as Sourced;
  const notes = Object.entries({
    ...held,
    ...Object.fromEntries(keys.map((key) => [key, noteIn(latest, key)])),
  });
  const sources = Object.fromEntries(notes.filter(([, note]) => note !== undefined));
  return { ...rest, ...pick(latest, keys), ...(Object.keys(sources).length > 0 && { sources }) } as Thing;
}

function inside<Outer, Inner>(
  { base, here, latest }: Versions<Outer>,
  read: (outer: Outer) => Inner,
): Versions<Inner> {
  return { base: base && read(base), here: read(here), latest: read(latest) };
}

/** Undefined unless the library has changed the value to one that the copy does not have. */
function compare({ base, here, latest }: Versions<unknown>): { isDisputed: boolean } | undefined {
  if (isSameData(latest, here) || isSameData(latest, base)) return undefined;
  return { isDisputed: !isSameData(here, base) };
}

function incidental<Thing>(path: string, bring: (thing: Thing) => Thing): Change<Thing> {
  const difference = { subject: 'inputs', here: [], inLibrary: [] } as const;
  return { path, difference, isDisputed: false, isIncidental: true, bring };
}

/** No change where the library has nothing new. */
function offered<Thing>(
  news: { isDisputed: boolean } | undefined,
  path: string,
  difference: Difference,
  bring: (thing: Thing) => Thing,
): Change<Thing>[] {
  return news ? [{ path, difference, ...news, isIncidental: false, bring }] : [];
}

function nameChanges<Thing extends { readonly name: string }>(versions: Versions<Thing>): Change<Thing>[] {
  const { name } = versions.latest;
  const isRenamed = compare(inside(versions, (thing) => thing.name))?.isDisputed === false;
  return isRenamed ? [incidental('name', (thing) => ({ ...thing, name }))] : [];
}

/** Whether the library's choice would put out of effect an input that the user has edited. */
function disablesEdit(group: Group, key: string, { base, here, latest }: Versions<object>): boolean {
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
    const keys = Object.keys(group).filter((each) => (group[each]?.goesWith ?? each) === key);
    const news = compare(inside(versions, (thing) => pickToCompare(thing, keys)));
    if (!news) return [];
    const bring = (thing: Thing): Thing => brought(thing, latest, keys);
    const isSameValue = isSameData(pick(here, keys), pick(latest, keys));
    if (!counts(parameter) || isSameValue) return news.isDisputed ? [] : [incidental(key, bring)];

    const fieldsOf = (thing: object) =>
      Object.entries(group)
        .filter(([each]) => keys.includes(each) && valuesOf(here)[each] !== valuesOf(latest)[each])
        .map(([each, about]) => ({ key: each, parameter: about, value: valuesOf(thing)[each] ?? null }));
    const isDisputed = news.isDisputed || disablesEdit(group, key, versions);
    const difference: Difference = { subject: 'inputs', here: fieldsOf(here), inLibrary: fieldsOf(latest) };
    return offered({ isDisputed }, key, difference, bring);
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
    formTitle: title,
    bring: (outer) => edit(outer, (inner) => change.bring(inner)),
  }));
}

/** Moves the base past what the library's station took from its terminal's item, if the copy has already seen that. */
function withoutSeenChanges(group: Group, versions: Versions<Copy>, lookUp: LookUp): Versions<Copy> {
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
    // The user has put another item in its place, so the two are not merged input by input.
    const news = compare(inside(versions, (part) => pick(part, Object.keys(group))));
    const difference: Difference = { subject: 'part', here, inLibrary: latest };
    return offered(news && { isDisputed: true }, '', difference, () => latest);
  }
  const changes = inputChanges(group, withoutSeenChanges(group, versions, lookUp), onGround);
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
  const ground = versions as Versions<GroundPosition>;
  const { here, latest } = ground;
  const movesKm = groundDistanceKm(toPosition(here), toPosition(latest));
  const inputs = inputChanges(GROUND_POSITION, ground).map((change) =>
    change.path === 'latitudeDeg' ? { ...change, movesKm } : change,
  );
  const horizon = offered<GroundPosition>(
    compare(inside(ground, (position) => position.horizon ?? null)),
    'horizon',
    { subject: 'horizon', here: here.horizon, inLibrary: latest.horizon },
    (position) => withHorizon({ position }, latest.horizon).position,
  );
  return [...inputs, ...horizon];
}

/** A move brings the new place's name, and a station that bore the old one's takes it. */
function withPlaceName(move: Change<Site>, latest: Site): Change<Site> {
  const { placeName } = latest.position as GroundPosition;
  function bring(site: Site): Site {
    const { placeName: old, ...position } = move.bring(site).position as GroundPosition;
    if (placeName === undefined) return { ...site, position };
    return { ...site, name: site.name === old ? placeName : site.name, position: { ...position, placeName } };
  }
  return { ...move, bring };
}

/** A part that the node lacks, such as a relay's radio, is not added. */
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
  const named = position.map((change) =>
    change.movesKm === undefined ? change : withPlaceName(change, versions.latest),
  );
  return [...named, ...parts, ...inputChanges(NODE_RELIABILITY, versions)];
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
  return offered({ isDisputed }, 'states', { subject: 'states', here, inLibrary: latest }, (air) => ({
    ...air,
    states: latest.states.map((state) => stateIn(air, state.id) ?? state),
  }));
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
  const { here, latest } = versions;
  const news = compare(inside(versions, ({ soundingIds }) => soundingIds.toSorted()));
  const bring = (air: MeasuredAir) => ({ ...air, soundingIds: latest.soundingIds });
  return [
    ...offered(news, 'soundings', { subject: 'soundings', here, inLibrary: latest }, bring),
    ...inputChanges(MEASURED_AIR, versions),
  ];
}

function airChanges(versions: Versions<UpperAir>): Change<UpperAir>[] {
  const { base, here, latest } = versions;
  if (here.source !== latest.source) {
    const contentOf = (air: UpperAir) =>
      air.source === 'states'
        ? air.states.map(stateInputs)
        : [air.soundingIds, pick(air, Object.keys(MEASURED_AIR))];
    const news = compare(inside(versions, contentOf));
    return offered(news, 'source', { subject: 'source', here, inLibrary: latest }, () => latest);
  }
  const alike = { base: base?.source === here.source ? base : undefined, here, latest };
  return here.source === 'states'
    ? stateChanges(alike as Versions<PresetAir>)
    : soundingChanges(alike as Versions<MeasuredAir>);
}

/** The rows come from one data sheet, so they are one decision. Their order means nothing. */
function modemChanges(versions: Versions<ModemTable>): Change<ModemTable>[] {
  const { here, latest } = versions;
  const news = compare(
    inside(versions, ({ modcods }) => modcods.toSorted((a, b) => a.name.localeCompare(b.name))),
  );
  const bring = (table: ModemTable) => ({ ...table, modcods: latest.modcods });
  return [
    ...inputChanges(MODEM_TABLE, versions),
    ...offered(news, 'modcods', { subject: 'modcods', here, inLibrary: latest }, bring),
  ];
}

/** What an update of a slot would bring. A node keeps the name that it has in its scenario. */
export function changesBetween({ kind, onGround }: Slot, versions: Versions<Copy>, lookUp: LookUp): Change[] {
  if (kind === 'station' || kind === 'platform')
    return siteChanges(versions as Versions<Site>, onGround, lookUp);
  const changes =
    kind === 'upper-air'
      ? airChanges(versions as Versions<UpperAir>)
      : kind === 'modem'
        ? modemChanges(versions as Versions<ModemTable>)
        : inputChanges(PART_FORMS[kind].group, versions, onGround);
  return [...changes, ...nameChanges(versions)];
}
