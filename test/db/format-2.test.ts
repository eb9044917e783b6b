// The workspace was written in format 2 from the JSON files of format 1; the files beside it use what format 2 adds.
// When this fails, add a migration; never change them.
import { createHash } from 'node:crypto';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { restoreWorkspace } from '../../db/workspace.ts';
import { SCENARIO_FORMAT } from '../../core/scenario/upgrade.ts';
import { projectPath, temporaryFolder } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { parseRows, referenceRows } from '../support/reference.ts';
import { scratchWorkspace } from './support/scratch.ts';

const FIXTURE = projectPath('test/fixtures/format-2/workspace.sqlite');
const written = (name) =>
  JSON.parse(readFileSync(projectPath(`test/fixtures/format-1/${name}.json`), 'utf8'));

describe.each([
  ['opened', (path) => copyFileSync(FIXTURE, path)],
  ['restored as a backup', (path) => restoreWorkspace(path, FIXTURE)],
])('a workspace of format 2, %s', (_, place) => {
  function load() {
    const databasePath = join(temporaryFolder(), 'workspace.sqlite');
    place(databasePath);
    return temporaryPlanner({ databasePath });
  }

  it('is sound, and has its scenarios, soundings, library and settings', async () => {
    const { api } = load();
    expect(await api.startWindow()).toMatchObject({ tab: 'budget', theme: 'dark' });
    expect(await api.workspaceDamage()).toBeNull();
    for (const file of [written('stated'), written('measured')]) {
      const { id } = await api.findScenario({ name: file.name });
      expect(JSON.parse((await api.exportScenario({ source: { id } })).content)).toMatchObject({
        ...file,
        format: SCENARIO_FORMAT,
      });
    }
    for (const item of written('library').items) {
      expect(await api.findLibraryItem({ kind: item.kind, name: item.document.name })).toMatchObject(item);
    }
  });

  it('has a scenario whose values clash, with the revision before it', () => {
    const { scenarios } = scratchWorkspace(load().databasePath);
    const { id, document, checksum } = scenarios.findByName('Planned');
    const file = written('planned');
    expect(scenarios.readRevision(id, 1).document).toMatchObject(file);
    file.nodes[1].optical.divergenceUrad = 1;
    expect(document).toMatchObject(file);
    expect(checksum).toBe(createHash('sha256').update(JSON.stringify(document)).digest('hex').slice(0, 32));
  });

  it('has its sweep, with the paper’s values', async () => {
    const { api } = load();
    const { id: scenarioId } = await api.findScenario({ name: written('stated').name });
    const [{ id }] = await api.listSweeps({ scenarioId });
    const rows = parseRows(await text((await api.exportSweep({ id })).content));
    expect(rows).toHaveLength(4);
    const paper = referenceRows('triple-hop.csv');
    for (const row of rows) {
      const expected = paper.find(({ k_db, rf_snr_db }) => k_db === row.k_db && rf_snr_db === row.rf_snr_db);
      expect(row.outage).toBeRelativelyCloseTo(expected.expected_outage, 1e-8);
    }
  });
});

describe('files of format 2', () => {
  const fixture = (name) => projectPath(`test/fixtures/format-2/${name}.json`);
  const contentOf = (name) => ({
    ...JSON.parse(readFileSync(fixture(name), 'utf8')),
    format: SCENARIO_FORMAT,
  });

  it.each(['rate', 'amplified', 'sites', 'wave-optics', 'network'])(
    'imports the scenario %s whole, and evaluates it',
    async (name) => {
      const { api, files } = temporaryPlanner();
      const { scenarios } = await api.importScenarios({ files: [await files.stagePath(fixture(name))] });
      const source = { id: scenarios[0].id };
      expect(JSON.parse((await api.exportScenario({ source })).content)).toMatchObject(contentOf(name));
      expect((await api.evaluate({ source })).outage).toBeLessThan(1);
    },
  );

  it('imports a library with a modem table', async () => {
    const { api, files } = temporaryPlanner();
    await api.importLibrary({ file: await files.stagePath(fixture('library')) });
    expect(await api.findLibraryItem({ kind: 'modem', name: 'Roof' })).toMatchObject(
      contentOf('library').items[0],
    );
  });
});
