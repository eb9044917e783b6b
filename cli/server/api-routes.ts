import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { MAX_STAGED_BYTES, tooLarge, readChunks } from '../../service/files/staged-files.ts';
import { encode, RemoteCalls } from '../../service/hosting/remote-calls.ts';
import type { Planner } from '../../service/planner.ts';
import { Refusal } from './guard.ts';

type Route = (
  request: IncomingMessage,
  response: ServerResponse,
  query: URLSearchParams,
) => Promise<void> | void;

/** Files travel as uploads, so a call is at most a scenario with its soundings, or pasted cells. */
const MAX_CALL_BYTES = 128e6;

/** Each route takes a POST. All but `download` answer with messages, one a line. */
export function apiRoutes(planner: Planner): Partial<Record<string, Route>> {
  const calls = new RemoteCalls(planner);
  return {
    async '/api/call'(request, response) {
      const windowGone = new AbortController();
      response.once('close', () => windowGone.abort());
      const text = await readCall(request);
      const reply = calls.answer(text, (message) => send(response, message), windowGone.signal);
      // The headers tell the window that the call is under way and can be cancelled.
      response.flushHeaders();
      send(response, await reply);
      response.end();
    },

    '/api/cancel'(_request, response, query) {
      calls.cancel(query.get('id') ?? '');
      response.end(encode({ value: undefined }));
    },

    async '/api/upload'(request, response, query) {
      const name = query.get('name') ?? 'upload';
      if (declaredBytes(request) > MAX_STAGED_BYTES)
        throw new Refusal(413, tooLarge(name, MAX_STAGED_BYTES).message);
      // If the disk fills up, the connection must outlive the reading so that the window can be told.
      const chunks = request.iterator({ destroyOnReturn: false });
      response.end(encode({ value: await planner.files.stageStream(chunks, name) }));
    },

    async '/api/download'(_request, response, query) {
      const file = planner.files.open({ token: query.get('token') ?? '' });
      response.writeHead(200, {
        'Content-Type': 'application/octet-stream',
        'Content-Length': file.sizeBytes,
      });
      await pipeline(readChunks(file), response);
    },
  };
}

function send(response: ServerResponse, message: string): void {
  if (!response.writableEnded) response.write(`${message}\n`);
}

function declaredBytes(request: IncomingMessage): number {
  return Number(request.headers['content-length'] ?? 0);
}

async function readCall(request: IncomingMessage): Promise<string> {
  const refusal = () => new Refusal(413, tooLarge('The request', MAX_CALL_BYTES).message);
  if (declaredBytes(request) > MAX_CALL_BYTES) throw refusal();
  const chunks: Buffer[] = [];
  let sizeBytes = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    sizeBytes += chunk.length;
    if (sizeBytes > MAX_CALL_BYTES) throw refusal();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
