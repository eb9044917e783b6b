export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' });

export async function choose(page, menu, item) {
  await menu.click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function showInLibrary(page, kind, name) {
  await page.getByRole('navigation').getByRole('button', { name: 'Library' }).click();
  await page.getByRole('tab', { name: kind }).click();
  await page.getByRole('list', { name: kind }).getByRole('button', { name }).click();
  const panel = page.getByRole('region', { name: 'Library item' });
  await panel.getByRole('heading', { level: 2, name }).waitFor();
  return panel;
}

export const stored = async (cli, kind, name) =>
  JSON.parse((await cli.run('library', 'show', kind, name, '--json')).stdout);
export const exported = async (cli, name) => JSON.parse((await cli.run('export', name)).stdout);
