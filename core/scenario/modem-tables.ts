// The tables of the user's own that radio hops hold: what makes one sound, and where a scenario has them.
import { InputError } from '../errors.ts';
import { toDb } from '../math/units.ts';
import type { Modcod } from '../modem/dvb-s2.ts';
import { tableModem } from '../modem/modem.ts';
import { formatDb, formatNumber, quoted } from '../notation/display.ts';
import { hopName, type Hop, type ModemTable, type PlannedRadioHop, type Scenario } from './scenario.ts';
import { replaceAt, type Location } from './sections.ts';

/** A table of Shannon's limit itself has been rounded to either side of it. */
const ROUNDING_DB = 0.05;

function shannonProblem({ bitsPerSymbol, esn0Db }: Modcod): string | undefined {
  const leastDb = toDb(2 ** bitsPerSymbol - 1);
  if (!(esn0Db < leastDb - ROUNDING_DB)) return undefined;
  return `${formatNumber(bitsPerSymbol)} bit/symbol at an Es/N0 of ${formatNumber(esn0Db)} dB beats Shannon’s limit, which asks for ${formatDb(leastDb)} dB. Check that the columns are not swapped, and that each is headed with what it holds.`;
}

/** The rows that repeat an earlier one, or that no modem could meet. `nameRow` says where a row is. */
export function modcodProblems(modcods: readonly Modcod[], nameRow: (index: number) => string) {
  const firstWith = new Map<string, number>();
  function earlier(key: string, index: number): string | undefined {
    const first = firstWith.get(key) ?? index;
    firstWith.set(key, first);
    return first < index ? nameRow(first) : undefined;
  }
  return modcods.flatMap((modcod, index) => {
    const { name, bitsPerSymbol, esn0Db } = modcod;
    const namesake = earlier(`name ${name.toLowerCase().replace(/\s/g, '')}`, index);
    const twin = earlier(`figures ${bitsPerSymbol} ${esn0Db}`, index);
    const message =
      namesake !== undefined
        ? `${quoted(name)} repeats the name in ${namesake}. Remove one row, or give each its own name.`
        : twin !== undefined
          ? `${quoted(name)} repeats the figures in ${twin}. Remove one row, or correct it.`
          : shannonProblem(modcod);
    return message === undefined ? [] : { index, message };
  });
}

/** Those that the modem never takes, because another is at least as fast and needs no more. */
export function unusedModcods(modcods: readonly Modcod[]): Modcod[] {
  const { modes } = tableModem(modcods, { bandwidthMhz: 1, polarisationCount: 1 }, 0, 0);
  return modcods.filter(({ name }) => !modes.some((mode) => mode.name === name));
}

/** Each input of a hop that chooses a modem, with the key of the table that it may call for. */
export const MODEM_TABLE_KEYS = {
  modem: { key: 'modemTable', title: 'Modem table' },
  downlinkModem: { key: 'downlinkModemTable', title: 'Downlink modem table' },
} as const;

export type ModemKey = keyof typeof MODEM_TABLE_KEYS;

export const isModemKey = (key: string): key is ModemKey => Object.hasOwn(MODEM_TABLE_KEYS, key);

export const isPlannedRadio = (hop: Hop): hop is PlannedRadioHop =>
  hop.kind === 'radio' && hop.mode === 'planned';

export interface HeldTable {
  readonly hopId: string;
  readonly hopName: string;
  readonly title: string;
  readonly location: Location;
  readonly table: ModemTable;
}

/** A hop keeps its table when it changes to another modem, but that one is not listed. */
export function modemTablesInUse(scenario: Pick<Scenario, 'nodes' | 'hops'>): HeldTable[] {
  return scenario.hops.flatMap((hop, index) =>
    Object.entries(MODEM_TABLE_KEYS).flatMap(([modemKey, { key, title }]) => {
      const table = isPlannedRadio(hop) && hop[modemKey as ModemKey] === 'table' && hop[key];
      const location = ['hops', index, key];
      return table ? { hopId: hop.id, hopName: hopName(scenario, hop), title, location, table } : [];
    }),
  );
}

export interface TableChoice {
  readonly table: ModemTable;
  /** By default, every planned radio hop. */
  readonly hopId?: string;
  /** By default both directions take the table, and the downlink gives up any modem of its own. */
  readonly only?: ModemKey;
}

export function withModemTable(scenario: Scenario, { table, hopId, only }: TableChoice): Scenario {
  const radios = scenario.hops.filter(isPlannedRadio);
  if (radios.length === 0)
    throw new InputError('The scenario has no planned radio hop to take a modem table.');
  const chosen = radios.filter(({ id }) => (hopId ?? id) === id);
  if (chosen.length === 0) {
    const ids = radios.map(({ id }) => id).join(', ');
    throw new InputError(`There is no planned radio hop ${quoted(hopId ?? '')}. Choose from ${ids}.`);
  }
  const modemKey = only ?? 'modem';
  const inputs = {
    [modemKey]: 'table',
    [MODEM_TABLE_KEYS[modemKey].key]: table,
    ...(only === undefined && { downlinkModem: 'same' }),
  };
  return chosen.reduce(
    (changed, hop) => replaceAt(changed, ['hops', scenario.hops.indexOf(hop)], { ...hop, ...inputs }),
    scenario,
  );
}
