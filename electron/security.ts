import { app, session, type WebPreferences } from 'electron';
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

/** The app has no links to the outside, so a page can go nowhere and open nothing. */
export function restrictContents(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => {
      if (!isOwnUrl(event.url)) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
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
