import { InputError } from '../errors.ts';
import type { HorizonMask } from '../geometry/skyline.ts';
import type { Position } from '../geometry/wgs84.ts';
import type { Sounding } from '../weather/sounding.ts';
import type { Modcod } from '../modem/dvb-s2.ts';
import type { LookedUp } from '../places/look-up.ts';
import type { GOAL, RATE_GOAL } from './catalogue/goal.ts';
import type { MODEM_TABLE } from './catalogue/modem.ts';
import type { OPTICAL_TERMINAL, PLANNED_OPTICAL_HOP } from './catalogue/optical.ts';
import type { PLANNED_RADIO_HOP } from './catalogue/radio-hop.ts';
import type { RADIO_TERMINAL } from './catalogue/radio.ts';
import type { NODE_RELIABILITY } from './catalogue/redundancy.ts';
import type { GROUND_POSITION, PLATFORM_POSITION } from './catalogue/sites.ts';
import type { STATED_CHAIN, STATED_OPTICAL_HOP, STATED_RADIO_HOP } from './catalogue/stated.ts';
import type { AIR_STATE, GROUND_CLIMATE, MEASURED_AIR } from './catalogue/weather.ts';
import type { Bounds, Values } from './parameter.ts';

export const MAX_NODES = 100;
/** Of a network that is no plain chain: the work grows fast with both. */
export const MAX_NETWORK_HOPS = 24;
export const MAX_NETWORK_STATIONS = 10;
export const MAX_AIR_STATES = 100;
export const MAX_MODCODS = 200;
export const MAX_MASK_POINTS = 3600;
export const MAX_SOUNDINGS = 25_000;
export const MAX_NAME_LENGTH = 500;
export const MAX_NOTES_LENGTH = 20_000;

/** The first part of the path to every input of the upper air. No node or hop may take it as its id. */
export const UPPER_AIR_ID = 'upperAir';

/** The library item that something was copied from, so that a later edit there can be offered. */
export interface Origin {
  readonly id: string;
  readonly revision: number;
  /** Which platform of a pair. */
  readonly member?: 0 | 1;
}

interface Named {
  readonly name: string;
  readonly origin?: Origin;
}

interface Identified {
  readonly id: string;
}

/** Where a look-up was made for. A height's own has no height. */
export type LookUpPlace = readonly [latitudeDeg: number, longitudeDeg: number, heightM?: number];

/** It holds only while its input has its `value`, so an input that is changed by any means counts as entered. */
export interface SourceNote extends LookedUp {
  /** Absent while the value waits to be looked up. */
  readonly at?: LookUpPlace;
}

export interface Sourced {
  /** By the input's key. */
  readonly sources?: Readonly<Partial<Record<string, SourceNote>>>;
}

export interface Horizon {
  readonly mask: HorizonMask;
  /** Absent for a mask that was typed. One from terrain holds only where it was worked out. */
  readonly terrain?: {
    readonly at: LookUpPlace;
    /** The tiles' names. */
    readonly basis: string;
    /** The least distance, over all azimuths, to which the tiles reached. */
    readonly reachKm: number;
  };
}

export interface GroundPosition extends Values<typeof GROUND_POSITION>, Sourced {
  /** The name that the place was given. A station that still bears it is named afresh when it moves. */
  readonly placeName?: string;
  readonly horizon?: Horizon;
}

export type PlatformPosition = Values<typeof PLATFORM_POSITION>;
export type RadioTerminal = Named & Values<typeof RADIO_TERMINAL>;
export type OpticalTerminal = Named & Values<typeof OPTICAL_TERMINAL>;
export type GroundClimate = Named & Values<typeof GROUND_CLIMATE> & Sourced;
export type ModemTable = Named & Values<typeof MODEM_TABLE> & { readonly modcods: readonly Modcod[] };

export type NodeReliability = Partial<Values<typeof NODE_RELIABILITY>>;

