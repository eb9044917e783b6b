import type { ReportRequest } from '../../presentation/report/sections/build.ts';
import type { Paper } from '../../presentation/report/choices.ts';
import { threadEngine } from './thread.ts';

const load = () => import('../report/make-report.ts');

export const reportTasks = {
  previewReport: async (request: ReportRequest) =>
    (await (await load()).printableReport(threadEngine, request)).report,
  reportPdf: async ({ request, paper }: { request: ReportRequest; paper: Paper }) =>
    (await load()).reportPdf(threadEngine, request, paper),
};
