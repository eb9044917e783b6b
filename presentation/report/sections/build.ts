import type { Engine } from '../../../core/engine/engine.ts';
import type { MetricId } from '../../../core/engine/metric.ts';
import { InputError } from '../../../core/errors.ts';
import type { ScenarioFile } from '../../../core/scenario/scenario.ts';
import type { SweepAxis } from '../../../core/study/sweep/axis.ts';
import { headed, tables, type Block, type Report, type ReportSection } from '../report.ts';
import { SECTION_IDS, SECTION_TITLES, type SectionId } from '../choices.ts';
import { blocksOfEach, comparedOutageBlocks, differenceBlocks, type BlocksOf } from './comparison.ts';
import { budgetBlocks, budgetTableBlocks, outageBlocks, resilienceBlocks } from './hops.ts';
import { equipmentBlocks, inputBlocks, siteBlocks, worstPositionBlocks } from './inputs.ts';
import { modelBlocks } from './models.ts';
import { rateBlocks } from './rate.ts';
import { routeBlocks, routeOf, type Geography } from './route.ts';
import { spectrumBlocks } from './spectrum.ts';
import { adviceBlocks, soundingBlocks } from './studies.ts';
import { freshSweepBlocks, savedSweepBlocks, type ReportedSweep } from './sweeps.ts';
import { comparisonVerdict, scenarioVerdict } from './verdict.ts';
import { ShortNames } from '../short-names.ts';
import { subjectOf, type ReportedScenario, type Subject } from '../subject.ts';

export interface ReportRequest extends Pick<Report, 'title' | 'author' | 'date' | 'version'> {
  /** One scenario, or those to compare. */
  readonly files: readonly ScenarioFile[];
  readonly sections: readonly SectionId[];
  readonly sweeps: readonly ReportedSweep[];
  /** Of a sweep to run on each scenario; none for no such sweep. */
  readonly axes: readonly SweepAxis[];
  /** Of that sweep; outage by default. */
  readonly metric?: MetricId;
}

/** For each scenario that is to have a map. */
type Geographies = readonly (Geography | undefined)[];

/** A report of fewer sections needs no list of them. */
const LEAST_LISTED_SECTIONS = 5;

function sectionMakers(
  subject: Subject,
  { sections, sweeps, axes, metric }: ReportRequest,
  geographies: Geographies,
): Record<SectionId, () => Block[]> {
  const { members, comparison } = subject;
  const forEach = (blocksOf: BlocksOf, keyOf?: (member: ReportedScenario) => unknown) => (): Block[] =>
    comparison ? blocksOfEach(members, blocksOf, keyOf) : blocksOf(members[0]!, 0);
  return {
    verdict: comparison ? () => comparisonVerdict(members, comparison) : forEach(scenarioVerdict),
    differences: () => (comparison ? differenceBlocks(comparison) : []),
    rate: forEach((member) => rateBlocks(member, comparison === null)),
    route: forEach((member, index) => routeBlocks(member, geographies[index], comparison !== null), routeOf),
    sites: () => [...forEach(siteBlocks)(), ...(comparison ? [] : worstPositionBlocks(members[0]!))],
    equipment: forEach(equipmentBlocks),
    budgets: forEach(comparison ? budgetTableBlocks : budgetBlocks),
    outage: comparison ? () => comparedOutageBlocks(comparison) : forEach(outageBlocks),
    resilience: forEach(resilienceBlocks),
    spectrum: forEach(spectrumBlocks),
    soundings: forEach(soundingBlocks),
    sweeps: forEach((member, index) => [
      ...sweeps.filter(({ memberIndex }) => memberIndex === index).flatMap(savedSweepBlocks),
      ...freshSweepBlocks(member, axes, metric),
    ]),
    advice: forEach(adviceBlocks),
    models: () => modelBlocks(members),
    inputs: () => inputBlocks(subject, sections.includes('differences')),
  };
}

/** The chosen sections in their fixed order, less those with nothing to say. */
export function buildReport(engine: Engine, request: ReportRequest, geographies: Geographies): Report {
  const { title, author, date, version, files, sections: chosen } = request;
  const names = new ShortNames();
  const subject = subjectOf(
    engine,
    files.map((file) => ({ ...file, scenario: names.apply(file.scenario) })),
  );
  const makers = sectionMakers(subject, request, geographies);
  const filled = [
    ...SECTION_IDS.filter((id) => chosen.includes(id)).map((id) => ({
      heading: SECTION_TITLES[id],
      blocks: makers[id](),
    })),
    { heading: 'Names in full', blocks: tables(names.table) },
  ].filter(({ blocks }) => blocks.length > 0);
  if (filled.length === 0) {
    throw new InputError('The chosen sections have nothing to show for this scenario. Choose others.');
  }
  const headings = filled.map(({ heading }, index) => `${index + 1}. ${heading}`);
  const contents =
    filled.length >= LEAST_LISTED_SECTIONS ? headed('Contents', [{ kind: 'contents', headings }]) : [];
  const sections = filled.map(({ blocks }, index): ReportSection => ({
    heading: headings[index]!,
    blocks: index === 0 ? [...blocks, ...contents] : blocks,
  }));
  const kind = subject.comparison ? 'Link comparison report' : 'Link design report';
  return { title, subject: kind, author, date, version, notices: [], sections };
}
