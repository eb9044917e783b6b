import { fileURLToPath } from 'node:url';

export type BundlePaths = ReturnType<typeof bundlePaths>;

/** Where the parts of the build are, given the `import.meta.url` of an entry file in out/main. */
export function bundlePaths(entryUrl: string) {
  const beside = (path: string) => fileURLToPath(new URL(path, entryUrl));
  return {
    packageFolder: beside('../..'),
    rendererFolder: beside('../renderer'),
    preloadPath: beside('../preload/index.cjs'),
    iconPath: beside('../../packaging/icon.png'),
    plannerPath: beside('planner.js'),
    workerPath: beside('worker.js'),
  };
}
