import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import { opticalFadingModel, ricianModel } from './fading.ts';
import { geometryModel } from './geometry.ts';
import type { CalcModel } from './model.ts';
import { opticalPathModel } from './optical-path.ts';
import { gasModel, radioOutageModel, rainModel } from './radio.ts';
import { tripleHopModel } from './triple-hop.ts';

export const CALC_MODELS: readonly CalcModel[] = [
  ricianModel,
  opticalFadingModel,
  tripleHopModel,
  opticalPathModel,
  geometryModel,
  rainModel,
  gasModel,
  radioOutageModel,
];

export function findCalcModel(name: string): CalcModel {
  const model = CALC_MODELS.find((candidate) => candidate.name === name);
  if (model) return model;
  const names = CALC_MODELS.map((candidate) => candidate.name).join(', ');
  throw new InputError(`There is no model called ${quoted(name)}. Choose one of: ${names}.`);
}
