import { describe, expect, it } from 'vitest';
import { cellText, tableValues, exportedValues } from '../../presentation/views/table-view.ts';
import { outageCurve } from '../../presentation/views/hop-curve.ts';
import { insertPlatform } from '../../core/scenario/edit-chain.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { listInputs } from '../../core/scenario/inputs.ts';
import { alignLists } from '../../presentation/views/align.ts';
import { allCausesTable, causesChart, causesTable } from '../../presentation/views/causes.ts';
import {
  budgetChart,
  budgetTable,
  hopTables,
  statesTable,
  valuesTable,
} from '../../presentation/views/hop.ts';
import { equipmentTables, geometryTable, inputsTable, sitesTable } from '../../presentation/views/inputs.ts';
import { boundNotes } from '../../presentation/views/notes.ts';
import { hopsTable, verdictTable, warningsTable } from '../../presentation/views/summary.ts';
import { worstCaseTable } from '../../presentation/views/worst-case.ts';
import { changed, example, lasers } from '../scenario/build.ts';

const texts = ({ rows }) => rows.map(({ cells }) => cells.map(cellText));
const rowOf = (table, label) => texts(table).find(([first]) => first.startsWith(label));

describe('the paper’s case', () => {
  const scenario = example('triple-hop');
  const result = evaluate(scenario);

  it('shows the published outages', () => {
    // 6.366e-4 of 8,766 hours is 5.58 hours.
    expect(rowOf(verdictTable(result), 'End to end')).toEqual([
      'End to end',
      '99.936 %',
      '6.366e-4',
      '5.58 h',
      'Target met',
    ]);
    expect(texts(hopsTable(result)).map((cells) => cells.slice(3))).toEqual([
      ['7.791e-6', '0', 'Multipath fading'],
      ['6.210e-4', '0', 'Turbulence'],
      ['7.791e-6', '0', 'Multipath fading'],
    ]);
  });

  it('keeps every digit behind the text, under a header with its unit', () => {
    const [header, endToEnd] = tableValues(verdictTable(result));
    expect(header).toEqual(['Case', 'Availability (%)', 'Outage', 'Downtime a year (min)', 'Verdict']);
    expect(endToEnd.slice(1, 4)).toEqual([
      100 * (1 - result.outage),
      result.outage,
      result.downtimeMinutesPerYear,
    ]);
  });

  it('has no view of what a stated chain lacks', () => {
    expect([
      sitesTable(scenario),
      geometryTable(result),
      worstCaseTable(result),
      statesTable(result.hops[1]),
      causesChart(result.hops[0]),
    ]).toEqual(Array(5).fill(null));
    expect(equipmentTables(scenario)).toEqual([]);
  });

  it('names the hop that a warning is about', () => {
    expect(texts(warningsTable(result))[0]).toEqual([
      'HAP A → HAP B',
      expect.stringContaining('diffraction'),
    ]);
  });

  it('shows an infinite pointing ratio as such', () => {
    const steady = evaluate(changed(scenario, { jitterM: 0 })).hops[1];
    expect(rowOf(valuesTable(steady), 'Pointing ratio')[2]).toBe('∞');
  });

  it('gives a curve an axis that takes in the operating point', () => {
    const { y, markers } = outageCurve(
      new Engine().links(changed(scenario, { opticalSnrDb: 70 }))[1],
      scenario.targetOutage,
    );
    expect(markers[0].y).toBeRelativelyCloseTo(6.743894279e-20, 1e-6);
    expect(y.min).toBeLessThan(markers[0].y);
  });
});

it('shares five terminals evenly between two tables', () => {
  const longer = insertPlatform(example('route'), 'laserA');
  const tables = equipmentTables(replaceAt(longer, ['nodes', 2, 'radio'], longer.nodes[1].radio));
  expect(tables.map(({ title, columns }) => [title, columns.length - 1])).toEqual([
    ['Radio terminals', 3],
    ['Radio terminals, continued', 2],
    ['Optical terminals', 3],
  ]);
});

describe.each(['triple-hop', 'route', 'tropical', 'dateline'])('%s', (name) => {
  const scenario = example(name);
  const result = evaluate(scenario);

  it('has a cell for every column, and no text that a person could not read', () => {
    const tables = [
      ...[verdictTable, hopsTable, allCausesTable, geometryTable, worstCaseTable, warningsTable].map((view) =>
        view(result),
      ),
      ...result.hops.flatMap(hopTables),
      ...equipmentTables(scenario),
      sitesTable(scenario),
      inputsTable(scenario),
    ].filter(Boolean);
    for (const { title, columns, rows } of tables) {
      for (const { cells, emphasis } of rows) {
        expect(cells, title).toHaveLength(emphasis === 'heading' ? 1 : columns.length);
        expect(cells.map(cellText).join(), title).not.toMatch(/undefined|null|NaN|Infinity/);
      }
    }
  });

  it('lists every input exactly, under its name, but for failures that are not given', () => {
    const listed = new Map(tableValues(inputsTable(scenario)).map(([, value, , , path]) => [path, value]));
    for (const { path, value } of listInputs(scenario)) {
      if (/m(tbf|ttr)Hours$/i.test(path) && value === null) continue;
      expect(listed.get(path), path).toEqual(typeof value === 'number' ? value : expect.any(String));
    }
  });
});

