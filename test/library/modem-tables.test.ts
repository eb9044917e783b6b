import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { copyOf, slotLabel } from '../../core/library/copies.ts';
import { parseItem } from '../../core/library/parse.ts';
import { allUpdates, linkOf, offersIn } from '../../core/library/updates.ts';
import { usesOf } from '../../core/library/uses.ts';
import { modemTablesInUse, withModemTable } from '../../core/scenario/modem-tables.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { revisionDifferences } from '../../presentation/compare/differences.ts';
import { changesTable, describeChange } from '../../presentation/library/updates.ts';
import { inputsTable, modemTables } from '../../presentation/views/inputs.ts';
import { tableValues } from '../../presentation/views/table-view.ts';
import { exampleText, readText } from '../scenario/build.ts';
import { revised } from './support.ts';

const modcods = [
  { name: 'Low', bitsPerSymbol: 1, esn0Db: 3 },
  { name: 'High', bitsPerSymbol: 3, esn0Db: 12 },
];
const saved = { kind: 'modem', id: 'acme', revision: 1, document: { name: 'Acme', rollOff: 0.25, modcods } };
const route = readText(exampleText('route')).scenario;
const hopId = route.hops[0].id;
const scenario = withModemTable(route, { table: copyOf(saved), hopId });
const edited = (location, value) => replaceAt(scenario, ['hops', 0, 'modemTable', ...location], value);

it('refuses a repeat, or a row beyond Shannon’s limit, in a scenario or a library item', () => {
  expect(() => parseScenario(edited(['modcods', 1, 'name'], 'low'))).toThrow(
    'hops[0].modemTable.modcods[1]: "low" repeats the name in modcods[0]',
  );
  const item = (row) => () => parseItem('modem', replaceAt(saved.document, ['modcods', 1], row));
  expect(item({ ...modcods[0], name: 'Twin' })).toThrow(
    'modcods[1]: "Twin" repeats the figures in modcods[0]',
  );
  // 3 bits take 10 log10(7) = 8.45 dB.
  expect(item({ ...modcods[1], esn0Db: 8.3 })).toThrow(/Shannon/);
  expect(item({ ...modcods[1], esn0Db: 8.45 })).not.toThrow();
  expect(item({ bitsPerSymbol: 2, esn0Db: 9 })).toThrow('modcods[1].name: Missing');
});

it('goes on every hop, on one, or on one downlink', () => {
  const uses = usesOf(route, saved).map(({ apply }) => parseScenario(apply()));
  expect(uses.map((used) => modemTablesInUse(used).map(({ location }) => location.join('.')))).toEqual([
    ['hops.0.modemTable', 'hops.2.modemTable'],
    ['hops.0.modemTable'],
    ['hops.0.downlinkModemTable'],
    ['hops.2.modemTable'],
    ['hops.2.downlinkModemTable'],
  ]);
  const [hop] = new Engine().links(uses[1], new Map());
  for (const { modem } of hop.directions)
    expect(modem.modes.map(({ name }) => name)).toEqual(['Low', 'High']);
});

describe('updates', () => {
  const sources = [saved, revised(saved, ['modcods', 1, 'esn0Db'], 11.5)];

  it('brings the library’s rows, and keeps the hop’s own roll-off', () => {
    const { updated, made } = allUpdates(edited(['rollOff'], 0.35), sources);
    expect(made.map(({ slot }) => slotLabel(slot))).toEqual([expect.stringMatching(/ → .*: modem table$/)]);
    expect(tableValues(changesTable('', made[0].changes)).slice(1)).toEqual([
      ['High: Es/N0 (dB)', '12', '11.5'],
    ]);
    expect(updated.hops[0].modemTable).toEqual({ ...copyOf(sources[1]), rollOff: 0.35 });
  });

  it('asks which rows to use where both have changed any', () => {
    const { waiting } = allUpdates(edited(['modcods', 0, 'esn0Db'], 4), sources);
    expect(waiting.flatMap(({ changes }) => changes.map(describeChange))).toEqual([
      {
        label: 'MODCODs',
        here: '2 rows; Low, 1 bit/symbol at 4 dB; High, 3 bit/symbol at 12 dB',
        inLibrary: '2 rows; Low, 1 bit/symbol at 3 dB; High, 3 bit/symbol at 11.5 dB',
      },
    ]);
  });

  it('offers nothing for a new order, or to a table that is not in use, and knows an edited copy', () => {
    expect(offersIn(scenario, [saved, revised(saved, ['modcods'], modcods.toReversed())])).toEqual([]);
    expect(offersIn(replaceAt(scenario, ['hops', 0, 'modem'], 'dvb-s2'), sources)).toEqual([]);
    const [{ slot }] = offersIn(scenario, sources);
    expect([saved, sources[1]].map((source) => linkOf(slot, [source]).isDifferent)).toEqual([false, true]);
  });
});

it('shows the one cell in which two scenarios differ', () => {
  const differences = (other) => tableValues(revisionDifferences(scenario, other)).slice(2);
  expect(differences(edited(['modcods', 1, 'esn0Db'], 12.000001))).toEqual([
    ['Modem table, High: Es/N0 (dB)', 12, 12.000001],
  ]);
  expect(differences(edited(['modcods'], modcods.slice(1)))).toEqual([
    ['Modem table, Low: Efficiency (bit/symbol)', 1, '–'],
    ['Modem table, Low: Es/N0 (dB)', 3, '–'],
  ]);
  expect(differences(route).filter(([label]) => label.startsWith('Modem table'))).toEqual([
    ['Modem table', 'Acme', '–'],
  ]);
});

it('lists every cell among the inputs, and a shared table once in a report', () => {
  const both = withModemTable(route, { table: saved.document });
  const listed = tableValues(inputsTable(both)).filter(([label]) => label === 'High: Es/N0');
  expect(listed.map(([, value]) => value)).toEqual([12, 12]);
  expect(modemTables(both).map((table) => [table.title, ...tableValues(table)[2]])).toEqual([
    [expect.stringMatching(/^Acme \(London → .*; .* → Paris: modem table\)$/), 'High', 3, 12, 2.4],
  ]);
});
