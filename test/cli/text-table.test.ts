import { expect, it } from 'vitest';
import { harmless, paragraph, textTable } from '../../cli/text-table.ts';

it('lines up wide, combined and plain characters', () => {
  const table = {
    title: 'Sites',
    columns: [{ label: 'Name' }, { label: 'Height', unit: 'm', align: 'right' }],
    rows: [
      { cells: ['Asia and elsewhere'], emphasis: 'heading' },
      { cells: ['東京', { text: '40', value: 40 }] },
      { cells: ['Se\u0300te', '5'] },
      { cells: ['📡', '1200'] },
    ],
  };
  expect(textTable(table).split('\n')).toEqual([
    'Sites',
    'Name    Height (m)',
    '──────────────────',
    'Asia and elsewhere',
    '  東京          40',
    '  Se\u0300te           5',
    '  📡          1200',
  ]);
});

it('keeps a name from steering the terminal', () => {
  expect(harmless('a\u001b[2J\r\nb\u202Ec\u009b')).toBe('a\uFFFD[2J  b\uFFFDc\uFFFD');
});

it('breaks prose between words and loses none', () => {
  const text = `${'word '.repeat(40)}${'x'.repeat(130)} end`;
  expect(paragraph(text).split('\n')[0]).toBe('word '.repeat(20).trim());
  expect(paragraph(text).replaceAll('\n', ' ')).toBe(text);
});
