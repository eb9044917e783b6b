import { z } from 'zod';
import { closestName } from '../suggest.ts';
import {
  isInEffect,
  quote,
  valueProblem,
  type Group,
  type Parameter,
  type Values,
  isChoice,
  isList,
} from './parameter.ts';
import { isJsonObject } from './changes.ts';

function valueSchema(parameter: Parameter): z.ZodType {
  const error = ({ input }: { input?: unknown }): string | undefined => valueProblem(parameter, input);
  if (isChoice(parameter)) return z.enum(Object.keys(parameter.options), { error });
  if (isList(parameter)) {
    const each = { error: ({ input }: { input?: unknown }) => error({ input: [input] }) };
    const number = z.number(each).min(parameter.min, each).max(parameter.max, each);
    return z.array(number, { error }).max(parameter.maxCount, { error });
  }
  const number = z.number({ error }).min(parameter.min, { error }).max(parameter.max, { error });
  return parameter.whenEmpty === undefined ? number : number.nullable();
}

function parameterSchema(parameter: Parameter): z.ZodType {
  const unit = !isChoice(parameter) && parameter.unit !== '' ? ` (${parameter.unit})` : '';
  let schema = valueSchema(parameter);
  if (parameter.optional) schema = schema.default(parameter.default);
  else if (parameter.when) schema = schema.optional();
  return schema.meta({ title: `${parameter.label}${unit}`, description: parameter.help });
}

/** A message for a value that is absent or of the wrong type. */
export const expecting =
  (what: string) =>
  ({ input }: { input?: unknown }): string =>
    input === undefined ? `Missing; give ${what}.` : `Found ${quote(input)}; give ${what}.`;

/** An object that refuses unknown keys, and suggests the right one for each. */
export function knownKeys<Shape extends z.core.$ZodShape>(shape: Shape) {
  const known = Object.keys(shape);
  const describeUnknown = (key: string): string => {
    const closest = closestName(key, known);
    const cure =
      closest === undefined ? `the keys here are ${known.join(', ')}.` : `did you mean "${closest}"?`;
    return `Unknown key ${quote(key)}; ${cure}`;
  };
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.slice(0, 5).map(describeUnknown).join(' ')
        : expecting('an object')(issue),
  });
}

type ShapeOf<G extends Group> = { [Key in keyof G]: z.ZodType<Values<G>[Key]> };

/** An object with some keys, the inputs of a group, and any keys that files put last. An input that is not in effect may be left out. */
export function withInputs<
  G extends Group,
  Shape extends z.core.$ZodShape,
  Last extends z.core.$ZodShape = Shape,
>(group: G, shape: Shape, last?: Last) {
  const parameters = Object.entries(group);
  const inputs = Object.fromEntries(parameters.map(([key, parameter]) => [key, parameterSchema(parameter)]));
  return knownKeys({ ...shape, ...(inputs as ShapeOf<G>), ...(last as Last) }).check(({ value, issues }) => {
    const values = value as Record<string, unknown>;
    for (const [key, parameter] of parameters.filter(([key]) => values[key] === undefined)) {
      const message = valueProblem(parameter, undefined);
      if (isInEffect(parameter, values)) issues.push({ code: 'custom', input: value, path: [key], message });
      else values[key] = parameter.default;
    }
  });
}

/** The inputs of a group, each of which stays absent if it is left out. */
export function sparseInputs<G extends Group>(group: G) {
  const entries = Object.entries(group).map(([key, { optional, ...parameter }]) => [
    key,
    parameterSchema(parameter).optional(),
  ]);
  return Object.fromEntries(entries) as { [Key in keyof G]: z.ZodOptional<ShapeOf<G>[Key]> };
}

/** A union told apart by one key, whose message lists that key's values. */
export const oneOf = (key: string, options: readonly string[]) => ({
  error: ({ input }: { input?: unknown }): string => {
    if (!isJsonObject(input)) return expecting('an object')({ input });
    const allowed = options.map((option) => `"${option}"`).join(' or ');
    const misspelt = key in input ? undefined : closestName(key, Object.keys(input));
    const hint = misspelt === undefined ? '' : ` Is ${quote(misspelt)} meant to be "${key}"?`;
    return expecting(allowed)({ input: input[key] }) + hint;
  },
});

export function listOf<Item extends z.ZodType>(item: Item, min: number, max: number, plural: string) {
  const wanted = `a list of ${min} to ${max} ${plural}`;
  // The length is checked first, so that a huge list is refused without being read.
  return z.preprocess(
    (value, context) => {
      if (Array.isArray(value) && (value.length < min || value.length > max)) {
        context.addIssue({ code: 'custom', message: `Found ${value.length}; give ${wanted}.` });
      }
      return value;
    },
    z
      .array(item, { error: expecting(wanted) })
      .min(min)
      .max(max),
  );
}