/** By a hop's id: the terminal that a platform has for it, in place of its usual one. */
export type OwnTerminals<Terminal> = Readonly<Record<string, Terminal>>;

/** A node needs only the parts that its planned hops use; between stated hops it is just a name. */
export interface GroundNode extends Identified, Named, NodeReliability {
  readonly kind: 'ground';
  readonly position?: GroundPosition;
  readonly radio?: RadioTerminal;
  readonly climate?: GroundClimate;
}

export interface PlatformNode extends Identified, Named, NodeReliability {
  readonly kind: 'platform';
  readonly position?: PlatformPosition;
  readonly radio?: RadioTerminal;
  readonly optical?: OpticalTerminal;
  readonly radioFor?: OwnTerminals<RadioTerminal>;
  readonly opticalFor?: OwnTerminals<OpticalTerminal>;
}

export type ChainNode = GroundNode | PlatformNode;

interface HopBetween<Kind, Mode> extends Identified {
  readonly kind: Kind;
  readonly mode: Mode;
  readonly from: string;
  readonly to: string;
}

export type StatedRadioHop = HopBetween<'radio', 'stated'> & Values<typeof STATED_RADIO_HOP>;
export type StatedOpticalHop = HopBetween<'optical', 'stated'> & Values<typeof STATED_OPTICAL_HOP>;
export type PlannedRadioHop = HopBetween<'radio', 'planned'> &
  Values<typeof PLANNED_RADIO_HOP> & {
    /** Each is needed while its direction's modem is a table. */
    readonly modemTable?: ModemTable;
    readonly downlinkModemTable?: ModemTable;
  };
export type PlannedOpticalHop = HopBetween<'optical', 'planned'> & Values<typeof PLANNED_OPTICAL_HOP>;
export type Hop = StatedRadioHop | StatedOpticalHop | PlannedRadioHop | PlannedOpticalHop;

export type AirState = Identified & { readonly name: string } & Values<typeof AIR_STATE>;

export interface PresetAir extends Named {
  readonly source: 'states';
  readonly states: readonly AirState[];
}

/** Each sounding is one state, of equal weight. */
export interface MeasuredAir extends Named, Values<typeof MEASURED_AIR> {
  readonly source: 'soundings';
  readonly soundingIds: readonly string[];
}

export type UpperAir = PresetAir | MeasuredAir;

/** What the user allows advice to do with an input. What is absent is left to a wider limit, or to the catalogue. */
export interface Limit extends Partial<Bounds> {
  readonly isLocked?: boolean;
}

/** By an input's key, alone or after an id or a group: `dishDiameterM`, `hapA.position`, `platforms.radioPowerDbm`. */
export type Limits = Readonly<Record<string, Limit>>;

/** In effect only where every hop is stated. */
export type StatedChain = Values<typeof STATED_CHAIN>;

/** The ids of the nodes at each end, the main one first. Traffic may enter and leave at any of them. */
export type Ends = Readonly<Record<'from' | 'to', readonly string[]>>;

export type TargetPeriod = Values<typeof RATE_GOAL>['targetPeriod'];

/** An edit makes a new scenario that shares what it leaves alone. */
export interface Scenario extends Values<typeof GOAL>, Values<typeof RATE_GOAL>, StatedChain {
  /** Always the latest: see upgrade.ts. */
  readonly format: number;
  readonly name: string;
  readonly notes: string;
  /** A plain chain has both in order. */
  readonly nodes: readonly ChainNode[];
  readonly hops: readonly Hop[];
  /** Absent where they are the first node and the last. */
  readonly ends?: Ends;
  /** Needed by planned optical hops. */
  readonly upperAir?: UpperAir;
  /** They change no result. */
  readonly limits?: Limits;
}

/** Soundings by content hash. They are bulky, so they travel beside a scenario rather than in it. */
export type Soundings = ReadonlyMap<string, Sounding>;

