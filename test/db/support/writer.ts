// A second process for the tests to race, starve of disk or kill. A printed line acknowledges a change.
import { readSync, writeSync } from 'node:fs';
import { withFileBeside } from '../../../db/backup.ts';
import { openWorkspace } from '../../../db/workspace.ts';

const [job, path] = process.argv.slice(2);
const say = (line) => writeSync(1, `${line}\n`);
const NOBODY = 65534;

function addSweep(workspace, name, chunks) {
  const scenarioId = workspace.scenarios.findByName('Route').id;
  workspace.sweeps.create({ scenarioId, name, spec: {}, scenario: {}, engineVersion: '1', chunks });
}

function forever(change) {
  const workspace = openWorkspace(path);
  for (;;) say(change(workspace));
}

function attempt(action) {
  try {
    action();
    say('done');
  } catch (error) {
    say(`${error.name}: ${error.message}`);
  }
}

const JOBS = {
  save: () =>
    forever(({ scenarios }) => {
      const { id, revision } = scenarios.findByName('Route');
      const document = { count: revision + 1, padding: 'x'.repeat(20_000) };
      return scenarios.save({ id, expectedRevision: revision, document }).saved.revision;
    }),

  import: () =>
    forever(({ imports }) => {
      const site = { kind: 'station', name: 'Site', document: {} };
      imports.create({ label: 'sites.csv', libraryItems: Array(20).fill(site) });
      return imports.list().length;
    }),

  sweep: () =>
    forever((workspace) => {
      const name = crypto.randomUUID();
      addSweep(workspace, name, Array(4).fill(new Uint8Array(50_000).fill(7)));
      return name;
    }),

  'die-in-sweep'() {
    // More than SQLite's cache holds, so that uncommitted pages have reached the file.
    function* chunks() {
      for (let count = 0; count < 24; count++) yield new Uint8Array(2 ** 20);
      process.kill(process.pid, 'SIGKILL');
    }
    addSweep(openWorkspace(path), 'Half', chunks());
  },

  'die-in-backup': () => withFileBeside(`${path}.bak`, () => process.kill(process.pid, 'SIGKILL')),

  race() {
    say('ready');
    readSync(0, Buffer.alloc(1));
    const workspace = openWorkspace(path);
    const { scenarios } = workspace;
    const { id } = workspace.transaction(
      () => scenarios.findByName('Route') ?? scenarios.create({ name: 'Route', document: 'start' }),
    );
    for (let count = 0; count < 10; count++) {
      const document = `${process.pid}-${count}`;
      scenarios.save({ id, expectedRevision: scenarios.info(id).revision, document });
      say(document);
    }
  },

  overfill() {
    const workspace = openWorkspace(path);
    attempt(() => addSweep(workspace, 'Large', [new Uint8Array(2 ** 22)]));
  },

  backup: () => attempt(() => openWorkspace(path).backup(`${path}.bak`)),

  unprivileged() {
    // Permissions do not bind root. SQLite's library is loaded first, while it can still be read.
    openWorkspace(':memory:').close();
    if (process.getuid() === 0) process.setuid(NOBODY);
    attempt(() => {
      const { scenarios } = openWorkspace(path);
      say(scenarios.list().total);
      scenarios.create({ name: 'New', document: {} });
    });
  },
};

JOBS[job]();
