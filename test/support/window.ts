import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';

/** Replaces a field's text with real key presses, and ends with `lastKey` unless that is null. */
export async function typeOver(field: Locator, text: string, lastKey: string | null = 'Enter') {
  await field.press('ControlOrMeta+a');
  await (text === '' ? field.press('Backspace') : field.pressSequentially(text));
  if (lastKey !== null) await field.press(lastKey);
}

/** The parts of the window's shell, found as a user of a screen reader would find them. */
export function windowOf(page: Page) {
  const list = page.getByRole('list', { name: 'Saved scenarios' });
  const inputs = page.getByRole('complementary', { name: 'Inputs' });
  const chain = page.getByRole('toolbar', { name: /^(Chain|Network)$/ });
  const verdict = page.getByRole('region', { name: 'Verdict', exact: true });
  const title = (name: string | RegExp) => page.getByRole('heading', { level: 1, name, exact: true });
  return {
    list,
    inputs,
    chain,
    verdict,
    title,
    field: (label: string) => inputs.getByLabel(label, { exact: true }),
    type: (label: string, text: string, lastKey?: string | null) =>
      typeOver(inputs.getByLabel(label, { exact: true }), text, lastKey),
    shows: (text: string) => verdict.getByText(text, { exact: true }).waitFor(),
    saved: () => page.getByText('Saved', { exact: true }).waitFor(),
    select: (name: string | RegExp) => chain.getByRole('button', { name, exact: true }).click(),
    async open(name: string) {
      await list.getByTitle(name, { exact: true }).click();
      await title(name).waitFor();
    },
    async menu(menu: string, item: string) {
      await page.getByRole('navigation').getByRole('button', { name: menu, exact: true }).click();
      await page.getByRole('menuitem', { name: item }).click();
    },
  };
}

/** Waits for a message, and stops the clock by which it would go. */
export async function heldMessage(page: Page, text: string | RegExp) {
  const message = page.locator('.toast').filter({ hasText: text });
  await message.evaluate((toast) => toast.getAnimations().forEach((clock) => clock.pause()));
  return message;
}

/** Picks files in the import dialog that is open. */
export async function chooseFiles(page: Page, paths: string[]) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('dialog').getByRole('button', { name: 'Choose files…' }).click();
  await (await chooser).setFiles(paths);
}

/** The file that `start` makes the window save. */
export async function download(page: Page, start: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export function dropFile(page: Page, name: string, bytes: Uint8Array) {
  return page.evaluate(
    ([fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(content)], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]] as const,
  );
}
