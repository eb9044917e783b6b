import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeProblem } from '../../core/errors.ts';
import { DVB_S2_MODCODS } from '../../core/modem/dvb-s2.ts';
import { tableModem } from '../../core/modem/modem.ts';
import { unusedModcods } from '../../core/scenario/modem-tables.ts';
import { toCsv } from '../../formats/csv-writer.ts';
import { identifyFile } from '../../formats/imports/identify.ts';
import { editableText } from '../../formats/modem/layout.ts';
import { modcodsText, modemTableCsvRows } from '../../formats/modem/modem-text.ts';
import { readModemTable } from '../../formats/modem/read-modem-table.ts';
import { projectPath } from '../support/cli.ts';
import { utf8 } from './encodings.ts';
import { workbook } from './workbook.ts';

const HEADER = 'MODCOD,Efficiency (bit/symbol),Es/N0 (dB)\n';
const TWO_ROWS = [
  { name: 'QPSK 1/4', bitsPerSymbol: 0.49, esn0Db: -2.35 },
  { name: '8PSK 3/4', bitsPerSymbol: 2.228, esn0Db: 7.91 },
];

function tableIn(source, options) {
  const { table, problems } = readModemTable(source, options);
  expect(problems).toEqual([]);
  return table;
}

it('reads the DVB-S2 reference as the built-in modem, of whose 28 rows 22 are used', () => {
  const table = tableIn(readFileSync(projectPath('test/reference/dvb-s2.csv')));
  expect(table).toEqual({ rollOff: 0.2, modcods: DVB_S2_MODCODS });
  expect(unusedModcods(table.modcods)).toHaveLength(6);
});

describe('the ways in which a table is written', () => {
  it.each(
    Object.entries({
      'semicolons and decimal commas':
        'Name;Bits per symbol;Es/No\r\nQPSK 1/4;0,49;-2,35\r\n\r\n8PSK 3/4;2,228;7,91\r\n;;\r\n',
      'spreadsheet cells under a title':
        'Acme 500: efficiency against Es/N0\n\nModulation\tFEC\tEs/N0\tSpectral efficiency\nQPSK\t1/4\t−2.35\t0.49\n8PSK\t3/4\t7.91\t2.228',
      'units in the cells':
        'mode,efficiency,required Es/N0\nQPSK 1/4,0.49 bit/symbol,–2.35 dB\n8PSK 3/4,2.228 b/sym,+7.91dB',
      'aligned text with a row of units, a rule and a footnote':
        'MODCOD     Spectral efficiency   Es/N0\n           (bit/symbol)          (dB)\n---------------------------------------\nQPSK 1/4   0.49                  -2.35\n8PSK 3/4   2.228                  7.91\nNote: long frames, no pilots',
      'text from a PDF':
        'MODCOD Spectral efficiency (bit/symbol) Es/N0 (dB)\nQPSK 1/4 0.49 -2.35\n8PSK 3/4 2.228 7.91 dB',
      'text from a PDF, with a column of code rates':
        'Modulation Code rate Efficiency Ideal Es/N0\nQPSK 1/4 0,49 -2,35\n8PSK 3/4 2,228 7,91',
      markdown:
        '| MODCOD | bit/symbol | Es/N0 |\n|---|--:|--:|\n| QPSK 1/4 | 0.49 | -2.35 |\n| 8PSK 3/4 | 2.228 | 7.91 |',
      'the keys of a scenario file': 'name,bitsPerSymbol,esn0Db\nQPSK 1/4,0.49,-2.35\n8PSK 3/4,2.228,7.91',
      'code rates as dates':
        'Modulation,Code rate,bit/symbol,EsN0\nQPSK,04-Jan,0.49,-2.35\n8PSK,3/4/2026,2.228,7.91',
      'spare columns':
        'No,MODCOD,bit/s/Hz,bit/symbol,Eb/N0,Es/N0,Mbit/s\n1,QPSK 1/4,0.41,0.49,0.75,-2.35,41\n2,8PSK 3/4,1.86,2.228,4.43,7.91,186',
    }),
  )('%s', (_, text) => {
    for (const source of [text, Buffer.from(`\uFEFF${text}`, 'utf16le')])
      expect(tableIn(source)).toEqual({ rollOff: 0.2, modcods: TWO_ROWS });
  });

  it('a workbook whose code rates became dates, and the same as text with its row numbers', async () => {
    const date = (month, day) => ({ value: new Date(Date.UTC(2026, month - 1, day)), format: 'd-mmm' });
    const rows = (last) => [
      ['Acme 500, roll-off 25 %'],
      [null],
      ['Modulation', 'Code rate', 'Bits/symbol', 'Es/N0'],
      ['QPSK', date(1, 4), 0.49, -2.35],
      ['8PSK', date(4, 3), 2.228, last],
    ];
    const bytes = await workbook({ Cover: [['Acme']], Modes: rows(7.91) });
    for (const source of [bytes, editableText(bytes)])
      expect(tableIn(source)).toEqual({ rollOff: 0.25, modcods: TWO_ROWS });
    expect(readModemTable(bytes).notes.join('\n')).toMatch(
      /sheet "Modes".*date of the code rate in rows 4, 5/s,
    );
    expect(identifyFile(bytes)).toBe('modem');
    const withGap = editableText(await workbook({ Modes: rows(null) }));
    expect(readModemTable(withGap).problems).toMatchObject([{ path: 'row 5, column "Es/N0"' }]);
  });

  it('is told from a site list', () => {
    expect(identifyFile(utf8(`${HEADER}A,1,oops`))).toBe('modem');
    expect(identifyFile(utf8('name,lat,lon,SNR\nA,1,2,3'))).toBe('sites');
  });
});

