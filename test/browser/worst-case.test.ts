import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { projectPath } from '../support/cli.ts';
import { windowOf } from '../support/window.ts';

/** The route, with its searches held back until the test lets each go on, or answers it. */
async function openRoute() {
  const { page, cli } = await openApp();
  const app = windowOf(page);
  await app.open('London to Paris');
  const row = page.getByRole('row', { name: /^Worst positions/ });
  await row.getByText('Target met').waitFor();
  const searches = [];
  await page.route('**/api/call*', (route) =>
    route.request().postData().includes('"worstCase"') ? searches.push(route) : route.continue(),
  );
  async function nextSearch() {
    await expect.poll(() => searches.length).toBeGreaterThan(0);
    return searches.shift();
  }
  async function setTarget(text) {
    await app.field('Target outage').fill(text);
    return nextSearch();
  }
  return { page, cli, app, row, setTarget, pending: app.verdict.getByText('Worst case pending') };
}

// The route is out for 1.2e-4 of the year at its nominal positions, and 1.5e-4 at its worst.
describeInBrowser('the worst case', () => {
  it('follows the verdict, marked as pending and with its room kept, and is that of the command line', async () => {
    const { page, cli, app, row, setTarget, pending } = await openRoute();
    const heights = () =>
      Promise.all(
        [app.verdict, row, page.getByRole('table', { name: 'Worst positions found' })].map(
          async (part) => (await part.boundingBox()).height,
        ),
      );
    const settled = await heights();
    const search = await setTarget('1.3e-4');
    await app.shows('500 Mbit/s at 99.987 % wanted');
    await app.shows('Target met');
    await pending.waitFor();
    expect(await row.innerText()).toMatch(/^Worst positions\s+Pending…\s*$/);
    expect(await heights()).toEqual(settled);
    await expectAccessible(page);

    await search.continue();
    await pending.waitFor({ state: 'detached' });
    await page.getByRole('list', { name: 'Warnings' }).getByText('but not at the worst').waitFor();
    const { worstCase } = JSON.parse(
      (await cli.run('run', projectPath('examples/route.json'), '--json')).stdout,
    );
    expect(await row.innerText()).toContain(worstCase.outage.toExponential(3));
    expect(await row.innerText()).toContain('Target missed');
  });

  it('keeps its warning until a search of these very inputs clears it', async () => {
    const { page, app, row, setTarget, pending } = await openRoute();
    await (await setTarget('1.3e-4')).continue();
    // So near a target, the estimated rain raises a warning too.
    await app.shows('2 warnings');

    const outdated = await setTarget('1e-3');
    await app.shows('1 warning');
    const cancelled = page.waitForRequest('**/api/cancel*');
    const latest = await setTarget('1.35e-4');
    await outdated.continue();
    await cancelled;
    await pending.waitFor();
    await app.shows('2 warnings');
    await latest.continue();
    await row.getByText('Target missed').waitFor();

    await (await setTarget('1e-3')).continue();
    await app.verdict.getByText('1 warning').waitFor({ state: 'detached' });
    expect(await pending.count()).toBe(0);
  });

  it('says when its search fails, and searches again after the next edit', async () => {
    const { page, app, row, setTarget } = await openRoute();
    await (await setTarget('2e-3')).fulfill({ body: '' });
    await app.shows('Worst case failed');
    await row.getByText('Search failed').waitFor();
    await page.getByRole('list', { name: 'Warnings' }).getByText('for the nominal positions only').waitFor();
    await (await setTarget('3e-3')).continue();
    await row.getByText('Target met').waitFor();
  });
});
