import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CALC_MODELS, findCalcModel } from '../../formats/calc/models.ts';
import { runCalc } from '../../formats/calc/run.ts';
import { InputError } from '../../core/errors.ts';
import { toCsv } from '../../formats/csv-writer.ts';
import { CALC_TABLES } from '../support/calc-tables.ts';
import { placesWith } from '../support/places.ts';
import { parseRows, referencePath, referenceRows } from '../support/reference.ts';

it.each(CALC_TABLES)('meets %s.csv, and keeps its columns', (table, name, relative, absolute) => {
  const model = findCalcModel(name);
  const expectedRows = referenceRows(`${table}.csv`);
  const rows = parseRows(toCsv(runCalc(model, readFileSync(referencePath(`${table}.csv`))).rows));
  expect(rows).toMatchObject(expectedRows);
  expect(Object.keys(rows[0])).toEqual([...Object.keys(expectedRows[0]), ...model.outputs]);
  for (const row of rows) {
    for (const output of model.outputs) {
      expect(row[output], `${output} of ${JSON.stringify(row)}`).toBeRelativelyCloseTo(
        row[`expected_${output}`],
        relative,
        absolute,
      );
    }
  }
});

/** The ends of an input's range, and values spread between them. */
function anyValue(input) {
  if (input.choices) return fc.nat(input.choices.length - 1);
  const [min, max] = input.range;
  const ends = fc.constantFrom(min, max, input.allowsInfinity ? Infinity : max);
  const within = fc
    .nat(1000)
    .map((step) => (min > 0 ? min * (max / min) ** (step / 1001) : min + ((max - min) * step) / 1000));
  return fc.oneof(ends, within, within);
}

describe.each(CALC_MODELS)('$name', (model) => {
  it('gives numbers, or a reason, anywhere in its ranges', async () => {
    const anyRow = fc.record(
      Object.fromEntries(model.inputs.map((input) => [input.column, anyValue(input)])),
    );
    await fc.assert(
      fc.property(anyRow, (row) => {
        let outputs;
        try {
          outputs = model.compute(row, () => {}, { places: placesWith(), simulated: () => undefined });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toMatch(
            /diffraction limit|must be above|cannot be less|largest grid|to simulate|needs a rain fade/,
          );
          return;
        }
        for (const name of model.outputs) {
          expect(outputs[name], name).not.toBeNaN();
          if (name.includes('outage')) expect(outputs[name] >= 0 && outputs[name] <= 1, name).toBe(true);
        }
      }),
      { numRuns: 200 },
    );
  });
});

it('lists the models when asked for an unknown one', () => {
  expect(() => findCalcModel('rice')).toThrow(/"rice".*rician, optical-fading/);
});
