import type { Locator } from 'playwright-core';

/** Replaces a field's text key by key, and leaves it unfinished. */
export async function typeInto(field: Locator, text: string) {
  await field.press('ControlOrMeta+a');
  await field.pressSequentially(text);
}

export async function enter(field: Locator, text: string) {
  await typeInto(field, text);
  await field.press('Enter');
}
