import { METRICS, OUTAGE, type MetricId } from '../../core/engine/metric.ts';
import type { Scenario, ScenarioFile } from '../../core/scenario/scenario.ts';
import { compare } from '../../core/study/compare.ts';
import {
  coverageRadiusKm,
  coverageRow,
  coveredHop,
  type GridRow,
} from '../../core/study/coverage/coverage.ts';
import { studySites, type SiteBatch } from '../../core/study/many-sites.ts';
import { runEvaluation } from './evaluation.ts';
import { sweepChunk, sweepWarnings } from './sweep.ts';
import { importTasks } from './imports.ts';
import { mapTasks } from './maps.ts';
import { studyTasks } from './studies.ts';
import { surveyStations } from './terrain.ts';
import { openSoundings, threadEngine, threadPlaces, type SharedSoundings } from './thread.ts';
import { waveOpticsTasks } from './wave-optics.ts';
import type { ReportRequest } from '../../presentation/report/sections/build.ts';
import type { Paper } from '../../presentation/report/choices.ts';

const reportMaker = () => import('../report/make-report.ts');

/**
 * What workers can run: functions of an input and an `OnProgress`. Input and result must survive structuredClone.
 * Tests load this file in plain Node, so nothing under it may need the bundler (`?raw`, bare JSON imports).
 */
export const tasks = {
  compare: (files: readonly ScenarioFile[]) => compare(threadEngine, OUTAGE, files),
  coverageArea({ hopId, ...file }: ScenarioFile & { readonly hopId?: string }) {
    const covered = coveredHop(threadEngine, file, hopId);
    return { covered, radiusKm: coverageRadiusKm(threadEngine, OUTAGE, covered) };
  },
  coverageRow: (row: GridRow) => coverageRow(threadEngine, OUTAGE, row),
  wholeCoverageRow: ({
    metric,
    scenario,
    soundings,
    ...row
  }: GridRow & { metric: MetricId; scenario: Scenario; soundings: SharedSoundings }) =>
    coverageRow(threadEngine, METRICS[metric], row, { scenario, soundings: openSoundings(soundings) }),
  studySites: ({ soundings, ...batch }: Omit<SiteBatch, 'soundings'> & { soundings: SharedSoundings }) =>
    studySites(threadEngine, threadPlaces, { ...batch, soundings: openSoundings(soundings) }),
  runEvaluation,
  previewReport: async (request: ReportRequest) =>
    (await (await reportMaker()).printableReport(threadEngine, request)).report,
  reportPdf: async ({ request, paper }: { request: ReportRequest; paper: Paper }) =>
    (await reportMaker()).reportPdf(threadEngine, request, paper),
  ...importTasks,
  ...mapTasks,
  surveyStations,
  sweepChunk,
  sweepWarnings,
  ...studyTasks,
  ...waveOpticsTasks,
};

export type Tasks = typeof tasks;