describe('bases', () => {
  // 2 bit/symbol at an Es/N0 of 9 dB, with a roll-off of 0.25: 10 log10(1.25) = 0.9691001301, 10 log10(2) = 3.0102999566.
  const efficiencies = { 'bit/symbol': 2, 'bit/s/Hz': 1.6 };
  const thresholds = { 'Es/N0': 9, 'C/N': 8.0308998699, 'SNR (dB)': 8.0308998699, 'Eb/N0': 5.9897000434 };
  const modeOf = ({ modcods, rollOff }) =>
    tableModem(modcods, { bandwidthMhz: 100, polarisationCount: 1 }, rollOff, 0).modes[0];
  const mode = {
    name: 'Mode 1',
    rateMbps: expect.closeTo(160, 9),
    thresholdDb: expect.closeTo(8.0308998699, 9),
  };
  const text = (unit, basis) => `${unit},${basis}\n${efficiencies[unit]},${thresholds[basis]}`;

  it('gives one modem in any pair of them', () => {
    for (const unit in efficiencies)
      for (const basis in thresholds)
        expect(modeOf(tableIn(text(unit, basis), { rollOff: 0.25 }))).toEqual(mode);
  });

  it('needs no roll-off for figures over the whole bandwidth', () => {
    for (const basis of ['C/N', 'Eb/N0']) expect(modeOf(tableIn(text('bit/s/Hz', basis)))).toEqual(mode);
  });

  it.each([
    ['Roll-off factor (α): 0.35', 0.35],
    ['Acme 500 with 5% roll-off', 0.05],
    ['Rolloff,0.25', 0.25],
    ['For the roll-off, see table 1', 0.2],
  ])('takes the roll-off from the title "%s"', (title, rollOff) => {
    expect(tableIn(`${title}\n${HEADER}A,1,3`).rollOff).toBe(rollOff);
  });

  it('says how it read them, and when the table’s own roll-off is overridden', () => {
    const { notes } = readModemTable(`Roll-off: 0,35\n${text('bit/s/Hz', 'Es/N0')}`, { rollOff: 0.25 });
    expect(notes.join(' ')).toMatch(
      /as bit\/s\/Hz and "Es\/N0" as Es\/N0.*is 0.25.*converted.*gives a roll-off of 0.35/,
    );
  });
});

