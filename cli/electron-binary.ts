import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { cacheFolder } from '../bin/node-runtime.js';
import type { Call } from '../service/pool/call.ts';

const INSTALLER_FILES = ['install.js', 'package.json', 'checksums.json'];

/** npm hands its own proxy settings to `npm start` under these names. */
const NPM_PROXY_SETTINGS = {
  HTTPS_PROXY: ['npm_config_https_proxy', 'npm_config_proxy'],
  HTTP_PROXY: ['npm_config_proxy'],
  NO_PROXY: ['npm_config_noproxy'],
};

const readJson = (path: string): unknown => JSON.parse(readFileSync(path, 'utf8'));

/** Electron's program. Its npm package is never imported: without the program, that starts a download that may hang. */
export class ElectronBinary {
  readonly version: string;
  /** In the user's cache, since a global install may not be theirs to write to. */
  readonly downloadFolder: string;
  readonly #npmFolder: string;

  constructor(packageFolder: string) {
    const manifest = createRequire(join(packageFolder, 'package.json')).resolve('electron/package.json');
    this.#npmFolder = dirname(manifest);
    this.version = (readJson(manifest) as { version: string }).version;
    this.downloadFolder = join(cacheFolder(), 'stratoplan', `electron-${this.version}-${process.arch}`);
  }

  /** Undefined until `npx install-electron` or `download` has finished: path.txt is the last file written. */
  get path(): string | undefined {
    return [this.#npmFolder, this.downloadFolder]
      .filter((folder) => existsSync(join(folder, 'path.txt')))
      .map((folder) => join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim()))
      .find((path) => existsSync(path));
  }

  /** Takes as long as it needs, but gives up once nothing has arrived for `stallS`. Progress is in bytes. */
  async download(stallS: number, call: Call): Promise<void> {
    await mkdir(this.downloadFolder, { recursive: true });
    await this.#fetchArchive(stallS, call);
    // Another launcher may have got there first.
    if (this.path === undefined) await this.#unpack(call.signal);
  }

  /** Into Electron's own cache, checked against the checksums in its package. */
  async #fetchArchive(stallS: number, { signal, onProgress }: Call): Promise<void> {
    const { downloadArtifact, initializeProxy } = await import('@electron/get');
    adoptNpmProxy();
    initializeProxy();
    const stalled = new AbortController();
    const watchdog = setTimeout(
      () => stalled.abort(new Error(`nothing arrived for ${stallS} s`)),
      stallS * 1000,
    );
    try {
      await downloadArtifact({
        artifactName: 'electron',
        version: this.version,
        checksums: readJson(join(this.#npmFolder, 'checksums.json')) as Record<string, string>,
        cacheRoot: process.env.electron_config_cache,
        downloadOptions: {
          quiet: true,
          signal: AbortSignal.any([signal, stalled.signal]),
          getProgressCallback({ transferred, total }: { transferred: number; total: number | null }) {
            watchdog.refresh();
            onProgress({ done: transferred, total: total ?? 0 });
          },
        },
      });
    } finally {
      clearTimeout(watchdog);
    }
  }

  /** Electron's installer finds the archive in that cache. It unpacks beside itself, so a copy of it is run. */
  async #unpack(signal: AbortSignal): Promise<void> {
    const folder = this.downloadFolder;
    for (const name of INSTALLER_FILES) await copyFile(join(this.#npmFolder, name), join(folder, name));
    const modules = createRequire(join(this.#npmFolder, 'package.json')).resolve.paths('@electron/get') ?? [];
    const env = {
      ...process.env,
      NODE_PATH: modules.join(delimiter),
      // Any other choice would have it download again, unwatched.
      ELECTRON_INSTALL_PLATFORM: process.platform,
      ELECTRON_INSTALL_ARCH: process.arch,
      npm_config_arch: process.arch,
      force_no_cache: 'false',
      electron_use_remote_checksums: '',
      npm_config_electron_use_remote_checksums: '',
    };
    await promisify(execFile)(process.execPath, [join(folder, 'install.js')], { env, signal }).catch(
      (error: unknown) => {
        const [firstLine] = /^.*Error.*$/m.exec(String((error as { stderr?: string }).stderr)) ?? [];
        throw firstLine === undefined ? error : new Error(`it could not be unpacked: ${firstLine}`);
      },
    );
  }
}

function adoptNpmProxy(): void {
  const { env } = process;
  for (const [name, npmNames] of Object.entries(NPM_PROXY_SETTINGS)) {
    const value = [name.toLowerCase(), name, ...npmNames].map((one) => env[one]).find(Boolean);
    if (value) env[name] = value;
  }
}
