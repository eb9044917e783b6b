import type { Engine } from '../../core/engine/engine.ts';
import { safeFileName } from '../../formats/text.ts';
import { hasPlaces } from '../../core/scenario/places.ts';
import { buildReport, type ReportRequest } from '../../presentation/report/sections/build.ts';
import type { Paper } from '../../presentation/report/choices.ts';
import type { Report } from '../../presentation/report/report.ts';
import { drawingSizes } from '../../presentation/report/sections/route.ts';
import { startOf } from '../../presentation/report/short-names.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import { loadAtlas } from './atlas.ts';
import { Lettering } from './lettering.ts';

const ATTACHMENT_NAME_LENGTH = 50;

/** The report, with a notice of whatever the PDF cannot print, and the fonts for the rest. */
export async function letteredReport(
  engine: Engine,
  request: ReportRequest,
): Promise<{ report: Report; lettering: Lettering }> {
  const mapped = request.sections.includes('route') ? request.files : [];
  const size = drawingSizes(mapped.length > 1).map;
  const atlases = await Promise.all(
    mapped.map(async ({ scenario }) => (hasPlaces(scenario) ? loadAtlas(scenario, size) : undefined)),
  );
  const report = buildReport(engine, request, atlases);
  const lettering = new Lettering(JSON.stringify(report));
  return { report: { ...report, notices: lettering.warnings }, lettering };
}

export async function reportPdf(engine: Engine, request: ReportRequest, paper: Paper) {
  const { writePdf } = await import('./pdf.ts');
  const { report, lettering } = await letteredReport(engine, request);
  const files = request.sections.includes('inputs') ? request.files : [];
  const attachments = new Map(
    files.map((file, index) => {
      const name = safeFileName(startOf(file.scenario.name, ATTACHMENT_NAME_LENGTH));
      return [`${files.length > 1 ? `${index + 1} ` : ''}${name}.json`, writeScenarioFile(file)];
    }),
  );
  return { content: await writePdf(report, { paper, lettering, attachments }), warnings: report.notices };
}
