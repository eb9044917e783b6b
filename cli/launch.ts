import { spawn, type ChildProcess } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { errorMessage, ignoringFailure } from '../core/errors.ts';
import { cancellation, PlannerError } from '../core/failure.ts';
import { errorCode } from '../service/files/file-errors.ts';
import { START_LIMIT_S, START_REPORT_VARIABLE, StartReportInbox } from '../service/hosting/start-report.ts';
import { explainFailedStart, hasDisplay, systemObstacle, type Obstacle } from './desktop-obstacles.ts';
import { ElectronBinary } from './electron-binary.ts';
import { interruptible } from './interrupt.ts';
import { notify } from './output.ts';
import { withProgress } from './progress.ts';

const DEFAULT_STALL_S = 30;
/** Electron's helpers may hold its output open after it has ended. */
const LAST_OUTPUT_MS = 300;
const KEPT_OUTPUT_LENGTH = 20_000;
/** Node's timers overflow beyond 24 days. */
const LONGEST_SETTING_S = 86_400;

const DOWNLOAD_CURE =
  'It is tried again at the next start. Behind a proxy, set HTTPS_PROXY, and NODE_EXTRA_CA_CERTS if the proxy ' +
  'has its own certificate; ELECTRON_MIRROR names another source.';

/** Runs the desktop app until it is closed. Resolves to the obstacle if its window never drew. */
export async function runDesktopApp(
  packageFolder: string,
  databasePath: string,
): Promise<Obstacle | undefined> {
  const binary = systemObstacle() ?? (await findOrDownload(packageFolder));
  if (typeof binary !== 'string') return binary;
  let inbox: StartReportInbox | undefined;
  try {
    return await interruptible((signal) =>
      run(binary, packageFolder, databasePath, (inbox = new StartReportInbox()), signal),
    );
  } catch (error) {
    // The system refused outright: no temporary folder, say, or a policy against the program.
    if (errorCode(error) === undefined) throw error;
    return explainFailedStart(`Electron could not be started: ${errorMessage(error)}`, '', binary);
  } finally {
    inbox?.close();
  }
}

export function openInBrowser(address: string): void {
  if (!hasDisplay()) return;
  const openers: Partial<Record<NodeJS.Platform, [string, ...string[]]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [opener, ...args] = openers[process.platform] ?? ['xdg-open'];
  const leaveToUser = () => notify('No browser could be started: open the address yourself.');
  spawn(opener, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', leaveToUser)
    .on('exit', (code) => code && leaveToUser())
    .unref();
}

function secondsSetting(name: string, usualS: number): number {
  const setting = Number.parseFloat(process.env[name] ?? '');
  return Number.isNaN(setting) ? usualS : Math.min(Math.max(setting, 0), LONGEST_SETTING_S);
}

async function findOrDownload(packageFolder: string): Promise<string | Obstacle> {
  const electron = ignoringFailure(() => new ElectronBinary(packageFolder));
  if (!electron) {
    const cure = 'Install Stratoplan again, without --omit=peer or --legacy-peer-deps.';
    return { reason: 'Electron’s npm package is missing', cure };
  }
  const stallS = secondsSetting('STRATOPLAN_DOWNLOAD_SECONDS', DEFAULT_STALL_S);
  const failure = electron.path === undefined && stallS > 0 ? await download(electron, stallS) : undefined;
  if (failure !== undefined) {
    const isAboutFiles = failure instanceof Error && 'path' in failure;
    const cure = isAboutFiles ? 'Make that folder writable, or free some space.' : DOWNLOAD_CURE;
    return { reason: `Electron could not be downloaded: ${causesOf(failure)}`, cure };
  }
  const cure = 'Unset STRATOPLAN_DOWNLOAD_SECONDS to have it downloaded.';
  return electron.path ?? { reason: 'Electron is not installed', cure };
}

/** Resolves to the error, if there is one. */
function download(electron: ElectronBinary, stallS: number): Promise<unknown> {
  notify(`Fetching Electron ${electron.version} for the desktop window. This is done only once.`);
  return withProgress('Downloading Electron', (call) =>
    electron.download(stallS, call).catch((error: unknown) => {
      if (call.signal.aborted) throw cancellation();
      return error;
    }),
  );
}

/** Node's own "fetch failed" says nothing: the reason is in what it wraps. */
function causesOf(error: unknown): string {
  if (error instanceof AggregateError) return causesOf(error.errors[0]);
  const cause = error instanceof Error ? error.cause : undefined;
  return cause instanceof Error ? causesOf(cause) : errorMessage(error);
}

async function run(
  binary: string,
  packageFolder: string,
  databasePath: string,
  inbox: StartReportInbox,
  signal: AbortSignal,
): Promise<Obstacle | undefined> {
  // Some editors' terminals set ELECTRON_RUN_AS_NODE, which would start Electron without a window.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const app = spawn(binary, [packageFolder], {
    stdio: ['ignore', 'inherit', 'pipe'],
    env: { ...env, STRATOPLAN_DB: databasePath, [START_REPORT_VARIABLE]: inbox.path },
  });
  signal.addEventListener('abort', () => app.kill());
  let output = '';
  app.stderr.setEncoding('utf8').on('data', (text: string) => {
    output = (output + text).slice(-KEPT_OUTPUT_LENGTH);
    if (process.env.STRATOPLAN_DEBUG) process.stderr.write(text);
  });
  const explain = (reason: string) => explainFailedStart(reason, stripVTControlCharacters(output), binary);

  const limitS = secondsSetting('STRATOPLAN_START_SECONDS', START_LIMIT_S);
  const silence = AbortSignal.timeout(Math.ceil(limitS * 1000));
  const ended = new AbortController();
  const ending = endingOf(app).finally(() => ended.abort());
  const report = await inbox.receive(AbortSignal.any([ended.signal, silence]));
  const isSilent = !report && !ended.signal.aborted;
  // It has shown nothing, so there is nothing to save, and it may be past asking.
  if (isSilent || report?.outcome === 'failed') app.kill('SIGKILL');
  if (report?.outcome === 'handed-over') notify('Stratoplan is already open on this workspace.');
  const how = await ending;

  if (signal.aborted) return undefined;
  if (report?.outcome === 'failed') return explain(report.reason.replace(/\.$/, ''));
  if (isSilent) {
    const { reason, cure } = explain(`it drew nothing within ${limitS} s`);
    return { reason, cure: `${cure}\nOn a slow computer, STRATOPLAN_START_SECONDS allows it longer.` };
  }
  if (!report) return explain(`Electron ended before it had drawn, with ${how}`);
  if (app.exitCode === 0) return undefined;
  const { reason, cure } = explain(`it ended with ${how}`);
  throw new PlannerError('internal', `The desktop app stopped unexpectedly: ${reason}.\n${cure}`);
}

/** Resolves to how the process ended, once its last words have been read. */
async function endingOf(app: ChildProcess): Promise<string> {
  const closed = new Promise((resolve) => app.once('close', resolve));
  const how = await new Promise<string>((resolve) => {
    app.on('error', (error) => resolve(`the error “${error.message}”`));
    app.once('exit', (code, signal) => resolve(signal ?? `code ${String(code)}`));
  });
  await Promise.race([closed, setTimeout(LAST_OUTPUT_MS)]);
  app.stderr?.destroy();
  return how;
}
