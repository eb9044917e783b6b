import { PlannerError, valueOf, type Reply } from '../../core/failure.ts';
import type { PickOptions } from '../../electron/bridge.ts';
import type { StagedFile } from '../../service/files/staged-files.ts';
import type { WindowFile } from '../../service/hosting/remote-calls.ts';
import type { Host, OutgoingCall } from './host.ts';
import { parse } from 'devalue';

/** Browsers allow 64 KiB of keepalive requests in flight, in all. */
const KEEPALIVE_QUOTA_BYTES = 60_000;
const DOWNLOAD_START_MS = 60_000;

export function browserHost(): Host {
  let isLeaving = false;
  let keepaliveBytes = 0;
  /** Saves that closing the page would cut off, being too large for keepalive. */
  let savesAtRisk = 0;

  async function call(outgoing: OutgoingCall): Promise<string> {
    if (!outgoing.keepalive && !isLeaving) return exchange(outgoing, false);
    const sizeBytes = new Blob([outgoing.request]).size;
    const fits = keepaliveBytes + sizeBytes <= KEEPALIVE_QUOTA_BYTES;
    const count = (sign: number) => (fits ? (keepaliveBytes += sign * sizeBytes) : (savesAtRisk += sign));
    count(1);
    return exchange(outgoing, fits).finally(() => count(-1));
  }

  function onBeforeClose(flush: () => Promise<string[]>): void {
    function flushNow(): void {
      isLeaving = true;
      void flush().finally(() => (isLeaving = false));
    }
    addEventListener('beforeunload', flushNow);
    // A listener of its own, so that calls which the flush makes after an await have been counted.
    addEventListener('beforeunload', (event) => {
      if (savesAtRisk > 0) event.preventDefault();
    });
    addEventListener('pagehide', flushNow);
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) flushNow();
    });
  }

  return {
    call,
    pickFiles: async (options) => Promise.all((await chooseFiles(options)).map(stage)),
    stage,
    saveFile,
    openWindow: () => void open(location.href, '_blank', 'noopener'),
    onMenuCommand: () => undefined,
    onBeforeClose,
    reportStart: () => undefined,
  };
}

async function exchange(
  { id, request, onProgress, signal }: OutgoingCall,
  keepalive: boolean,
): Promise<string> {
  const response = await post('call', {}, { body: request, keepalive });
  // Asking to cancel, rather than hanging up, lets the reply say whether the work was done after all.
  const cancel = () => void post('cancel', { id }).catch(() => undefined);
  if (signal?.aborted) cancel();
  signal?.addEventListener('abort', cancel);
  try {
    let reply: string | undefined;
    for await (const line of readLines(response)) {
      if (line.startsWith('[{"progress"')) onProgress(line);
      else reply = line;
    }
    return reply ?? connectionLost();
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}

function chooseFiles({ extensions = [], multiple = false }: PickOptions): Promise<File[]> {
  const accept = extensions.map((extension) => `.${extension}`).join(',');
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

async function stage(file: File): Promise<StagedFile> {
  try {
    // Otherwise a dropped folder would look like a lost connection.
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new PlannerError('input', `Cannot read ${file.name}: it is a folder, or it has been moved.`);
  }
  return readValue(await post('upload', { name: file.name }, { body: file }));
}

async function saveFile({ name, type, content }: WindowFile): Promise<boolean> {
  let part: BlobPart;
  if (typeof content === 'string') part = content;
  else if (content instanceof Uint8Array) part = new Uint8Array(content);
  else part = await (await post('download', { token: content.token })).blob();
  const href = URL.createObjectURL(new Blob([part], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
  return true;
}

/** The secret stays in the address, so it survives a reload and goes with the address into another tab. */
const SECRET = new URLSearchParams(location.search).get('secret') ?? '';

async function post(route: string, query: Record<string, string>, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api/${route}?${new URLSearchParams(query).toString()}`, {
    ...init,
    method: 'POST',
    headers: { Authorization: `Bearer ${SECRET}` },
  }).catch(connectionLost);
  if (!response.ok) await readValue(response);
  return response;
}

async function readValue<Value>(response: Response): Promise<Value> {
  return valueOf(parse(await response.text()) as Reply<Value>);
}

async function* readLines({ body }: Response): AsyncGenerator<string> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let line = '';
  while (reader) {
    const { done, value } = await reader.read().catch(connectionLost);
    if (done) return;
    const [rest = '', ...starts] = value.split('\n');
    line += rest;
    for (const start of starts) {
      yield line;
      line = start;
    }
  }
}

function connectionLost(): never {
  throw new PlannerError(
    'storage',
    'Stratoplan is no longer running. Start it again and open the address it prints.',
  );
}
