import { expect, test } from 'vitest';
import { tableValues } from '../../presentation/views/table-view.ts';

test('a spreadsheet gets units in the header, exact values and full rows', () => {
  const columns = [{ label: 'Item' }, { label: 'Loss', unit: 'dB' }];
  const rows = [
    { cells: ['Path'], emphasis: 'heading' },
    { cells: ['Rain', { text: '1.23', value: 1.23456 }] },
  ];
  expect(tableValues({ title: 'Budget', columns, rows })).toEqual([
    ['Item', 'Loss (dB)'],
    ['Path', ''],
    ['Rain', 1.23456],
  ]);
});
