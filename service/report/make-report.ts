import type { Engine } from '../../core/engine/engine.ts';
import { safeFileName } from '../../formats/text.ts';
import { hasPlaces } from '../../core/scenario/places.ts';
import { buildReport, type ReportRequest } from '../../presentation/report/sections/build.ts';
import type { Paper } from '../../presentation/report/choices.ts';
import type { Report } from '../../presentation/report/report.ts';
import { drawingSizes, type Geography } from '../../presentation/report/sections/route.ts';
import { startOf } from '../../presentation/report/short-names.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import { FontFallback } from './fonts.ts';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { detailFor, readAtlas, type Atlas, type AtlasFile } from '../../presentation/drawings/atlas.ts';
import type { Size } from '../../presentation/drawings/map-view.ts';
import { fitRoute } from '../../presentation/drawings/map.ts';
import { extentOf } from '../../presentation/drawings/towns.ts';
import { mapTowns } from '../../core/places/map-towns.ts';
import { shippedPlaceData } from '../../data/place-files.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';

const ATTACHMENT_NAME_LENGTH = 50;

/** The report, with a notice of whatever the PDF cannot print, and the fonts for the rest. */
export async function printableReport(
  engine: Engine,
  request: ReportRequest,
): Promise<{ report: Report; fallback: FontFallback }> {
  const mapped = request.sections.includes('route') ? request.files : [];
  const size = drawingSizes(mapped.length > 1).map;
  const geographies = await Promise.all(
    mapped.map(async ({ scenario }) => (hasPlaces(scenario) ? loadGeography(scenario, size) : undefined)),
  );
  const report = buildReport(engine, request, geographies);
  const fallback = new FontFallback(JSON.stringify(report));
  return { report: { ...report, notices: fallback.warnings }, fallback };
}

export async function reportPdf(engine: Engine, request: ReportRequest, paper: Paper) {
  const { writePdf } = await import('./pdf.ts');
  const { report, fallback } = await printableReport(engine, request);
  const files = request.sections.includes('inputs') ? request.files : [];
  const attachments = new Map(
    files.map((file, index) => {
      const name = safeFileName(startOf(file.scenario.name, ATTACHMENT_NAME_LENGTH));
      return [`${files.length > 1 ? `${index + 1} ` : ''}${name}.json`, writeScenarioFile(file)];
    }),
  );
  return { content: await writePdf(report, { paper, fallback, attachments }), warnings: report.notices };
}

/** A report's preview asks again after every edit, and the finest takes most of a second to read. */
const loaded = new Map<string, Atlas>();

/** What suits a map of this route at this size, read from the installed package. */
async function loadGeography(scenario: Scenario, size: Size): Promise<Geography> {
  const globe = fitRoute(scenario, size);
  const name = `world-atlas/countries-${detailFor(globe)}.json`;
  const path = createRequire(import.meta.url).resolve(name);
  const atlas = loaded.get(name) ?? readAtlas(JSON.parse(await readFile(path, 'utf8')) as AtlasFile);
  loaded.set(name, atlas);
  return { atlas, towns: mapTowns(shippedPlaceData, extentOf(globe)) };
}
