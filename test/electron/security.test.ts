import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser.ts';
import { openDesktop } from '../support/desktop.ts';

const OWN = 'stratoplan://app/';
const FOREIGN = [
  'https://example.invalid/',
  'file:///index.html',
  'stratoplan://app.example.invalid/',
  'other://app/',
];

describeInBrowser('the desktop app’s policy, under the stand-in', () => {
  test('the window is sandboxed, and gets only the built files and the clipboard', async () => {
    const { inMain } = await openDesktop();
    const [url, preferences] = await inMain(({ BrowserWindow }) => {
      const { webContents, options } = BrowserWindow.getFocusedWindow();
      return [webContents.url, options.webPreferences];
    });
    expect(url).toBe(OWN);
    expect(preferences).toEqual({
      contextIsolation: true,
      sandbox: true,
      webSecurity: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      preload: expect.stringMatching(/preload.index\.cjs$/),
    });

    const get = (path) =>
      inMain(async ({ protocol }, url) => {
        const { status, headers } = await protocol.respond({ url });
        return { status, policy: headers.get('content-security-policy') };
      }, OWN + path);
    expect((await get('')).policy).toMatch(/^default-src 'self';(?!.*unsafe)/);
    for (const path of ['../main/cli.js', '..%2fmain/cli.js', '%2e%2e/main/cli.js', '..%5cmain/cli.js'])
      expect((await get(path)).status).toBe(404);

    const grants = (permission, url) =>
      inMain(
        async ({ session: { defaultSession } }, [name, requestingUrl]) => [
          defaultSession.check(null, name, requestingUrl),
          await new Promise((answer) => defaultSession.request(null, name, answer, { requestingUrl })),
        ],
        [permission, url],
      );
    expect(await grants('clipboard-sanitized-write', OWN)).toEqual([true, true]);
    for (const permission of ['clipboard-read', 'media', 'geolocation', 'openExternal'])
      expect(await grants(permission, OWN)).toEqual([false, false]);
    for (const url of FOREIGN) expect(await grants('clipboard-sanitized-write', url)).toEqual([false, false]);
  });

  test('the links to ITU’s pages open in the user’s browser, and no address like them does', async () => {
    const { inMain, menu, page } = await openDesktop();
    await menu('File', 'ITU maps');
    const links = page.getByRole('dialog').getByRole('link');
    await links.nth(3).waitFor();
    const shown = await links.evaluateAll((all) => all.map(({ href, target }) => ({ href, target })));
    const pages = ['837', '839', '1510', '453'].map((number) => `https://www.itu.int/rec/R-REC-P.${number}`);
    expect(shown).toEqual(pages.map((href) => ({ href, target: '_blank' })));

    const [first] = pages;
    const others = [`${first}/..`, `${first}?x`, first.replace('https', 'http'), ...FOREIGN];
    const outcome = await inMain(
      ({ BrowserWindow, shell }, urls) => {
        const { webContents } = BrowserWindow.getFocusedWindow();
        const actions = urls.map((url) => webContents.windowOpenHandler({ url }).action);
        return { actions: [...new Set(actions)], opened: shell.opened };
      },
      [...pages, ...others],
    );
    expect(outcome).toEqual({ actions: ['deny'], opened: pages });
  });

  test('another address cannot be visited or opened, and is refused on every channel', async () => {
    const { inMain } = await openDesktop();
    // A frame that has gone has no address at all.
    for (const url of [...FOREIGN, undefined]) {
      const outcome = await inMain(async ({ BrowserWindow, ipcMain, isPrevented }, url) => {
        const sender = BrowserWindow.getFocusedWindow().webContents;
        const event = { sender, senderFrame: url ? { url } : null };
        const calls = [...ipcMain.handlers.values()].map(async (handler) => handler(event, ''));
        return {
          prevented: [
            isPrevented(sender, 'will-navigate', { url }),
            isPrevented(sender, 'will-attach-webview'),
          ],
          opening: sender.windowOpenHandler({ url }),
          refusals: (await Promise.allSettled(calls)).map(({ reason }) => reason?.message),
        };
      }, url);
      expect(outcome).toEqual({
        prevented: [true, true],
        opening: { action: 'deny' },
        refusals: Array(8).fill('Stratoplan answers only its own window.'),
      });
    }
  });
});
