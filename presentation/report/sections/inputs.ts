import { listInputs } from '../../../core/scenario/inputs.ts';
import { equipmentTables, geometryTable, inputsTable, modemTables, sitesTable } from '../../views/inputs.ts';
import { sourcesTable } from '../../views/sources.ts';
import { WORST_CASE_NOTE, worstCaseTable } from '../../views/worst-case.ts';
import { notes, paragraphs, retitled, tables, type Block } from '../report.ts';
import type { ReportedScenario, Subject } from '../subject.ts';
import { horizonBlocks, maskBlocks } from './horizon.ts';

export function siteBlocks({ scenario, result }: ReportedScenario): Block[] {
  return [
    ...tables(sitesTable(scenario), sourcesTable(result), geometryTable(result)),
    ...horizonBlocks(scenario),
  ];
}

export function worstPositionBlocks({ result }: ReportedScenario): Block[] {
  return [...tables(worstCaseTable(result)), ...notes(result.worstCase && WORST_CASE_NOTE)];
}

export function equipmentBlocks({ scenario }: ReportedScenario): Block[] {
  return tables(...equipmentTables(scenario));
}

const inputNames = ({ scenario }: ReportedScenario): string =>
  listInputs(scenario)
    .map(({ path }) => path)
    .join();

/** Beside a table of the inputs that differ, a scenario built like the first need not be listed again. */
export function inputBlocks({ members }: Subject, showsDifferences: boolean): Block[] {
  const isAlone = members.length === 1;
  const listed = members.filter(
    (member, index) => index === 0 || !showsDifferences || inputNames(member) !== inputNames(members[0]!),
  );
  const scope =
    listed.length < members.length
      ? ' A scenario that is not listed is like the first, except as shown under “What differs”.'
      : '';
  const attached = isAlone
    ? 'The scenario file is attached to the PDF'
    : 'Each scenario’s file is attached to the PDF';
  return [
    ...paragraphs(
      `Every input in effect, with all its digits.${scope} ${attached}: import it, or give it to “stratoplan run”, to reproduce the result.`,
    ),
    ...listed.flatMap(({ name, scenario }) => [
      ...tables(
        retitled(inputsTable(scenario, { withModcods: false }), isAlone ? '' : name),
        ...modemTables(scenario),
      ),
      ...maskBlocks(scenario),
    ]),
  ];
}
