import { app, dialog, session, shell, type WebPreferences } from 'electron';
import { ITU_MAPS, pageOf } from '../core/places/itu-maps.ts';
import { isOwnUrl } from './scheme.ts';

/** For copying tables. Nothing else is granted. */
const ALLOWED_PERMISSIONS = ['clipboard-sanitized-write'];

export const WEB_PREFERENCES = {
  contextIsolation: true,
  sandbox: true,
  webSecurity: true,
  nodeIntegration: false,
  webviewTag: false,
  // The spelling checker would download dictionaries.
  spellcheck: false,
} as const satisfies WebPreferences;

/** The app's only links to the outside. They are matched whole, and open in the user's own browser. */
const OUTSIDE_PAGES = ITU_MAPS.map(pageOf);

function openOutside(url: string): void {
  if (!OUTSIDE_PAGES.includes(url)) return;
  shell
    .openExternal(url)
    .catch(() => dialog.showErrorBox('No browser could be opened', `Visit ${url} yourself.`));
}

/** A page can go nowhere and open no window. */
export function restrictContents(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => {
      if (!isOwnUrl(event.url)) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(({ url }) => {
      openOutside(url);
      return { action: 'deny' };
    });
  });
}

/** Electron grants every permission unless both handlers say otherwise. */
export function restrictSession(): void {
  const { defaultSession } = session;
  const isAllowed = (permission: string, url: string) =>
    ALLOWED_PERMISSIONS.includes(permission) && isOwnUrl(url);
  defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isAllowed(permission, requestingUrl)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission, origin) => isAllowed(permission, origin));
  defaultSession.setSpellCheckerEnabled(false);
}
