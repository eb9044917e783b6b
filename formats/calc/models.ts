import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import { opticalFadingModel, opticalPathModel } from './optical.ts';
import { geometryModel } from './geometry.ts';
import { type CalcContext, type CalcModel, accepts, describeAccepted, type CalcInput } from './model.ts';
import { gasModel, radioOutageModel, rainModel, ricianModel } from './radio.ts';
import { diversityModel, fadeDurationModel, siteDiversityModel, worstMonthModel } from './redundancy.ts';
import { siteModel } from './site.ts';
import { chainMetricsModel, tripleHopModel } from './stated.ts';
import { turbulenceFadeModel, waveOpticsModel } from './wave-optics.ts';
import { quote } from '../../core/scenario/parameter.ts';

export const CALC_MODELS: readonly CalcModel[] = [
  ricianModel,
  opticalFadingModel,
  tripleHopModel,
  chainMetricsModel,
  opticalPathModel,
  turbulenceFadeModel,
  waveOpticsModel,
  geometryModel,
  rainModel,
  gasModel,
  radioOutageModel,
  diversityModel,
  siteDiversityModel,
  fadeDurationModel,
  worstMonthModel,
  siteModel,
];

export function findCalcModel(name: string): CalcModel {
  const model = CALC_MODELS.find((candidate) => candidate.name === name);
  if (model) return model;
  const names = CALC_MODELS.map((candidate) => candidate.name).join(', ');
  throw new InputError(`There is no model called ${quoted(name)}. Choose one of: ${names}.`);
}

export interface CalcRow {
  /** By column name. Null is an output that does not exist for these inputs. */
  readonly outputs: Readonly<Record<string, number | null>>;
  /** Where the inputs are outside the method's range. */
  readonly warnings: readonly string[];
}

function valueOf(input: CalcInput, given: unknown): number {
  if (given === undefined && input.default !== undefined) return input.default;
  if ('choices' in input) {
    if (typeof given === 'string' && input.choices.includes(given)) return input.choices.indexOf(given);
  } else if (typeof given === 'number' && accepts(input, given)) return given;
  const fault = given === undefined ? 'Missing' : `${quote(given)} is not allowed`;
  throw new InputError([{ path: input.column, message: `${fault}. Use ${describeAccepted(input)}.` }]);
}

/** One of the models of `stratoplan calc` on values given by column name, with the checks that a table's row gets. */
export function calcRow(
  name: string,
  given: Readonly<Record<string, unknown>>,
  context: CalcContext,
): CalcRow {
  const model = findCalcModel(name);
  const columns = model.inputs.map(({ column }) => column);
  const stray = Object.keys(given).find((key) => !columns.includes(key));
  if (stray !== undefined)
    throw new InputError([
      { path: stray, message: `${name} has no such input. It takes ${columns.join(', ')}.` },
    ]);
  const row = Object.fromEntries(
    model.inputs.map((input) => [input.column, valueOf(input, given[input.column])]),
  );
  const warnings: string[] = [];
  return { outputs: model.compute(row, (message) => warnings.push(message), context), warnings };
}
