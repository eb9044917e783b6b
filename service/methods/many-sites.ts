import { hash } from 'node:crypto';
import { z } from 'zod';
import { catchInputError, describeProblem, InputError, type Problem } from '../../core/errors.ts';
import { requireFinishedItem } from '../../core/library/parse.ts';
import type { SavedItem } from '../../core/library/item.ts';
import { countOf, quoted } from '../../core/notation/display.ts';
import {
  checkStudiedCount,
  joinedFindings,
  scenarioNotes,
  servingHops,
  type Candidate,
  type SiteFindings,
  type SiteStudy,
} from '../../core/study/many-sites.ts';
import { siteProblems } from '../../formats/imports/site-plan.ts';
import {
  hasOnlyFaultyRows,
  listedSite,
  siteCorrections,
  type SitePreview,
} from '../../formats/sites/site-list.ts';
import type { Context } from '../context/context.ts';
import { stagedFile } from '../files/staged-files.ts';
import { savedItemOf } from '../library/entries.ts';
import { openLibrary } from '../library/presets.ts';
import { shareSoundings } from '../tasks/thread.ts';
import { method } from './method.ts';
import { loadScenario, scenarioSource } from './scenario-source.ts';

/** A reading stops at 100 faulty rows, so this many pass over 1,000. A list with more has been misread. */
const MOST_READINGS = 11;
/** Under a second's work, so that progress moves and every core has a share. */
const SITES_A_TASK = 50;
const MOST_PLATFORMS_NAMED = 3;

const siteList = z
  .object({
    sites: z.array(listedSite).readonly(),
    siteRows: z.array(z.int()).readonly(),
    leftOut: z.array(z.object({ path: z.string(), message: z.string() })).readonly(),
  })
  .partial({ siteRows: true, leftOut: true });

interface Candidates {
  readonly candidates: Candidate[];
  readonly leftOut: Problem[];
  readonly notes: string[];
}

function platformsNote(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const named = names.slice(0, MOST_PLATFORMS_NAMED).map(quoted).join(', ');
  const more = names.length > MOST_PLATFORMS_NAMED ? ' and others' : '';
  const are = names.length > 1 ? 'are' : 'is';
  return [
    `The list’s ${countOf(names.length, 'platform')} (${named}${more}) ${are} left out: only the scenario’s platforms serve the sites.`,
  ];
}

function fromList({ sites, siteRows, leftOut: unread = [] }: z.infer<typeof siteList>): Candidates {
  const listed = sites.map((site, index) => ({ ...site, row: siteRows?.[index] ?? null }));
  const { ground = [], platform = [] } = Object.groupBy(listed, ({ kind }) => kind);
  checkStudiedCount(ground.length);
  const leftOut = [...unread];
  const candidates = ground.filter((site) => {
    const problems = siteProblems([site], {});
    leftOut.push(...problems);
    return problems.length === 0;
  });
  return { candidates, leftOut, notes: platformsNote(platform.map(({ name }) => name)) };
}

async function fromLibrary(context: Context): Promise<Candidates> {
  const shelf = (await openLibrary(context)).library.of('station');
  const { items } = shelf.list();
  checkStudiedCount(items.length);
  const leftOut: Problem[] = [];
  const entries = items.flatMap(({ id }) => shelf.get(id) ?? []);
  const candidates = entries.flatMap((entry) =>
    catchInputError(
      () => {
        const { position, climate } = requireFinishedItem(
          savedItemOf(entry) as SavedItem<'station'>,
        ).document;
        return [{ name: entry.name, row: null, position, climate }];
      },
      ({ message }) => {
        leftOut.push({ path: quoted(entry.name), message });
        return [];
      },
    ),
  );
  return { candidates, leftOut, notes: [] };
}

export const manySitesMethods = {
  /** As `previewSites`, but a faulty row goes to `leftOut`. Any problem that remains is of the list as a whole. */
  readSiteList: method({
    args: z.object({ list: z.union([stagedFile, z.string()]), corrections: siteCorrections.default({}) }),
    async run(
      context,
      { list: given, corrections },
      { signal },
    ): Promise<SitePreview & { leftOut: Problem[] }> {
      const list = typeof given === 'string' ? given : context.files.open(given);
      const read = (skippedRows: readonly number[]) =>
        context.pool.run('previewSites', { list, corrections: { ...corrections, skippedRows } }, { signal });
      const skipped = [...(corrections.skippedRows ?? [])];
      const leftOut: Problem[] = [];
      const first = await read(skipped);
      let preview = first;
      for (let reading = 1; reading < MOST_READINGS && hasOnlyFaultyRows(preview); reading++) {
        for (const { row, path, message } of preview.problems) {
          if (row === null || skipped.includes(row)) continue;
          skipped.push(row);
          leftOut.push({ path, message });
        }
        preview = await read(skipped);
      }
      return preview.problems.length === 0 ? { ...preview, leftOut } : { ...first, leftOut: [] };
    },
  }),

  /** Changes with what `evaluateSites` reads besides its arguments. */
  siteInputsStamp: method({
    args: z.object({ withLibrary: z.boolean() }),
    async run(context, { withLibrary }) {
      const stations = withLibrary ? (await openLibrary(context)).library.of('station').list().items : [];
      const versions = stations.map(({ name, checksum }) => [name, checksum]);
      return hash('sha256', JSON.stringify([context.mapStore.stamp, versions]));
    },
  }),

  /** Each ground site of a list, or each station of the library, in place of one of the scenario's stations. */
  evaluateSites: method({
    args: z.object({
      source: scenarioSource,
      list: z.union([siteList, z.literal('library')]),
      hopId: z.string().optional(),
    }),
    async run(context, { source, list, hopId }, { signal, onProgress }): Promise<SiteStudy> {
      const { pool } = context;
      const { scenario, soundings } = await loadScenario(context, source);
      const hops = servingHops(scenario, hopId);
      const { candidates, leftOut, notes } = list === 'library' ? await fromLibrary(context) : fromList(list);
      if (candidates.length === 0) {
        const none = list === 'library' ? 'The library has no ground station' : 'The list has no ground site';
        throw new InputError(
          [`${none} to evaluate.`, ...notes, ...leftOut.slice(0, 3).map(describeProblem)].join('\n'),
        );
      }
      const shared = { scenario, soundings: shareSoundings(soundings), hops };
      const batches = Array.from({ length: Math.ceil(candidates.length / SITES_A_TASK) }, (_, batch) => ({
        ...shared,
        candidates: candidates.slice(batch * SITES_A_TASK, (batch + 1) * SITES_A_TASK),
      }));
      const parts: SiteFindings[] = [{ sites: [], leftOut, warnings: [] }];
      let done = 0;
      for await (const part of pool.stream('studySites', batches, { signal })) {
        parts.push(part);
        done += part.sites.length + part.leftOut.length;
        onProgress({ done, total: candidates.length });
      }
      const { targetOutage, targetPeriod, requiredRateMbps } = scenario;
      return {
        targetOutage,
        targetPeriod,
        requiredRateMbps,
        hops,
        ...joinedFindings(parts),
        notes: [...notes, ...scenarioNotes(scenario)],
      };
    },
  }),
};
