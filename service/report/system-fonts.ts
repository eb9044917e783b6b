import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';

const FONT_FILE = /\.(?:ttf|ttc|otf|otc)$/i;
/** Apple's font of last resort has a box for every character. */
const BOXES = /^LastResort/i;
const SANS = /sans|gothic|hei|arial|segoe|msyh|malgun|nirmala/i;
const NOT_REGULAR = /bold|black|light|thin|medium|italic|oblique|condensed|mono|bd\./i;

function fontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = homedir() } = process.env;
  const inHome = (path: string): string => join(homedir(), path);
  if (process.platform === 'win32')
    return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', inHome('Library/Fonts')];
  return ['/usr/share/fonts', '/usr/local/share/fonts', inHome('.local/share/fonts'), inHome('.fonts')];
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** The computer's font files, with those most like the report's own type first. */
export function systemFontFiles(): string[] {
  const rank = (path: string): number =>
    (NOT_REGULAR.test(basename(path)) ? 2 : 0) + (SANS.test(basename(path)) ? 0 : 1);
  return fontFolders()
    .flatMap(filesIn)
    .filter((path) => FONT_FILE.test(path) && !BOXES.test(basename(path)))
    .sort()
    .sort((one, other) => rank(one) - rank(other));
}
