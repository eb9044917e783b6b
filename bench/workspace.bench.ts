import { join } from 'node:path';
import { openWorkspace } from '../db/workspace.ts';
import { fastestMs, type Measure, type Suite } from './suite.ts';

const RUNS = 20;
const PAGE = { limit: 50 };

/** A third of a frame at 60 Hz: less than this cannot be seen. */
const UNNOTICED_MS = 5;

const DOCUMENT = { inputs: Array.from({ length: 200 }, (_, index) => index / 7) };
const SUMMARY = { outage: 6e-4, isBound: false, status: 'met', target: 1e-3, engineVersion: '1' };

function fill(path: string, scenarioCount: number, sweepPoints: number): void {
  const workspace = openWorkspace(path);
  workspace.transaction(() => {
    const made = Array.from({ length: scenarioCount }, (_, index) =>
      workspace.scenarios.create({ name: `Route ${index}`, document: DOCUMENT, summary: SUMMARY }),
    );
    // The outage of three hops and of the whole link.
    const chunks = Array.from({ length: 4 }, () => new Float64Array(sweepPoints));
    const sweep = { name: 'Sweep', spec: {}, scenario: DOCUMENT, engineVersion: '1', chunks };
    workspace.sweeps.create({ scenarioId: made[0]!.id, ...sweep });
  });
  workspace.close();
}

function timeWorkspace(path: string, scenarioCount: number, sweepPoints: number) {
  fill(path, scenarioCount, sweepPoints);
  const open = fastestMs(() => openWorkspace(path).close(), RUNS);
  const workspace = openWorkspace(path);
  const list = fastestMs(() => workspace.scenarios.list(PAGE), RUNS);
  const search = fastestMs(() => workspace.scenarios.list({ ...PAGE, search: 'ute 4999' }), RUNS);
  workspace.close();
  return { open, list, search };
}

export const suite: Suite = (folder) => {
  const small = timeWorkspace(join(folder, 'small.db'), 10, 100);
  const large = timeWorkspace(join(folder, 'large.db'), 5000, 1e6);
  return (['open', 'list', 'search'] as const).flatMap((step): Measure[] => [
    { name: `Workspace ${step}, 10 scenarios`, figure: small[step], unit: 'ms' },
    {
      name: `Workspace ${step}, 5,000 scenarios and a million-point sweep`,
      figure: large[step],
      unit: 'ms',
      atMost: small[step] + UNNOTICED_MS,
    },
  ]);
};
