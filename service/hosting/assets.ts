import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** `blob:` and `data:` are for what the window makes itself: chart images and the report preview. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "img-src 'self' blob: data:",
  'frame-src blob:',
  'object-src blob:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** Segments of plain characters, none starting with a dot: no spelling of such a path can leave the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

/** A file of the built window, or undefined if the path names none. */
export async function readAsset(rendererFolder: string, urlPath: string) {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const type = MEDIA_TYPES[extname(path)];
  if (type === undefined || !PLAIN_PATH.test(path)) return undefined;
  const body = await readFile(join(rendererFolder, path)).catch(() => undefined);
  return body && { type, body };
}
