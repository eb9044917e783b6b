import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

export const ROOT = join(import.meta.dirname, '../..');

/** Other people's data, which the project may read but not hold. Tests on it are skipped where it is missing. */
const OUTSIDE = join(ROOT, '../shared/reference');
export const hasOutsideData = existsSync(OUTSIDE);

export const referencePath = (name) => join(ROOT, 'test/reference', name);
export const outsidePath = (name) => join(OUTSIDE, name);

function cellValue(text) {
  if (text === 'inf') return Infinity;
  if (text === '') return null;
  return Number.isNaN(Number(text)) ? text : Number(text);
}

/** A CSV as objects keyed by its header, read without the product's own table reader. */
export const parseRows = (text) =>
  Papa.parse(text, { header: true, delimiter: ',', skipEmptyLines: true, transform: cellValue }).data;

export const referenceRows = (name) => parseRows(readFileSync(referencePath(name), 'utf8'));
export const outsideRows = (name) => parseRows(readFileSync(outsidePath(name), 'utf8'));
