import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SCENARIO_FORMAT, upgradeItem, upgradeScenario, withFormat } from '../../core/scenario/upgrade.ts';
import { Connection } from '../../db/connection.ts';
import { openWorkspace } from '../../db/workspace.ts';
import { projectPath, temporaryFolder } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';

const fixture = (name) => projectPath(`test/fixtures/format-1/${name}`);
const written = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));

describe('the steps', () => {
  const noting = (mark) => (document, kind) => ({
    ...document,
    seen: [...(document.seen ?? []), `${mark} ${kind}`],
  });
  const steps = [noting('1 to 2'), noting('2 to 3')];

  it.each([
    [1, { seen: ['1 to 2 scenario', '2 to 3 scenario'] }],
    [2, { seen: ['2 to 3 scenario'] }],
    [3, {}],
  ])('take a scenario from format %i to the latest, in order', (format, added) => {
    const scenario = Object.freeze({ ...written('planned.json'), format });
    expect(upgradeScenario(scenario, steps)).toEqual({ ...scenario, ...added, format: 3 });
  });

  it('take an item from the format that it states, or else from that of its file', () => {
    for (const { kind, document } of written('library.json').items) {
      const [first, second] = [`1 to 2 ${kind}`, `2 to 3 ${kind}`];
      expect(upgradeItem(kind, document, 1, steps)).toEqual({ ...document, seen: [first, second] });
      expect(upgradeItem(kind, document, 2, steps)).toEqual({ ...document, seen: [second] });
      expect(upgradeItem(kind, withFormat(document, [steps[0]]), 1, steps)).toEqual({
        ...document,
        seen: [second],
      });
      expect(upgradeItem(kind, withFormat(document, steps), 1, steps)).toEqual(document);
    }
  });

  it('leave format 1 as it is while it is the latest', () => {
    expect(upgradeScenario(written('measured.json'), [])).toEqual(written('measured.json'));
    for (const { kind, document } of written('library.json').items) {
      expect(withFormat(document, [])).toEqual(document);
      expect(upgradeItem(kind, document, 1, [])).toEqual(document);
    }
  });

  it('refuse a format beyond the last, and leave what is no format to the schema', () => {
    expect(() => upgradeScenario({ format: 4 }, steps)).toThrow(/in format 4.*reads format 3/);
    for (const data of [null, [], {}, { format: 0 }, { format: 1.5 }, { format: '1' }])
      expect(upgradeScenario(data, steps)).toBe(data);
  });
});

