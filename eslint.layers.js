import { dirname, join, relative, sep } from 'node:path';

/**
 * For each folder, what is in it from the bottom layer up. An import may reach only a lower layer, so no cycle can
 * form between folders. Names in one layer may not import each other; `*` stands for the files that are not named.
 */
const LAYERS = {
  '.': ['* bin core examples', 'data db formats', 'api presentation', 'service', 'cli electron', 'renderer'],
  core: [
    '*',
    'math',
    'geometry notation weather',
    'modem optical places radio',
    'spectrum',
    'scenario',
    'engine library',
    'study',
  ],
  'core/optical': ['beam.ts fading.ts path-rule.ts pointing.ts', 'turbulence.ts', 'wave', '*'],
  'core/radio': ['*', 'joint-rain'],
  'core/scenario': ['parameter.ts', 'catalogue', '*'],
  'core/engine': [
    'outage-result.ts',
    'failure-result.ts rate-result.ts spectrum-result.ts',
    'environment.ts channel.ts network.ts result.ts',
    'links',
    'outage.ts',
    'paths',
    'rate.ts stated-chain.ts',
    'metric.ts',
    'explain worst-case.ts',
    'engine.ts',
  ],
  'core/study': ['search', 'advice coverage fades place simulate solve sweep', '*'],
  formats: ['*', 'soundings table', 'calc maps modem sites terrain', 'imports'],
  presentation: ['charts', 'views', 'compare drawings library sweep', 'report', '*'],
  'presentation/report': ['*', 'sections'],
  db: ['migrations', '*'],
  service: [
    'files',
    'places report',
    'tasks',
    'pool',
    'context',
    'library sweeps',
    'saved',
    'imports',
    'methods',
    '*',
    'hosting',
  ],
  cli: ['*', 'server', 'commands', 'program.ts', 'main.ts'],
  renderer: [
    'client styles ui',
    'charts state',
    'forms',
    'compare horizon route solve soundings sweep',
    'budget library report',
    'imports inspector',
    'shell',
    '*',
  ],
};

function faultOf(importer, imported) {
  const [from, to] = [importer.split(sep), imported.split(sep)];
  const depth = from.findIndex((name, index) => name !== to[index]);
  const parent = from.slice(0, depth).join('/') || '.';
  const layers = (LAYERS[parent] ?? ['*']).map((layer) => layer.split(' '));
  const [start, end] = [from, to].map((path) =>
    depth < path.length - 1 || layers.flat().includes(path[depth]) ? path[depth] : '*',
  );
  if (start === end) return undefined;
  const layerOf = (name) => layers.findIndex((layer) => layer.includes(name));
  if (layerOf(start) < 0 || layerOf(end) < 0)
    return `Give ${layerOf(start) < 0 ? from[depth] : to[depth]} its place under "${parent}" in eslint.layers.js.`;
  return layerOf(end) < layerOf(start)
    ? undefined
    : `In ${parent}/, ${from[depth]} may not import ${to[depth]}.`;
}

export const importsPointDown = {
  create(context) {
    const importer = relative(import.meta.dirname, context.filename);
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = faultOf(importer, join(dirname(importer), source.value));
      if (message !== undefined) context.report({ node: source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
