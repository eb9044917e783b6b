import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { InputError } from '../core/errors.ts';
import { escapeControls } from '../formats/json.ts';
import { toFailure } from '../service/pool/call.ts';
import { writeAtomically } from '../service/files/atomic-write.ts';
import { errorCode, explainFileError } from '../service/files/file-errors.ts';
import { chunksOf, type Chunk, type FileContent } from '../service/files/output-file.ts';
import { interruptible } from './interrupt.ts';
import { harmless } from './text-table.ts';

const STANDARD_OUTPUT = 1;

/** Every control character but those that lay out a table. */
const TERMINAL_CONTROLS = /[^\P{Cc}\t\r\n]/gu;

/** Lines of results, on standard output. */
export function print(text: string): void {
  writeToStandardOutput(`${harmlessLines(text)}\n`);
}

/** Lines of progress, warning or error, on standard error. */
export function notify(text: string): void {
  process.stderr.write(`${harmlessLines(text)}\n`);
}

/** One line on standard error. */
export function warn(message: string): void {
  notify(`warning: ${harmless(message)}`);
}

/** Something done as asked, which the user may not expect. */
export function note(message: string): void {
  notify(`note: ${harmless(message)}`);
}

/** Writes to the file, whole or not at all, or to standard output when there is no path. */
export async function writeOutput(content: FileContent, path?: string, signal?: AbortSignal): Promise<void> {
  // Standard output may be redirected to a file, which must be added to and not replaced.
  if (path !== undefined && path !== '-' && path !== '/dev/stdout') {
    const write = (cancelled: AbortSignal) => writeAtomically(path, content, cancelled);
    return signal ? write(signal) : interruptible(write);
  }
  for await (const chunk of chunksOf(content)) {
    if (!writeToStandardOutput(safeToShow(chunk))) await once(process.stdout, 'drain', { signal });
  }
}

/** Pipes and terminals report a failure after the write has returned. */
export function exitWhenOutputFails(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', exitOnOutputError);
}

/** `stratoplan … | head` is not an error; a full disk behind `>` is. */
function exitOnOutputError(error: unknown): never {
  if (errorCode(error) === 'EPIPE') process.exit(0);
  notify(`error: ${toFailure(explainFileError(error, 'write', 'standard output')).message}`);
  process.exit(2);
}

function harmlessLines(text: string): string {
  return text.split('\n').map(harmless).join('\n');
}

/** As opposed to a file or a device. */
function isPipeOrTerminal(): boolean {
  return process.stdout instanceof Socket;
}

/** A file gets the user's text as it is. A pipe often ends at a terminal, so it gets no escape either. */
function safeToShow(chunk: Chunk): Chunk {
  const { isTTY } = process.stdout;
  if (typeof chunk !== 'string') {
    if (isTTY) throw new InputError('This is not text, so a terminal cannot show it. Name a file instead.');
    return chunk;
  }
  if (isTTY) return harmlessLines(chunk.replaceAll('\r\n', '\n'));
  return isPipeOrTerminal() ? chunk.replace(TERMINAL_CONTROLS, '\uFFFD') : chunk;
}

/** Returns false when the reader has fallen behind. */
function writeToStandardOutput(chunk: Chunk): boolean {
  if (isPipeOrTerminal()) return process.stdout.write(chunk);
  try {
    // Node's own stream takes a write that was cut short for a whole one. This goes on until the error shows.
    writeFileSync(STANDARD_OUTPUT, chunk);
    return true;
  } catch (error) {
    return exitOnOutputError(error);
  }
}

/** JSON has no infinity, and would write null, which here means "none". `Number` and Python's `float` read these back. */
function keepNonFinite(_key: string, value: unknown): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

/** What `--json` prints. */
export function printJson(value: unknown): void {
  print(escapeControls(JSON.stringify(value, keepNonFinite, 2)));
}
