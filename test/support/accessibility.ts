import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

/** Fails on anything that axe rates serious or critical in the page as it stands. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`{${AXE}\n}; undefined`);
  // Every rule runs. Describing each element that passes, and sending that here, would take most of the time.
  const violations = await page.evaluate(async () => {
    // A toast that is caught as it fades has no contrast, so their clocks are turned back and held.
    const clocks = [...document.querySelectorAll('.toast')].flatMap((toast) => toast.getAnimations());
    const running = clocks.filter(({ playState }) => playState !== 'paused');
    for (const clock of running) {
      clock.pause();
      clock.currentTime = 0;
    }
    const found = await axe.run(document, { resultTypes: ['violations'] });
    for (const clock of running) clock.play();
    return found.violations;
  });
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
  expect(findings, 'accessibility findings').toEqual([]);
}
