import { InputError } from '../core/errors.ts';
import { quoted } from '../core/notation/display.ts';

/** What a hand, an editor or another language leaves in a file, and JSON forbids. The first to match names it. */
const SLIPS: readonly (readonly [pattern: RegExp, describe: (found: string) => string])[] = [
  [/\/[/*]|#/, () => 'has a comment, which JSON does not allow. Remove it'],
  [/,(?=(?:\s|\/\/.*$)*[}\]])/, () => 'has a comma after the last item. Remove it'],
  [/,(?<=:\s*-?\d+,)(?=\d)/, () => 'has a decimal comma. Write a point'],
  [/[:,](?=\s*[,}])/, () => 'lacks a value. Add one'],
  [/```/, () => 'has a Markdown code fence. Remove it'],
  [/['‘’“”„«»]/, (found) => `has ${found} for a quotation mark. Write a straight double one (")`],
  [
    /(?<![\d.])\.\d+|(?<![eE])\+\d[\d.]*/,
    (found) => `has the number ${found}. Start it with a digit or a minus`,
  ],
  [/[^\S \t\r\n]/, () => 'has a no-break or other special space. Type an ordinary one'],
  [
    /[^\s"\d{}[\]:,.+-][^\s"{}[\]:,]*/,
    (found) => `has ${quoted(found)}, which is not a number, true, false, null or text in double quotes`,
  ],
];

/** Passed over, so that nothing inside them is taken for a slip. */
const STRING_OR_LITERAL = /"[^"\\]*(?:\\.[^"\\]*)*"|\d(?:[eE][+-]?\d)?|\b(?:true|false|null)\b/;

const TOKENS = new RegExp(
  [STRING_OR_LITERAL.source, ...SLIPS.map(([{ source }]) => `(${source})`)].join('|'),
  'gm',
);

/** JSON leaves these as they are, but a terminal would obey them. */
const UNESCAPED_CONTROLS = /[\u007f-\u009f\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** `JSON.parse`, with an error that names the cause and its line. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The file is not valid JSON: ${explain(text, (error as Error).message)}.`);
  }
}

function explain(text: string, engineMessage: string): string {
  const lineAt = (index: number) => `line ${text.slice(0, index).split(/\r\n?|\n/).length}`;
  // The engine gives a position for some errors only, and may notice a slip only after it.
  const [, reason, position] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(engineMessage) ?? [];
  const stoppedAt = Number(position ?? text.length);
  const endsAt = text.trimEnd().length;
  if (position === undefined ? engineMessage.includes('end of JSON') : stoppedAt >= endsAt) {
    return `it stops short at ${lineAt(endsAt)}. Close its brackets, or copy the whole file again`;
  }
  for (const match of text.matchAll(TOKENS)) {
    if (match.index > stoppedAt) break;
    const describe = SLIPS.find((_, at) => match[at + 1] !== undefined)?.[1];
    if (describe) return `${lineAt(match.index)} ${describe(match[0])}`;
  }
  return reason === undefined ? engineMessage.replace(/\s+/g, ' ') : `${reason} at ${lineAt(stoppedAt)}`;
}

/** The same JSON, with every control character in its strings written as an escape. */
export function escapeControls(json: string): string {
  return json.replace(
    UNESCAPED_CONTROLS,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
