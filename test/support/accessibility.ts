import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

/** Fails on anything that axe rates serious or critical in the page as it stands. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`{${AXE}\n}; undefined`);
  // Every rule runs. Describing each element that passes, and sending that here, would take most of the time.
  const violations = await page.evaluate(
    async () => (await axe.run(document, { resultTypes: ['violations'] })).violations,
  );
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
  expect(findings, 'accessibility findings').toEqual([]);
}
