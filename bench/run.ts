// Runs every NAME.bench.ts in this folder, or those named: node bench/run.ts [NAME…]
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Measure, Results, Suite } from './suite.ts';

const SUFFIX = '.bench.ts';
const HEADER = ['Measure', 'Figure', 'Target', 'Result'];
const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

function isMet({ figure, atLeast = -Infinity, atMost = Infinity }: Measure): boolean {
  return figure >= atLeast && figure <= atMost;
}

function cells(result: Results[number]): string[] {
  if ('skipped' in result) return [result.name, '', '', `skipped: ${result.skipped}`];
  const { name, figure, unit, atLeast, atMost } = result;
  const show = (value: number): string => `${digits.format(value)} ${unit}`;
  const bounds = [];
  if (atLeast !== undefined) bounds.push(`at least ${show(atLeast)}`);
  if (atMost !== undefined) bounds.push(`at most ${show(atMost)}`);
  if (bounds.length === 0) return [name, show(figure), '', ''];
  return [name, show(figure), bounds.join(', '), isMet(result) ? 'met' : 'MISSED'];
}

function table(results: Results): string {
  const rows = [HEADER, ...results.map(cells)];
  const widths = HEADER.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}

const available = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !available.includes(name));

if (unknown.length > 0) {
  console.error(`There is no benchmark called ${unknown.join(', ')}. Choose from: ${available.join(', ')}.`);
  process.exit(2);
}

for (const name of asked.length > 0 ? asked : available) {
  const { suite } = (await import(`./${name}${SUFFIX}`)) as { suite: Suite };
  const folder = mkdtempSync(join(tmpdir(), 'stratoplan-bench-'));
  const results = await Promise.resolve(folder)
    .then(suite)
    .finally(() => rmSync(folder, { recursive: true }));
  console.log(`\n${name}\n${table(results)}`);
  if (results.some((result) => 'figure' in result && !isMet(result))) process.exitCode = 1;
}
