// An answer as plain data, and what of it is promised.
import Papa from 'papaparse';

/** Stands in the recording for a sentence or a label, which may be reworded. */
const WORDING = '…';
const TOLERANCE = 1e-9;

/** Text that programs find things by, although it may have spaces: names, and cells of CSV. */
const IDENTIFYING = /(\.names?(\.\d+)?|\.csv\.(?!note\.|Warning\.).*)$/;
const SHOWN_TO_PEOPLE = /\.(label|title|text|heading|cells\.\d+)$/;

const isObject = (value) => typeof value === 'object' && value !== null;

/** A table's cells by column, with its header. */
export function columnsOf(csv: string) {
  const [header, ...rows] = Papa.parse(csv, { delimiter: ',', skipEmptyLines: true }).data;
  const cellValue = (text) => (text !== '' && Number.isFinite(Number(text)) ? Number(text) : text);
  const columns = header.map((name, index) => [name, rows.map((row) => cellValue(row[index]))]);
  return { header, ...Object.fromEntries(columns) };
}

/** As JSON can hold it. */
export function plain(answer: unknown) {
  const text = JSON.stringify(answer, (_key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    return ArrayBuffer.isView(value) ? [...value] : value;
  });
  return JSON.parse(text);
}

/** A plain answer without its wording. */
export function promisedPart(value, path = '') {
  if (Array.isArray(value)) return value.map((item, index) => promisedPart(item, `${path}.${index}`));
  if (isObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, promisedPart(item, `${path}.${key}`)]),
    );
  if (typeof value !== 'string' || IDENTIFYING.test(path)) return value;
  return /\s/.test(value) || SHOWN_TO_PEOPLE.test(path) ? WORDING : value;
}

/** A later release has more inputs, more budget lines and more to warn of, so these lists may gain entries, anywhere. */
const GROWING_LIST = /^\.json$|\.(differences|differences\.rows|warnings)$/;
const isGrowingTable = ({ header }) => ['Input', 'Warning', 'Line'].some((name) => header.includes(name));

/** The promised entries that are not among the actual ones, in order. */
function missingEntries(promised, actual, path) {
  let next = 0;
  return promised.flatMap((entry, index) => {
    const at = actual.findIndex((found, place) => place >= next && brokenPromises(entry, found).length === 0);
    next = Math.max(next, at + 1);
    return at < 0 ? `${path}.${index} was ${JSON.stringify(entry)}, and is gone` : [];
  });
}

function missingRows({ header, ...promised }, actual, path) {
  const rowsOf = (columns) => columns[header[0]].map((_, row) => header.map((name) => columns[name]?.[row]));
  return [
    ...brokenPromises(header, actual.header, `${path}.header`),
    ...missingEntries(rowsOf(promised), rowsOf(actual), path),
  ];
}

function isKept(promised, actual, path) {
  // A file is written in the latest format.
  if (path.endsWith('.format')) return actual >= promised;
  if (promised === WORDING) return typeof actual === 'string';
  if (typeof promised !== 'number' || typeof actual !== 'number') return promised === actual;
  return Math.abs(actual - promised) <= TOLERANCE * Math.abs(promised);
}

/** A line for each place where a plain answer departs from the promised one. It may have more fields and columns. */
export function brokenPromises(promised, actual, path = ''): string[] {
  if (isObject(promised) && isObject(actual) && Array.isArray(promised) === Array.isArray(actual)) {
    if (Array.isArray(promised) && GROWING_LIST.test(path)) return missingEntries(promised, actual, path);
    if (path.endsWith('.csv') && isGrowingTable(promised)) return missingRows(promised, actual, path);
    const found = path.endsWith('.csv.header') ? actual.filter((name) => promised.includes(name)) : actual;
    if (Array.isArray(promised) && found.length !== promised.length)
      return [`${path} had ${promised.length} entries, and has ${found.length}`];
    return Object.entries(promised).flatMap(([key, item]) =>
      brokenPromises(item, found[key], `${path}.${key}`),
    );
  }
  return isKept(promised, actual, path)
    ? []
    : [`${path} was ${JSON.stringify(promised)}, and is ${JSON.stringify(actual)}`];
}
