import { cellText, type TableView } from '../presentation/views/table-view.ts';
import { labelWithUnit } from '../presentation/charts/text.ts';

const GAP = '  ';
const PROSE_LINE = /(.{1,100})(?: |$)/gu;
/** Control characters and marks that turn text round could make a terminal show what is not there. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const WIDE =
  /[\u1100-\u115F\u2E80-\u303E\u3041-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}\p{Emoji_Presentation}]|\uFE0F/u;
const INVISIBLE = /^[\p{Cf}\p{Mn}]+$/u;

/** A user's text, safe to print on one line. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, (character) => (/\s/.test(character) ? ' ' : '\uFFFD'));
}

/** In terminal cells. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (!INVISIBLE.test(segment)) width += WIDE.test(segment) ? 2 : 1;
  }
  return width;
}

/** Rows of cells as lines in which the columns line up. */
export function alignedLines(
  rows: readonly (readonly string[])[],
  isRight: (column: number) => boolean,
): string[] {
  const cells = rows.map((row) => row.map(harmless).map((text) => ({ text, width: widthOf(text) })));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach(({ width }, column) => (widths[column] = Math.max(widths[column] ?? 0, width)));
  return cells.map((row) =>
    row
      .map(({ text, width }, column) => {
        const padding = ' '.repeat((widths[column] ?? 0) - width);
        return isRight(column) ? padding + text : text + padding;
      })
      .join(GAP)
      .trimEnd(),
  );
}

/** The title, the header, a rule and the rows, with no final line break. */
export function textTable({ title, columns, rows }: TableView): string {
  const indent = rows.some(({ emphasis }) => emphasis === 'heading') ? GAP : '';
  const body = rows.map(({ cells, emphasis }) =>
    emphasis === 'heading'
      ? []
      : columns.map((_, column) => (column === 0 ? indent : '') + cellText(cells[column] ?? '')),
  );
  const [header = '', ...lines] = alignedLines(
    [columns.map(labelWithUnit), ...body],
    (column) => columns[column]?.align === 'right',
  );
  const rule = '─'.repeat([header, ...lines].reduce((widest, line) => Math.max(widest, widthOf(line)), 0));
  const shown = rows.map(({ cells: [first = ''], emphasis }, row) =>
    emphasis === 'heading' ? harmless(cellText(first)) : lines[row],
  );
  return [harmless(title), header, rule, ...shown].join('\n');
}

/** Prose, broken between words. */
export function paragraph(text: string): string {
  return harmless(text).replace(PROSE_LINE, '$1\n').trimEnd();
}
