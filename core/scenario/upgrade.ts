import { InputError } from '../errors.ts';
import { isJsonObject, type JsonObject } from './changes.ts';

/**
 * Takes a document from one format to the next, without changing what it is given. `kind` is `scenario` or the kind
 * of a library item. The document is checked only afterwards, so a step must let any shape through.
 */
export type UpgradeStep = (document: JsonObject, kind: string) => JsonObject;

/** The first takes format 1 to 2. Append; never edit one that has been released. */
const UPGRADE_STEPS: readonly UpgradeStep[] = [
  // Format 2 only adds inputs, and the default of each is what format 1 did.
  (document) => document,
];

/** Of scenarios and library items alike, since each holds copies of the other's parts. */
export const SCENARIO_FORMAT = UPGRADE_STEPS.length + 1;

const isFormat = (format: unknown): format is number => Number.isInteger(format) && Number(format) >= 1;

/** `what` names the thing for the user. */
export function refuseNewer(format: unknown, what: string, latest = SCENARIO_FORMAT): void {
  if (!isFormat(format) || format <= latest) return;
  throw new InputError(
    `This ${what} is in format ${format}, from a newer version of Stratoplan; this one reads format ${latest}. Update Stratoplan to open it.`,
  );
}

function upgraded(
  document: JsonObject,
  format: number,
  kind: string,
  steps: readonly UpgradeStep[],
): JsonObject {
  refuseNewer(format, kind === 'scenario' ? kind : 'library item', steps.length + 1);
  return steps.slice(format - 1).reduce((older, step) => step(older, kind), document);
}

/** In the latest format. What states no format is handed back as it is, for the schema to refuse. */
export function upgradeScenario(data: unknown, steps = UPGRADE_STEPS): unknown {
  if (!isJsonObject(data) || !isFormat(data.format)) return data;
  return { ...upgraded(data, data.format, 'scenario', steps), format: steps.length + 1 };
}

/** A library item's document as the workspace holds it. Format 1 is not stated. */
export function withFormat(document: object, steps = UPGRADE_STEPS): object {
  return steps.length === 0 ? document : { ...document, format: steps.length + 1 };
}

/** A stored library item's document in the latest format, which it then no longer states. */
export function upgradeItem(kind: string, data: unknown, unstatedFormat = 1, steps = UPGRADE_STEPS): unknown {
  if (!isJsonObject(data)) return data;
  const { format = unstatedFormat, ...document } = data;
  return isFormat(format) ? upgraded(document, format, kind, steps) : data;
}