it('sets the directions side by side, each line at its own place in the signal’s order', () => {
  const hop = evaluate(changed(example('route'), { 'hapA.radio.steering': 'fixed' })).hops[0];
  const table = budgetTable(hop);
  const labels = texts(table).map(([label]) => label);
  const offAxis = labels.flatMap((label, row) => (label.startsWith('Off the') ? row : []));
  expect(offAxis).toEqual([labels.indexOf('EIRP') - 1, labels.indexOf('Receive antenna gain') + 1]);
  hop.directions.forEach(({ budget }, way) => {
    const column = tableValues(table)
      .filter(([label]) => budget.some((line) => line.label === label))
      .map((cells) => cells[way + 1]);
    expect(column.filter((value) => value !== '–')).toEqual(budget.map(({ value }) => value));
  });
});

it('draws a waterfall that ends at the margin of the direction that limits the hop', () => {
  const [, laser] = evaluate(changed(example('route'), { 'hapB.laserPowerDbm': 27 })).hops;
  const { title, steps, threshold } = budgetChart(laser);
  expect(title).toBe('Signal level: HAP B → HAP A');
  expect(steps.findLast(({ kind }) => kind === 'level').value - threshold.value).toBe(
    laser.directions[1].marginDb,
  );
});

it('marks a bound wherever it is shown, and says why', () => {
  const result = evaluate(
    changed(example('route'), { radioPowerDbm: 70, laserPowerDbm: 37, fadingLaw: 'gamma-gamma' }),
  );
  // Each station is held at the 0.001 % where the rain model ends.
  expect(rowOf(verdictTable(result), 'End to end').slice(1, 4)).toEqual([
    '≥ 99.9979 %',
    expect.stringMatching(/^≤ 2\.00.e-5/),
    '≤ 10.5 min',
  ]);
  expect(texts(hopsTable(result))[0].slice(3, 5)).toEqual(['≤ 1.000e-5', '≤ 1.000e-5']);
  expect(boundNotes(result)).toEqual(Array(2).fill(expect.stringContaining('the rain model ends')));
});

it('shows a hop with no line of sight by its cause and its path alone', () => {
  const [hop] = evaluate(lasers({ stepsKm: [1500] })).hops;
  expect(texts(causesTable(hop))).toEqual([['No line of sight', '–']]);
  expect(hopTables(hop).map(({ title }) => title)).toEqual(['Path: hap0 → hap1']);
  expect(budgetChart(hop)).toBeNull();
});

it('aligns lists in the order of each', () => {
  const rows = alignLists([[...'ad'], [...'abd'], [...'zbcd']], (letter) => letter);
  expect(rows.map(({ items }) => items.map((item) => item ?? '.').join(''))).toEqual([
    '..z',
    'aa.',
    '.bb',
    '..c',
    'ddd',
  ]);
});

// At 70 dBm no modelled rain matters, which leaves the 0.001 % at each station that the rain model does not reach.
describe('a bound under an outage that is exact', () => {
  const strong = changed(example('route'), { radioPowerDbm: 70, laserPowerDbm: 20 });

  it('is marked on the outage without fast fading', () => {
    const table = verdictTable(evaluate(strong));
    expect(rowOf(table, 'End to end')[2]).toMatch(/^\d/);
    expect(rowOf(table, 'Outage without fast fading').slice(2, 4)).toEqual(['≤ 2.000e-5', '≤ 10.5 min']);
  });

  it('is marked on the cause that leaves it', () => {
    const [hop] = evaluate(changed(strong, { radioPowerDbm: 30, kDb: -10, rainRateMmH: 2 })).hops;
    expect(hop.isBound).toBe(false);
    expect(rowOf(causesTable(hop), 'Multipath')[1]).toBe('≤ 1.000e-5');
    expect(rowOf(causesTable(hop), 'Cloud')[1]).toMatch(/^\d/);
    expect(causesChart(hop).bars[0].text).toBe('≤ 1.000e-5');
  });

  it('is marked in a column of its own for a spreadsheet', () => {
    const [header, ...rows] = exportedValues(hopsTable(evaluate(strong)));
    expect(header.slice(6)).toEqual(['Outage: upper bound', 'Outage without fast fading: upper bound']);
    expect(rows.map((row) => row[6])).toEqual(['yes', 'no', 'yes']);
    expect(rows[0][3]).toBeRelativelyCloseTo(1e-5, 1e-6);
  });
});

describe('an outage under 1e-12', () => {
  const result = evaluate(example('triple-hop'));

  it('hides its digits, but gives them and its bound to a spreadsheet', () => {
    const table = verdictTable({ ...result, outage: 3e-15, isBound: true });
    expect(rowOf(table, 'End to end')[2]).toBe('< 1e-12');
    const [header, row] = exportedValues(table);
    expect([row[2], row[header.indexOf('Outage: upper bound')]]).toEqual([3e-15, 'yes']);
  });

  it('keeps its digits where it misses a target that is smaller still', () => {
    const table = verdictTable({ ...result, outage: 3e-15, targetOutage: 1e-20 });
    expect([rowOf(table, 'End to end')[2], rowOf(table, 'Target')[2]]).toEqual(['3.000e-15', '1.000e-20']);
  });
});
