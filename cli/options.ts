import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command, type OptionValues } from 'commander';
import { errorMessage } from '../core/errors.ts';
import { METRIC_IDS, type MetricId } from '../core/engine/metric.ts';
import { parseNumber } from '../core/notation/number.ts';
import { parseQuantity } from '../core/notation/quantity.ts';
import { typedUnitOf, valueProblem, type NumberParameter } from '../core/scenario/parameter.ts';
import { looseName } from '../core/suggest.ts';

export function outOption(description = 'write to this file, whole or not at all') {
  return new Option('-o, --out <file>', description).argParser(parseFileName);
}

export function parseFileName(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Name a file.');
  return text;
}

/** A parser for an option that may be given several times. */
export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function parseValue(text: string): number {
  const value = parseNumber(text);
  if (value === undefined) throw new InvalidArgumentError('Use a number, such as 2.5 or 1e-4.');
  return value;
}

function quantityIn(text: string, unit: string): number {
  try {
    return parseQuantity(text, unit);
  } catch (error) {
    throw new InvalidArgumentError(errorMessage(error));
  }
}

/** A parser for an option that sets an input of the catalogue. The text may name a unit. */
export function numberFor(parameter: NumberParameter): (text: string) => number {
  return (text) => {
    const value = /^\s*[-+.]?\d/.test(text)
      ? (parseNumber(text) ?? quantityIn(text, typedUnitOf(parameter)))
      : parseValue(text);
    const problem = valueProblem(parameter, value);
    if (problem !== undefined) throw new InvalidArgumentError(problem);
    return value;
  };
}

/** A parser for an option that counts something. `1e6` is a whole number too. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Use a whole number from ${min} to ${max}.`);
  };
}

function parseMetric(text: string): MetricId {
  const id = METRIC_IDS.find((known) => looseName(known) === looseName(text.replaceAll('-', '')));
  if (id === undefined) throw new InvalidArgumentError(`Use one of ${METRIC_IDS.join(', ')}.`);
  return id;
}

export function metricOption(ids: readonly MetricId[] = METRIC_IDS) {
  return new Option('--metric <name>', `one of ${ids.join(', ')} (default: outage)`).argParser(parseMetric);
}

/** No program would open CSV under one of these names. */
const OTHER_FORMATS = ['.xlsx', '.xls', '.ods', '.pdf', '.kml', '.json'];

function parseCsvName(text: string): string {
  if (OTHER_FORMATS.includes(extname(text).toLowerCase()))
    throw new InvalidArgumentError('This command writes CSV. End the name with .csv.');
  return parseFileName(text);
}

/** The options of every command that prints CSV. */
export function addCsvOptions<Args extends unknown[], Opts extends OptionValues>(
  command: Command<Args, Opts>,
) {
  return command
    .addOption(outOption().argParser(parseCsvName))
    .option('--semicolon', 'write semicolons and decimal commas')
    .option('--excel', 'add the byte-order mark and line endings that Excel wants');
}

export function csvOptionsOf({ semicolon, excel }: { semicolon?: true; excel?: true }) {
  return { dialect: semicolon ? 'semicolon' : 'comma', excel } as const;
}
