import { protocol } from 'electron';
import { readAsset, SECURITY_HEADERS } from '../service/hosting/assets.ts';

const SCHEME = 'stratoplan';
const HOST = 'app';
export const WINDOW_URL = `${SCHEME}://${HOST}/`;

/** Compares the parts, since Node gives every custom scheme the origin "null". */
export function isOwnUrl(text: string | undefined): boolean {
  const url = URL.parse(text ?? '');
  return url?.protocol === `${SCHEME}:` && url.host === HOST;
}

/** Must run before the app is ready. A page from file:// could read every file on the disk. */
export function registerScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

export function serveWindow(rendererFolder: string, onMissing: (path: string) => void): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url);
    const asset = isOwnUrl(url) ? await readAsset(rendererFolder, pathname) : undefined;
    if (!asset) {
      onMissing(pathname === '/' ? 'index.html' : pathname.slice(1));
      return new Response(null, { status: 404 });
    }
    return new Response(asset.body, { headers: { ...SECURITY_HEADERS, 'Content-Type': asset.type } });
  });
}