export const NO_SOUNDINGS: Soundings = new Map();

/** A scenario with the soundings that it refers to: all that evaluating it takes. */
export interface ScenarioFile {
  readonly scenario: Scenario;
  readonly soundings: Soundings;
}

export function requireSounding(soundings: Soundings, id: string): Sounding {
  const sounding = soundings.get(id);
  if (sounding === undefined) throw new InputError(`The sounding ${id} is missing; import it again.`);
  return sounding;
}

export function soundingIdsOf({ upperAir }: Pick<Scenario, 'upperAir'>): readonly string[] {
  return upperAir?.source === 'soundings' ? upperAir.soundingIds : [];
}

export const hasPlannedHop = ({ hops }: Pick<Scenario, 'hops'>): boolean =>
  hops.some(({ mode }) => mode === 'planned');

/** Stated hops have no months, and no input with which to ask for one. */
export const periodOf = (scenario: Pick<Scenario, 'hops' | 'targetPeriod'>): TargetPeriod =>
  hasPlannedHop(scenario) ? scenario.targetPeriod : 'year';

export const crossesUpperAir = ({ hops }: Pick<Scenario, 'hops'>): boolean =>
  hops.some(({ kind, mode }) => kind === 'optical' && mode === 'planned');

/** The nodes that a hop leaves and reaches. */
export function endsOf(
  { nodes }: Pick<Scenario, 'nodes'>,
  hop: Pick<Hop, 'id' | 'from' | 'to'>,
): [from: ChainNode, to: ChainNode] {
  const [from, to] = [nodes.find(({ id }) => id === hop.from), nodes.find(({ id }) => id === hop.to)];
  if (from && to) return [from, to];
  throw new InputError([{ path: hop.id, message: `There is no node "${from ? hop.to : hop.from}".` }]);
}

/** What tells a hop from an earlier one between the same nodes: " (radio)", " (laser 2)". Otherwise empty. */
export function hopTag({ hops }: Pick<Scenario, 'hops'>, { id, kind, from, to }: Hop): string {
  let [twins, alike] = [0, 0];
  for (const other of hops) {
    if (other.id === id) break;
    if (other.from !== from || other.to !== to) continue;
    twins++;
    if (other.kind === kind) alike++;
  }
  return twins === 0 ? '' : ` (${kind === 'radio' ? 'radio' : 'laser'}${alike > 0 ? ` ${alike + 1}` : ''})`;
}

export function hopName(scenario: Pick<Scenario, 'nodes' | 'hops'>, hop: Hop): string {
  const [from, to] = endsOf(scenario, hop);
  return `${from.name} → ${to.name}${hopTag(scenario, hop)}`;
}

export const nodeOrHopName = (scenario: Pick<Scenario, 'nodes' | 'hops'>, part: ChainNode | Hop): string =>
  'mode' in part ? hopName(scenario, part) : part.name;

/** A planned radio hop between two platforms. */
export const isCrosslink = (
  scenario: Pick<Scenario, 'nodes'>,
  hop: Pick<Hop, 'id' | 'kind' | 'mode' | 'from' | 'to'>,
): boolean =>
  hop.kind === 'radio' &&
  hop.mode === 'planned' &&
  endsOf(scenario, hop).every(({ kind }) => kind === 'platform');

/** The planned radio hops between a station and a platform. */
export const groundRadioHops = (scenario: Pick<Scenario, 'nodes' | 'hops'>): PlannedRadioHop[] =>
  scenario.hops.flatMap((hop) =>
    hop.kind === 'radio' && hop.mode === 'planned' && !isCrosslink(scenario, hop) ? hop : [],
  );

export function toPosition(position: GroundPosition | PlatformPosition): Position {
  const { latitudeDeg, longitudeDeg } = position;
  const altitudeKm = 'heightM' in position ? position.heightM / 1000 : position.altitudeKm;
  return { latitudeDeg, longitudeDeg, altitudeKm };
}
