import { spectrumParts } from '../../views/spectrum.ts';
import { notes, pairedCharts, paragraphs, tables, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

export function spectrumBlocks({ result: { spectrum } }: ReportedScenario): Block[] {
  return spectrumParts(spectrum).flatMap((part) => [
    ...paragraphs(...part.sentences),
    ...pairedCharts(part.charts),
    ...tables(part.table),
    ...notes(part.notes.join(' ')),
  ]);
}
