import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMAND_NAMES = [
  // The same engine without a window of its own is a fifth quicker. The benchmark times the browser that users have.
  ...(process.env.VITEST ? ['chromium-headless-shell'] : []),
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
/**
 * Chromium takes only the last such list, so this one repeats what matters in Playwright's. The rest are parts
 * of its own window, which it would build for every test at more cost than the page.
 */
const DISABLED_FEATURES = [
  ...[
    'AvoidUnnecessaryBeforeUnloadCheckSync',
    'DestroyProfileOnBrowserClose',
    'PaintHolding',
    'HttpsUpgrades',
  ],
  ...['AimEnabled', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints'],
  ...['PreconnectToSearch', 'PreloadTopChromeWebUI', 'SpareRendererForSitePerProcess'],
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup'],
];
const ARGUMENTS = [...OFFLINE, `--disable-features=${DISABLED_FEATURES.join(',')}`];

function findBrowser() {
  const { STRATOPLAN_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (STRATOPLAN_BROWSER) return STRATOPLAN_BROWSER;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(
    (folder) => folder !== undefined,
  );
  return [
    ...PATH.split(delimiter).flatMap((folder) => COMMAND_NAMES.map((name) => join(folder, name))),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...windowsFolders.flatMap((folder) => WINDOWS_APPS.map((app) => join(folder, app))),
  ].find(existsSync);
}

/** Undefined where there is no browser. */
export const executablePath = findBrowser();

export const launchBrowser = () => chromium.launch({ executablePath, args: ARGUMENTS });

/** A browser that keeps its storage in `folder`, and that a second process can attach to. */
export const launchProfile = (folder: string) =>
  chromium.launchPersistentContext(folder, {
    executablePath,
    args: [...ARGUMENTS, '--remote-debugging-port=0'],
    viewport: { width: 1280, height: 720 },
    handleSIGINT: false,
    handleSIGTERM: false,
  });