// test/db/format-1.test.ts opens each of these places as the fixtures hold them.
describe('a newer format is refused', () => {
  const NEWER = SCENARIO_FORMAT + 1;
  const refusal = (what) => `This ${what} is in format ${NEWER}, from a newer version of Stratoplan`;

  /** The fixture's workspace, changed as a later version would change it. */
  function plannerAfter(change) {
    const databasePath = join(temporaryFolder(), 'workspace.sqlite');
    copyFileSync(fixture('workspace.sqlite'), databasePath);
    const workspace = openWorkspace(databasePath);
    const changed = change(workspace);
    workspace.close();
    return { ...temporaryPlanner({ databasePath }), changed };
  }

  function saveNewer(store, name) {
    const { id, revision, document } = store.findByName(name);
    store.save({ id, expectedRevision: revision, document: { ...document, format: NEWER } });
    return { id, revision: revision + 1, document };
  }

  async function stageNewer(files, name, more = {}) {
    const path = join(temporaryFolder(), name);
    writeFileSync(path, JSON.stringify({ ...written(name), ...more, format: NEWER }));
    return files.stagePath(path);
  }

  it.each([{}, { unfinished: true }])('in a scenario file with %j', async (more) => {
    const { api, files } = temporaryPlanner();
    const file = await stageNewer(files, 'planned.json', more);
    await expect(api.importScenarios({ files: [file] })).rejects.toThrow(refusal('scenario'));
  });

  it('in a library file', async () => {
    const { api, files } = temporaryPlanner();
    const file = await stageNewer(files, 'library.json');
    await expect(api.importLibrary({ file })).rejects.toThrow(refusal('library file'));
  });

  it('in a saved scenario, by all that reads or changes it', async () => {
    const { api, files, changed } = plannerAfter(({ scenarios }) => saveNewer(scenarios, 'Planned'));
    const { id, revision } = changed;
    await expect(api.openScenario({ id })).rejects.toThrow(refusal('scenario'));
    await expect(api.evaluate({ source: { id } })).rejects.toThrow(refusal('scenario'));
    const year = await files.stagePath(projectPath('examples/data/synthetic-soundings-2023.zip'));
    const choice = { files: [year], range: { to: '2023-01-02' } };
    await expect(api.importSoundings({ ...choice, useIn: id })).rejects.toThrow(refusal('scenario'));
    expect(await api.scenarioInfo({ id })).toMatchObject({ revision });
  });

  it('in a draft sent to be saved', async () => {
    const { api, changed } = plannerAfter(({ scenarios }) => scenarios.findByName('Planned'));
    const { id, revision, document } = changed;
    const place = { id, revision, editorId: 'newer', sequence: 1, mayBeUnfinished: true };
    const scenario = { ...document, format: NEWER };
    await expect(api.saveScenario({ ...place, scenario })).rejects.toThrow(refusal('scenario'));
  });

  it('in a revision, which is neither read nor restored', async () => {
    const { api, changed } = plannerAfter(({ scenarios }) => {
      const { id, revision, document } = saveNewer(scenarios, 'Stated');
      scenarios.save({ id, expectedRevision: revision, document });
      return { id, revision };
    });
    await expect(api.readRevision(changed)).rejects.toThrow(refusal('scenario'));
    await expect(api.restoreRevision(changed)).rejects.toThrow(refusal('scenario'));
    expect((await api.openScenario(changed)).revision).toBe(changed.revision + 1);
  });

  it('in the scenario kept with a sweep', async () => {
    const { api, databasePath, changed } = plannerAfter(
      ({ scenarios, sweeps }) => sweeps.list(scenarios.findByName('Stated').id)[0],
    );
    const connection = new Connection(databasePath);
    connection.run(`UPDATE sweeps SET scenario = json_set(scenario, '$.format', ${NEWER})`);
    connection.run('UPDATE sweeps SET checksum = checksum(id, scenario_id, engine_version, spec, scenario)');
    connection.close();
    await expect(api.listSweeps({ scenarioId: changed.scenarioId })).rejects.toThrow(refusal('scenario'));
    await expect(api.exportSweep({ id: changed.id })).rejects.toThrow(refusal('scenario'));
  });

  it('in a library item, and in a revision of one that was copied', async () => {
    const { api, changed } = plannerAfter(({ library }) => {
      const copied = saveNewer(library.of('optical'), 'Laser Λ2');
      library.of('optical').save({ ...copied, expectedRevision: copied.revision });
      return { item: saveNewer(library.of('radio'), 'Roof dish'), copied };
    });
    await expect(api.getLibraryItem(changed.item)).rejects.toThrow(refusal('library item'));
    await expect(api.exportLibrary({ kind: 'radio' })).rejects.toThrow(refusal('library item'));
    await expect(api.getLibrarySources({ origins: [changed.copied] })).rejects.toThrow(
      refusal('library item'),
    );
  });

  it('in the air that undoing an import would put back', async () => {
    const { api, changed } = plannerAfter(({ scenarios, imports, settings }) => {
      const { id: scenarioId, document } = scenarios.findByName('Measured');
      const [{ id }] = imports.list();
      const [before, after] = [{ ...document.upperAir, format: NEWER }, document.upperAir];
      settings.set(`importedAir:${id}`, { scenarioId, before, after, isOut: false });
      return id;
    });
    await expect(api.undoImport({ importId: changed })).rejects.toThrow(refusal('library item'));
  });
});
