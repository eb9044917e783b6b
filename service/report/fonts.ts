import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';
import type { TFontDictionary } from 'pdfmake/interfaces.js';
import { countOf } from '../../core/notation/display.ts';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { ignoringFailure } from '../../core/errors.ts';

export const MAIN_FONT = 'DejaVu Sans';
const STAND_IN = '\uFFFD';
const BINDING_SPACE = '\u00A0';
const MOST_NAMED = 12;
/** They have no shape of their own, and a font that lacks one would draw a box. */
const INVISIBLE = /(?!\n)[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
const RIGHT_TO_LEFT_WORD = `(?:(?=\\p{L})${RIGHT_TO_LEFT.source}\\p{M}*)+`;
const RIGHT_TO_LEFT_PHRASE = new RegExp(`(${RIGHT_TO_LEFT_WORD}(?: +${RIGHT_TO_LEFT_WORD})*)`, 'u');

type FontSource = TFontDictionary[string]['normal'];

/** A stretch of text in one font; with none named, the main font. */
export interface Run {
  text: string;
  readonly font?: string;
}

const bundled = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

const codePointOf = (character: string): number => character.codePointAt(0) ?? 0;

const printable = (text: string): string =>
  text
    .toWellFormed()
    .normalize()
    .replace(/\r\n?|[\p{Zl}\p{Zp}]/gu, '\n')
    .replaceAll('\t', ' ')
    .replace(INVISIBLE, '');

function openFace(path: string): { face: Font; source: FontSource } {
  const file = create(readFileSync(path));
  if (!('fonts' in file)) return { face: file, source: path };
  const [face] = file.fonts;
  if (face === undefined) throw new Error(`${path} is an empty collection of fonts.`);
  // pdfmake takes a member of a collection as a pair, though its typings do not say so.
  return { face, source: [path, face.postscriptName] as unknown as FontSource };
}

/** A colour font's pictures have no outline, and cannot go into the PDF. */
function canDraw(face: Font, character: string): boolean {
  const codePoint = codePointOf(character);
  if (!face.hasGlyphForCodePoint(codePoint)) return false;
  return /\s/.test(character) || face.glyphForCodePoint(codePoint).path.commands.length > 0;
}

/** Throws now for a font that would fail the whole PDF later. */
function tryEmbedding(face: Font, character: string): void {
  const subset = face.createSubset();
  subset.includeGlyph(face.glyphForCodePoint(codePointOf(character)));
  subset.encode();
}

/** Chooses a font for each character of a document, since pdfmake draws a box for one that its font lacks. */
export class FontFallback {
  readonly fonts: TFontDictionary;
  readonly warnings: string[] = [];
  /** For the characters that the main font lacks; null where every font does. */
  readonly #fontOf = new Map<string, string | null>();

  constructor(allText: string) {
    const [normal, bold] = [bundled('DejaVuSans'), bundled('DejaVuSans-Bold')];
    this.fonts = { [MAIN_FONT]: { normal, bold, italics: normal, bolditalics: bold } };
    const faces = [normal, bold].map((path) => openFace(path).face);
    for (const character of new Set(printable(allText))) {
      const isCovered = faces.every((face) => face.hasGlyphForCodePoint(codePointOf(character)));
      if (!isCovered && character !== '\n') this.#fontOf.set(character, null);
    }
    if (this.#fontOf.size > 0) for (const path of [normal, ...systemFontFiles()]) this.#borrowFrom(path);
    this.#warn(allText);
  }

  /** pdfmake sets words from left to right, so a right-to-left phrase is bound into one word, in a run of its own. */
  runs(text: string): Run[] {
    return printable(text)
      .split(RIGHT_TO_LEFT_PHRASE)
      .flatMap((part, index) =>
        this.#runsByFont(index % 2 === 1 ? part.replaceAll(' ', BINDING_SPACE) : part),
      );
  }

  #runsByFont(text: string): Run[] {
    const runs: Run[] = [];
    for (const character of text) {
      const found = this.#fontOf.get(character);
      const [font, shown] = [found ?? undefined, found === null ? STAND_IN : character];
      const last = runs.at(-1);
      if (last && last.font === font) last.text += shown;
      else runs.push({ text: shown, ...(font !== undefined && { font }) });
    }
    return runs;
  }

  /** Names a font for the text of an SVG. Its markup and escapes are ASCII, so they stay as they are. */
  inSvg(svg: string): string {
    const span = ({ text, font }: Run): string => {
      if (font === undefined && !RIGHT_TO_LEFT.test(text)) return text;
      // In a drawing, a binding space counts as an ordinary one, so a phrase's words are put in order here.
      const words = text.split(BINDING_SPACE).reverse();
      return words.map((word) => `<tspan font-family="${font ?? MAIN_FONT}">${word}</tspan>`).join(' ');
    };
    return svg.replace(/(?<=<(?:text|tspan)\b[^>]*>)[^<]+/g, (text) => this.runs(text).map(span).join(''));
  }

  get #missing(): string[] {
    return [...this.#fontOf].flatMap(([character, font]) => (font === null ? [character] : []));
  }

  #borrowFrom(path: string): void {
    const missing = this.#missing;
    if (missing.length === 0) return;
    try {
      const { face, source } = openFace(path);
      const name = `borrowed-${Object.keys(this.fonts).length}`;
      const found = missing.filter((character) => canDraw(face, character));
      if (found[0] !== undefined) tryEmbedding(face, found[0]);
      for (const character of found) {
        this.#fontOf.set(character, name);
        this.fonts[name] = { normal: source, bold: source, italics: source, bolditalics: source };
      }
    } catch {
      // A damaged or unreadable font is passed over; what it might have drawn is warned of.
    }
  }

  #warn(allText: string): void {
    const codes = this.#missing.map(
      (character) => `U+${codePointOf(character).toString(16).toUpperCase().padStart(4, '0')}`,
    );
    if (codes.length > 0) {
      const named = codes.slice(0, MOST_NAMED).join(', ') + (codes.length > MOST_NAMED ? ' and more' : '');
      this.warnings.push(
        `No font on this computer can print ${countOf(codes.length, 'character')} (${named}), so the PDF shows ${STAND_IN} instead. Install a font that covers the script, such as Noto, and export again.`,
      );
    }
    if (RIGHT_TO_LEFT.test(allText)) {
      this.warnings.push(
        'Text in a right-to-left script, such as Arabic or Hebrew, can be out of order in the PDF, above all around digits and punctuation. Check those names.',
      );
    }
  }
}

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
  const names = ignoringFailure(() => readdirSync(folder, { recursive: true, encoding: 'utf8' })) ?? [];
  return names.map((name) => join(folder, name));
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
