import { DOMParser, type Element } from '@xmldom/xmldom';
import { catchInputError, InputError } from '../core/errors.ts';
import { checkLimit } from './limits.ts';
import { decodeText, escapeXml, unicodeEncodingOf } from './text.ts';

export type { Element };

const BATCH_CHARACTERS = 20_000;
const SECTION_ENDS: Record<string, string> = { '<!--': '-->', '<![CDATA[': ']]>' };

/** The root element. No entity is ever fetched, and a document that declares any is refused. */
export function parseXml(source: Uint8Array | string): Element {
  const text = typeof source === 'string' ? source : decodeText(source, declaredCodePage(source));
  checkStructure(text);
  return buildTree(text);
}

/**
 * As `parseXml`, but puts up with the slips that scripts and hands leave in KML and GPX, and that map programs
 * forgive. Tags that do not match are still refused, since the file may have been cut short.
 */
export function parseLooseXml(source: Uint8Array | string): { root: Element; isMended: boolean } {
  const decoded =
    typeof source === 'string' ? source : decodeText(withoutStrayNuls(source), declaredCodePage(source));
  // One inside a number may stand for a lost digit, so that one is left to be refused.
  const text = decoded.replace(/(?<![\d.])[^\P{Cc}\s]|[^\P{Cc}\s](?![\d.])/gu, '').replace(/[\v\f]/g, ' ');
  const root = catchInputError(
    () => parseXml(text),
    () => undefined,
  );
  if (root) return { root, isMended: false };
  const mended = mend(text);
  checkStructure(mended);
  const prefixes = new Set(
    Array.from(mended.matchAll(/[<\s]([a-z][\w-]{0,30}):[a-z]/gi), ([, prefix = '']) => prefix),
  );
  prefixes.delete('xmlns');
  const namespaces = Object.fromEntries([...prefixes].map((prefix) => [prefix, `urn:undeclared:${prefix}`]));
  return { root: buildTree(mended, namespaces), isMended: true };
}

/** Drops those that pad the end or stand alone. A run of them within the file is lost text, and stays. */
function withoutStrayNuls(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(0)) return bytes;
  const content = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
  if (unicodeEncodingOf(content) !== 'utf-8') return bytes;
  return content.map((byte, at) => (byte === 0 && content[at - 1] !== 0 ? 1 : byte));
}

const SLIP = new RegExp(
  [
    /(?<section><!\[CDATA\[[^]*?(?:\]\]>|$))/,
    // Comments may hold "--" and descriptions loose HTML. Neither is needed, and nor is a misplaced declaration.
    /(?<unread><!--[^]*?(?:-->|$)|<\?xml\s[^<>]*>|(?<=<description>)(?!<\/description)[^]+?(?=<\/?(?:description|Placemark)\b|$))/,
    /&(?!#\d{1,7};|#x[\da-f]{1,6};)(?<entity>[a-z][a-z\d]{1,30};)?/,
    /<(?![\p{L}_/!?])/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);

/** Every line keeps its number, for the message if the file is still damaged. */
function mend(text: string): string {
  const lineBreaksOf = (part: string) => part.replace(/[^\n]+/g, '');
  const start = Math.max(0, text.search(/<(?:\?xml|!|(?:\w+:)?(?:kml|gpx|Document|Folder|Placemark)[\s>])/));
  const entities = new Map<string, string>();
  const mended = text
    .slice(start, text.lastIndexOf('>') + 1)
    .replace(SLIP, (slip, section?: string, unread?: string, entity?: string) => {
      if (section !== undefined) return slip;
      if (unread !== undefined) return lineBreaksOf(slip);
      if (entity === undefined) return escapeXml(slip);
      if (!entities.has(slip)) entities.set(slip, escapeXml(htmlEntity(slip)));
      return entities.get(slip) ?? slip;
    });
  return `<!--${lineBreaksOf(text.slice(0, start))}-->${mended}`;
}

/** The character that HTML means by `&eacute;` and the like; the text itself where it means none. */
function htmlEntity(entity: string): string {
  const page = new DOMParser({ onError: () => undefined }).parseFromString(`<p>${entity}</p>`, 'text/html');
  return page.documentElement?.textContent ?? entity;
}

/**
 * The elements called `name`, which must follow one another, as a sheet's rows do. They are parsed a few
 * at a time, because a tree takes a hundred times the memory of its text.
 */
export function* parseSiblings(bytes: Uint8Array, name: string): Iterable<Element> {
  const text = decodeText(bytes);
  checkStructure(text);
  // The root's own tag declares the namespaces that each batch needs.
  const [rootTag, rootName] = /<([\w:]+)[^<>]*>/.exec(text) ?? [];
  const first = new RegExp(`<((?:\\w+:)?${name})[\\s/>]`).exec(text);
  if (rootTag === undefined || rootName === undefined || !first) return;
  const endTag = `</${first[1]!}>`;
  const last = text.lastIndexOf(endTag);
  for (let start = first.index; start < last;) {
    const end = text.indexOf(endTag, Math.min(start + BATCH_CHARACTERS, last)) + endTag.length;
    yield* childrenNamed(buildTree(`${rootTag}${text.slice(start, end)}</${rootName}>`), name);
    start = end;
  }
}

function buildTree(text: string, xmlns: Record<string, string> = {}): Element {
  let cause = 'it has no content';
  let line = 1;
  const parser = new DOMParser({
    xmlns,
    onError(level, message, context: { locator?: { lineNumber?: number } }) {
      if (level === 'warning') return;
      cause = message.slice(0, 120);
      line = context.locator?.lineNumber ?? line;
      throw new SyntaxError(message);
    },
  });
  try {
    const root = parser.parseFromString(text.trimStart(), 'text/xml').documentElement;
    if (root) return root;
  } catch {
    // The cause is the one that onError kept.
  }
  throw new InputError([{ path: `line ${line}`, message: `The XML is damaged (${cause}). Save it again.` }]);
}

function declaredCodePage(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return /<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
}

/** Applies the limits before a tree is built, which costs far more than this scan. */
function checkStructure(text: string): void {
  const tokens = /<!--|<!\[CDATA\[|<!ENTITY|<\/|<(?![!?])(?:[^<>"']|"[^<"]*"|'[^<']*'){0,5000}>?/g;
  let [depth, elements] = [0, 0];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    const sectionEnd = token.startsWith('<!') ? SECTION_ENDS[token] : undefined;
    if (sectionEnd !== undefined) {
      tokens.lastIndex = text.indexOf(sectionEnd, tokens.lastIndex);
      if (tokens.lastIndex < 0) return;
    } else if (token === '<!ENTITY') {
      throw new InputError(
        'The file declares XML entities, which are not read. Save it without its DOCTYPE.',
      );
    } else if (token === '</') depth = Math.max(0, depth - 1);
    else if (!token.endsWith('/>')) checkLimit('xmlDepth', ++depth);
    if (token !== '</') checkLimit('xmlElements', ++elements);
  }
}

/** Direct children by local name, whatever their namespace prefix. */
export function childrenNamed(parent: Element | undefined, name: string): Element[] {
  const found: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.localName === name) found.push(node as Element);
  }
  return found;
}

export const childNamed = (parent: Element | undefined, name: string): Element | undefined =>
  childrenNamed(parent, name)[0];

export const childText = (parent: Element | undefined, name: string): string | undefined =>
  childNamed(parent, name)?.textContent?.trim();

export const descendantsNamed = (parent: Element, name: string): Element[] => [
  ...parent.getElementsByTagNameNS('*', name),
];
