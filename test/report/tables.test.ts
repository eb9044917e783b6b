import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { CSV_TABLE_IDS } from '../../presentation/report/choices.ts';
import { evaluate } from '../../core/engine/engine.ts';
import { NO_SOUNDINGS } from '../../core/scenario/scenario.ts';
import { changed, example } from '../scenario/build.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { referenceRows } from '../support/reference.ts';

async function csvOf(scenarios, options = {}) {
  const sources = scenarios.map((scenario) => ({ scenario }));
  const { content } = await temporaryPlanner().api.reportCsv({ sources, ...options });
  const { data, errors } = Papa.parse(content, { header: true, skipEmptyLines: true });
  expect(errors, 'rows of another length than the header').toEqual([]);
  return { content, rows: data };
}

describe('results as CSV', () => {
  it('has a row for each hop and one for the chain, with every digit', async () => {
    const scenarios = [example('route'), example('triple-hop')];
    const { content, rows } = await csvOf(scenarios);
    const expected = scenarios.flatMap((scenario) => {
      const { hops, outage } = evaluate(scenario, NO_SOUNDINGS);
      return [...hops, { name: 'End to end', outage }].map((hop) => [scenario.name, hop.name, hop.outage]);
    });
    expect(rows.map((row) => [row.Scenario, row.Hop, Number(row.Outage)])).toEqual(expected);
    expect(Number(rows.at(-1)['Downtime (min a year)'])).toBeRelativelyCloseTo(6.366e-4 * 525_960, 1e-4);
    const [paper] = referenceRows('chain-metrics.csv');
    expect(Number(rows.at(-1)['Bit error rate'])).toBeRelativelyCloseTo(paper.expected_ber_bpsk, 1e-6);
    expect(Number(rows.at(-1)['Ergodic capacity (bit/s/Hz)'])).toBeRelativelyCloseTo(
      paper.expected_capacity_bps_hz,
      1e-6,
    );
    expect(content).toMatch(/^\uFEFFScenario,.*\r\n/);
  });

  it('keeps a formula as text and a loss as a number, with decimal commas', async () => {
    const scenario = { ...example('route'), name: '=1+1' };
    const { rows } = await csvOf([scenario], { table: 'budget', dialect: 'semicolon' });
    const lines = evaluate(scenario, NO_SOUNDINGS).hops.flatMap(({ directions }) =>
      directions.flatMap(({ budget }) => budget),
    );
    const read = rows
      .filter(({ Role }) => /level|change|threshold|margin/.test(Role))
      .map((row, index) => Number(row[`Value (${lines[index].unit})`].replace(',', '.')));
    expect(read).toEqual(lines.map(({ value }) => value + 0));
    expect(rows.find(({ Line }) => Line === 'Free space')).toMatchObject({
      'Value (dBm)': '',
      'Value (dB)': expect.stringMatching(/^-153,\d{8,}$/),
    });
    expect(rows.find(({ Line }) => Line === 'Bandwidth')).toMatchObject({
      Role: 'detail',
      'Value (MHz)': '250',
    });
    expect(rows.filter(({ Role }) => Role === 'left')).toHaveLength(4);
    expect(rows[0].Scenario).toBe("'=1+1");
  });

  it('lists just the inputs that differ', async () => {
    const paper = example('triple-hop');
    const { rows } = await csvOf(
      [
        { ...paper, name: 'Calm' },
        { ...changed(paper, { windMps: 30 }), name: 'Windy' },
      ],
      { table: 'differences' },
    );
    expect(rows).toEqual([expect.objectContaining({ Input: 'Rms wind (m/s)', Calm: '10', Windy: '30' })]);
  });

  it.each(CSV_TABLE_IDS.filter((id) => id !== 'months' && id !== 'lost'))(
    'makes a rectangle of %s',
    async (table) => {
      expect((await csvOf([example('tropical'), example('triple-hop')], { table })).rows).not.toEqual([]);
    },
  );

  it('says which slow shares, worst positions and causes are bounds', async () => {
    const scenario = changed(example('route'), { radioPowerDbm: 70, laserPowerDbm: 20 });
    const { rows } = await csvOf([scenario]);
    expect(rows.map((row) => [row['Upper bound'], row['Slow share: upper bound']])).toEqual([
      ['yes', 'yes'],
      ['no', 'no'],
      ['yes', 'yes'],
      ['no', 'yes'],
    ]);
    expect(rows.at(-1)['Outage at worst positions: upper bound']).toBe('no');
    const causes = (await csvOf([scenario], { table: 'causes' })).rows.slice(0, 2);
    expect(causes.map((row) => [row.Cause, row['Outage left without it: upper bound']])).toEqual([
      ['Rain', 'no'],
      ['Cloud', 'yes'],
    ]);
  });

  it('says why a table cannot be made', async () => {
    await expect(csvOf([example('route')], { table: 'months' })).rejects.toThrow('uses no soundings');
    await expect(csvOf([example('route'), example('tropical')], { table: 'months' })).rejects.toThrow(
      'None of',
    );
    await expect(csvOf([example('route')], { table: 'differences' })).rejects.toThrow('two or more');
  });
});
