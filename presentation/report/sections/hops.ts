import { outageCurve } from '../../views/hop-curve.ts';
import type { HopResult } from '../../../core/engine/result.ts';
import { allCausesTable } from '../../views/causes.ts';
import {
  budgetChart,
  budgetTable,
  pathTable,
  statesTable,
  targetNotes,
  valuesTable,
} from '../../views/hop.ts';
import { boundNotes, CAUSES_NOTE } from '../../views/notes.ts';
import { resilienceTables, singlePointsSentence } from '../../views/resilience.ts';
import { hopsChart, hopsTable } from '../../views/summary.ts';
import { charts, headed, notes, pairedCharts, paragraphs, retitled, tables, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

const NO_BUDGET = 'There is no line of sight, and so no budget.';

const hopHeading = ({ name }: HopResult, index: number): string => `Hop ${index + 1}: ${name}`;

const inState = (title: string, { budgetState }: HopResult): string =>
  budgetState === null ? title : `${title}, in the state “${budgetState}”`;

/** Each table gives the hop's number, since it may fall on a later page than the heading. */
function hopBudget(hop: HopResult, index: number): Block[] {
  const budget = budgetTable(hop);
  if (budget === null) return paragraphs(NO_BUDGET);
  const chart = budgetChart(hop);
  const ofHop = `of hop ${index + 1}`;
  return [
    ...tables(retitled(budget, inState(`Budget ${ofHop}`, hop))),
    ...notes(...targetNotes(hop)),
    ...(chart?.steps.some(({ kind }) => kind === 'change') ? charts(chart) : []),
    ...tables(
      hop.states.length > 1 ? retitled(statesTable(hop), `Upper-air states ${ofHop}`) : null,
      retitled(pathTable(hop), `Path ${ofHop}`),
      retitled(valuesTable(hop), inState(`Intermediate values ${ofHop}`, hop)),
    ),
  ];
}

export function budgetBlocks({ result }: ReportedScenario): Block[] {
  return result.hops.flatMap((hop, index) => headed(hopHeading(hop, index), hopBudget(hop, index)));
}

/** For a comparison, which more detail would bury. */
export function budgetTableBlocks({ result }: ReportedScenario): Block[] {
  const blocks = result.hops.flatMap((hop, index) => {
    const [heading, budget] = [hopHeading(hop, index), budgetTable(hop)];
    return budget ? tables(retitled(budget, inState(heading, hop))) : paragraphs(`${heading}. ${NO_BUDGET}`);
  });
  return [...blocks, ...notes(...new Set(result.hops.flatMap(targetNotes)))];
}

export function outageBlocks({ engine, scenario, soundings, result }: ReportedScenario): Block[] {
  return [
    ...tables(retitled(hopsTable(result), '')),
    ...notes(...boundNotes(result)),
    ...(result.hops.length > 1 ? charts(hopsChart(result)) : []),
    ...tables(allCausesTable(result)),
    ...notes(CAUSES_NOTE),
    ...pairedCharts(
      engine.links(scenario, soundings).map((link) => outageCurve(link, scenario.targetOutage)),
    ),
  ];
}

export function resilienceBlocks({ result }: ReportedScenario): Block[] {
  return [
    ...paragraphs(result.failures && singlePointsSentence(result.failures)),
    ...resilienceTables(result, result).flatMap((part) => [
      ...tables(part.table),
      ...notes(part.notes.join(' ')),
    ]),
  ];
}
