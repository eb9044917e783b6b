import { utilityProcess, type UtilityProcess } from 'electron';
import { valueOf, type Reply } from '../core/failure.ts';
import type { StagedFile } from '../service/files/staged-files.ts';
import { encode, type WindowFile } from '../service/hosting/remote-calls.ts';
import type { FromPlanner, Job, ToPlanner } from './planner-messages.ts';

/** Every window has saved by then, so this only keeps a Planner that hangs from outliving the app. */
const CLOSE_LIMIT_MS = 120_000;

interface Waiting {
  readonly settle: (reply: Reply) => void;
  readonly onProgress: ((message: string) => void) | undefined;
}

/**
 * The Planner, in a process of its own: the main process draws every window, and so may wait for nothing.
 * If that process dies its jobs fail, and the next job starts another.
 */
export class PlannerProcess {
  readonly #entryPath: string;
  readonly #databasePath: string;
  readonly #onDeath: (message: string) => void;
  readonly #waiting = new Map<number, Waiting>();
  #child: UtilityProcess | undefined;
  #lastTicket = 0;
  #isClosing = false;

  constructor(entryPath: string, databasePath: string, onDeath: (message: string) => void) {
    this.#entryPath = entryPath;
    this.#databasePath = databasePath;
    this.#onDeath = onDeath;
    this.#child = this.#start();
  }

  /** Takes and gives a window's messages as text, unread. */
  async call(request: string, onProgress: (message: string) => void): Promise<string> {
    const reply = await this.#run({ kind: 'call', request }, onProgress);
    return 'value' in reply ? (reply.value as string) : encode(reply);
  }

  cancel(callId: string): void {
    this.#send({ kind: 'cancel', callId });
  }

  async stage(path: string): Promise<StagedFile> {
    return valueOf(await this.#run({ kind: 'stage', path })) as StagedFile;
  }

  async write(path: string, content: WindowFile['content']): Promise<void> {
    valueOf(await this.#run({ kind: 'write', path, content }));
  }

  async close(): Promise<void> {
    const child = this.#child;
    this.#isClosing = true;
    if (!child) return;
    const limit = setTimeout(() => child.kill(), CLOSE_LIMIT_MS);
    this.#send({ kind: 'close' });
    await new Promise((resolve) => child.once('exit', resolve));
    clearTimeout(limit);
  }

  #run(job: Job, onProgress?: (message: string) => void): Promise<Reply> {
    const ticket = ++this.#lastTicket;
    this.#child ??= this.#start();
    return new Promise((settle) => {
      this.#waiting.set(ticket, { settle, onProgress });
      this.#send({ ...job, ticket });
    });
  }

  #send(message: ToPlanner): void {
    this.#child?.postMessage(message);
  }

  #start(): UtilityProcess {
    const child = utilityProcess.fork(this.#entryPath, [], {
      serviceName: 'Stratoplan Planner',
      env: { ...process.env, STRATOPLAN_DB: this.#databasePath },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let lastError: string | undefined;
    child.stderr?.on('data', (chunk: Buffer) => {
      const text = chunk.toString().trimEnd();
      console.error(text);
      lastError = /^\w*Error\b.*|^FATAL ERROR.*/m.exec(text)?.[0] ?? lastError;
    });
    child.on('message', (message: FromPlanner) => {
      // An error that it lived through is not why it died.
      lastError = undefined;
      const waiting = this.#waiting.get(message.ticket);
      if ('progress' in message) return waiting?.onProgress?.(message.progress);
      this.#waiting.delete(message.ticket);
      waiting?.settle('value' in message ? { value: message.value } : { failure: message.failure });
    });
    // "exit" follows; unheard, this event would be thrown in the main process.
    child.on('error', () => undefined);
    child.once('exit', (code) => this.#ended(lastError ?? `code ${code}`));
    return child;
  }

  #ended(reason: string): void {
    const message = `The part of Stratoplan that calculates and saves stopped unexpectedly (${reason}).`;
    this.#child = undefined;
    if (!this.#isClosing) this.#onDeath(message);
    for (const { settle } of this.#waiting.values())
      settle({ failure: { kind: 'internal', message: `${message} Try again.`, problems: [] } });
    this.#waiting.clear();
  }
}
