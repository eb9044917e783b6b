import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { importsPointDown } from '../../eslint.layers.js';
import { ROOT } from '../support/reference.ts';

const config = {
  files: ['**/*.ts'],
  plugins: { layers: { rules: { down: importsPointDown } } },
  rules: { 'layers/down': 'error' },
};

it.each([
  ['core/study/solve.ts', "import '../engine/engine.ts'", []],
  ['core/radio/rain.ts', "import './gas.ts'", []],
  ['core/study/solve.ts', "import '../../presentation/views/hop.ts'", ['core may not import presentation']],
  ['core/radio/rain.ts', "export * from '../scenario/scenario.ts'", ['radio may not import scenario']],
  ['core/radio/rain.ts', "import('../optical/beam.ts')", ['radio may not import optical']],
  ['core/engine/links/link.ts', "import '../outage.ts'", ['links may not import outage.ts']],
  ['core/errors.ts', "import './math/units.ts'", ['errors.ts may not import math']],
  ['core/terrain/horizon.ts', "import '../math/units.ts'", ['Give terrain its place']],
  ['core/radio/rain.ts', "import './maps/grid.ts'", ['Give maps its place']],
])('judges %s: %s', (file, code, faults) => {
  const messages = new Linter({ cwd: ROOT }).verify(code, config, join(ROOT, file));
  expect(messages.map(({ message }) => message)).toEqual(
    faults.map((fault) => expect.stringContaining(fault)),
  );
});
