import { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { escapeControls, parseJson } from './json.ts';
import { decodeText } from './text.ts';
import { soundingId } from '../core/weather/sounding-id.ts';
import { soundingSchema, type Sounding } from '../core/weather/sounding.ts';
import { parseScenario, parseUnfinished, parseWith, isUnfinished } from '../core/scenario/parse.ts';
import {
  requireSounding,
  soundingIdsOf,
  type ScenarioFile,
  type Soundings,
} from '../core/scenario/scenario.ts';
import { scenarioSchema } from '../core/scenario/schema.ts';
import { isJsonObject, type JsonObject } from '../core/scenario/changes.ts';

export const MAX_SCENARIO_FILE_BYTES = 400 * 2 ** 20;

const embeddedSchema = z.record(z.string(), soundingSchema).default({});
const soundingsById = z
  .record(z.string(), z.unknown(), 'Give an object that holds each sounding under its id.')
  .default({});

/** An object or a list, or the comment or code fence that has been put in front of one. */
const STARTS_LIKE_JSON = /^\s*(?:[{[]|\/[/*]|```|(?:#.*[\r\n]\s*)+\{)/;

/** `expected` names what the file should hold, and that thing's keys. */
export function readJsonObject(bytes: Uint8Array, expected: { name: string; keys: string }): JsonObject {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError(`The file is empty; ${expected.name} is a JSON object.`);
  if (!STARTS_LIKE_JSON.test(text)) {
    throw new InputError(`The file is not ${expected.name}: that is a JSON object with ${expected.keys}.`);
  }
  const data = parseJson(text);
  if (isJsonObject(data)) return data;
  throw new InputError(
    `The file is JSON, but not ${expected.name}: that is an object with ${expected.keys}.`,
  );
}

/** The soundings with these ids, from the `soundings` of a file. */
export function embeddedSoundings(ids: readonly string[], data: unknown): Soundings {
  const embedded = parseWith(soundingsById, data, ['soundings']);
  // Compiled, it checks ten years of soundings nine times as fast.
  const schema = ids.length > 0 ? z.compile(soundingSchema) : soundingSchema;
  const find = (id: string): Sounding => {
    const sounding = schema.safeParse(embedded[id]).data;
    if (sounding !== undefined && soundingId(sounding) === id) return sounding;
    const fault =
      embedded[id] === undefined
        ? 'Missing, though upperAir.soundingIds names it'
        : 'It has been edited, and no longer matches its id';
    throw new InputError([{ path: `soundings.${id}`, message: `${fault}; export the file again.` }]);
  };
  return new Map([...new Set(ids)].map((id) => [id, find(id)]));
}

export function readScenarioFile(bytes: Uint8Array): ScenarioFile {
  if (bytes.length > MAX_SCENARIO_FILE_BYTES)
    throw new InputError(
      `The file is over the limit of ${MAX_SCENARIO_FILE_BYTES / 2 ** 20} MB for a scenario.`,
    );
  const expected = { name: 'a scenario', keys: 'format, name, nodes and hops' };
  return parseScenarioFile(readJsonObject(bytes, expected));
}

/** From a file's JSON. Values may clash only in a file that says it is unfinished. */
export function parseScenarioFile({ soundings, $schema, unfinished, ...data }: JsonObject): ScenarioFile {
  if ('items' in data && !('hops' in data)) {
    throw new InputError('This is a library file, not a scenario. Import it into the library.');
  }
  const scenario = unfinished === true ? parseUnfinished(data) : parseScenario(data);
  return { scenario, soundings: embeddedSoundings(soundingIdsOf(scenario), soundings) };
}

/** A string cannot hold a bare line break, so this matches only lists. */
const LIST_OF_NUMBERS = /\[\n[-+.,\de\s]+\]/g;

/** Indented JSON, with each list of numbers and each embedded sounding on one line. */
export function writeWithSoundings(data: object, ids: readonly string[], soundings: Soundings): string {
  const text = escapeControls(JSON.stringify(data, null, 2)).replace(LIST_OF_NUMBERS, (list) =>
    list.replace(/\s+/g, '').replaceAll(',', ', '),
  );
  if (ids.length === 0) return `${text}\n`;
  const lines = [...new Set(ids)].map(
    (id) => `    "${id}": ${escapeControls(JSON.stringify(requireSounding(soundings, id)))}`,
  );
  return `${text.slice(0, -'\n}'.length)},\n  "soundings": {\n${lines.join(',\n')}\n  }\n}\n`;
}

export function writeScenarioFile({ scenario, soundings }: ScenarioFile): string {
  const data = isUnfinished(scenario) ? { unfinished: true, ...scenario } : scenario;
  return writeWithSoundings(data, soundingIdsOf(scenario), soundings);
}

/** The JSON Schema of a scenario file, for editors and other programs. */
export function scenarioJsonSchema(): object {
  const convert = (schema: z.ZodType) => z.toJSONSchema(schema, { io: 'input' });
  const { $schema, ...soundings } = convert(embeddedSchema);
  const scenario = convert(scenarioSchema);
  const properties = {
    ...scenario.properties,
    soundings,
    unfinished: { type: 'boolean' },
    $schema: { type: 'string' },
  };
  return { ...scenario, title: 'Stratoplan scenario', properties };
}
