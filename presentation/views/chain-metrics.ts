// The bit error rate and the capacity of a chain of stated hops.
import { BIT_ERROR_RATE, CAPACITY } from '../../core/engine/metric.ts';
import type { ChainMetrics, NominalResult } from '../../core/engine/result.ts';
import { STATED_CHAIN } from '../../core/scenario/catalogue/stated.ts';
import { numberCell, numberColumn, outageCell } from './cells.ts';
import { tableOf, type TableView } from './table-view.ts';

function notesOn({ relaying, duplex, capacityFormula, hops }: ChainMetrics): string[] {
  const relays = `the relays ${relaying} and forward at ${duplex} duplex`;
  const turns = duplex === 'half' ? `, which divides the capacity by ${hops.length}` : '';
  const sentences = [
    'Both are means over the fading, and the bits are uncoded.',
    ...(hops.length > 1 ? [`Each hop is taken alone; from end to end, ${relays}${turns}.`] : []),
    ...(capacityFormula === 'intensity-bound'
      ? [
          'The capacity scales the SNR of each laser with direct detection by e/2π, the customary lower bound.',
        ]
      : []),
  ];
  return [sentences.join(' ')];
}

/** Null unless every hop is stated. */
export function chainMetricsView({
  chainMetrics,
  hops,
}: NominalResult): { table: TableView; notes: string[] } | null {
  if (chainMetrics === null) return null;
  const total = { ...chainMetrics, name: 'End to end' };
  const rows = [...chainMetrics.hops.map((hop, index) => ({ ...hop, name: hops[index]!.name })), total];
  const modulation = STATED_CHAIN.modulation.options[chainMetrics.modulation];
  const table = tableOf(
    'Bit errors and capacity',
    rows,
    [
      ['Hop', ({ name }) => name],
      [numberColumn(`${BIT_ERROR_RATE.label}, ${modulation}`), ({ ber }) => outageCell(ber)],
      [numberColumn(CAPACITY.label, CAPACITY.unit), ({ capacityBpsHz }) => numberCell(capacityBpsHz)],
    ],
    (row) => row === total,
  );
  return { table, notes: notesOn(chainMetrics) };
}