describe('refusals', () => {
  it.each([
    ['a gap', `${HEADER}A,1,3\n\nB,2,\n`, /^row 4, column "Es\/N0 \(dB\)": The cell is empty/],
    ['a missing name', `${HEADER}A,1,3\n,2,7`, /^row 3, column "MODCOD": The cell is empty/],
    [
      'a gap in aligned text',
      'Mode   bit/symbol   Es/N0   Mbit/s\nA      1      3     80\nB      2       160',
      /^row 3: It has 3 cells/,
    ],
    ['a gap after a numbered name', 'Mode bit/symbol Es/N0\nMCS 1 1.0 3\nMCS 2 7', /^row 2: It has 4 cells/],
    [
      'a repeated name',
      `${HEADER}QPSK 1/2,0.9,3\nB,2,7\nqpsk1/2,1,4`,
      /^row 4: "qpsk1\/2" repeats the name in row 2/,
    ],
    ['repeated figures', `${HEADER}A,1,3\nB,1.0,3`, /^row 3: "B" repeats the figures in row 2/],
    [
      'each bad cell',
      `${HEADER}A,1,#N/A\nB,2,7\nC,3-4,12`,
      /^row 2, .*"#N\/A" is not a number.*\nrow 4, .*"3-4"/,
    ],
    ['a figure that became a date', `${HEADER}A,01. Mai,3`, /^row 2, .* is not a number/],
    [
      'another unit',
      `${HEADER}A,1 bit/s/Hz,3\nB,2,7 dBm`,
      /^row 2, .*column’s unit.*\nrow 3, .*column’s unit/,
    ],
    ['a figure out of range', `${HEADER}A,0,3\nB,2,700`, /^row 2, .*out of range.*\nrow 3, .*out of range/],
    ['a bare decimal comma', `${HEADER}A,1,3\nB,1,5,7`, /^row 3: It has 4 cells/],
    // 10 log10(2^7.91 - 1) = 23.79.
    [
      'swapped columns',
      `${HEADER}A,7.91,2.228`,
      /^row 2: .*Shannon’s limit, which asks for 23.79 dB.*swapped/,
    ],
    ['bits before coding', `${HEADER}8PSK 3/4,3,9`, /^row 2: "8PSK 3\/4" holds at most 2.25 bit/],
    [
      'bits a symbol called bit/s/Hz',
      'Roll-off 0.2\nMODCOD,bps/Hz,Es/N0\nQPSK 1/2,0.99,2',
      /^row 3: .*head it bit\/symbol/,
    ],
    ['mixed bases', 'Name,bit/s/Hz,Es/N0\nA,1,3', /^row 1, .*only through the roll-off/],
    ['the other mixed bases', 'Name,bit/symbol,C/N\nA,1,3', /^row 1, .*only through the roll-off/],
    [
      'an efficiency with no unit',
      'Name,Efficiency,Es/N0\nA,1,3',
      /^row 1, column "Efficiency": It has no unit/,
    ],
    [
      'two thresholds',
      'Name,bit/symbol,Ideal Es/N0,Typical Es/N0\nA,1,3,4',
      /^row 1, column "Typical Es\/N0": .*only one/,
    ],
    ['two roll-offs', `Roll-off 0.2 or 0.35\n${HEADER}A,1,3`, /^row 1: Roll-offs of 0.2 and 0.35/],
    ['C/N0', 'Name,bit/s/Hz,C/N0\nA,1,63', /^No header was found/],
    ['a row of totals', `${HEADER}A,1,3\nB,2,12\nTotal,3,15`, /^row 4: "Total" looks like a sum/],
    ['an efficiency in per cent', 'Name,Efficiency,Es/N0\n,%,dB\nA,1,3', /^No header was found/],
    ['no header', 'A,1,3', /^No header was found/],
    ['no rows', HEADER, /^row 1: The header has no rows/],
    ['too many rows', HEADER + 'A,1,3\n'.repeat(201), /^row 202: A modem table has at most 200 rows/],
    ['far too many', HEADER + 'A,1,3\n'.repeat(1e6), /^This is far too long/],
  ])('%s', (_, text, message) => {
    const { table, problems } = readModemTable(text);
    expect(table).toBeNull();
    expect(problems.map(describeProblem).join('\n')).toMatch(message);
  });
});

it('reads back whatever it writes, whatever the names', () => {
  const pieces = ['=1+1', '#', '//', '"', ',', ';', '|', '-', '<b>', 'Note', '*', 'é', "'", ' x', 'dB', '@'];
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const piece = () => pieces[Math.floor(random() * pieces.length)];
  for (let trial = 0; trial < 200; trial++) {
    const modcods = Array.from({ length: 1 + (trial % 5) }, (_, index) => ({
      name: `${piece()}${piece()}${index}`.trim(),
      bitsPerSymbol: 0.01 + 4 * random(),
      esn0Db: 15 + 10 * random(),
    }));
    const table = { rollOff: 0.35, modcods };
    expect(tableIn(modcodsText(table), { rollOff: 0.35 })).toEqual(table);
    for (const dialect of ['comma', 'semicolon'])
      expect(tableIn(toCsv(modemTableCsvRows(table), { dialect }))).toEqual(table);
  }
});
