import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../core/errors.ts';
import { toFailure } from '../../service/pool/call.ts';
import { errorCode } from '../../service/files/file-errors.ts';
import { readAsset, SECURITY_HEADERS } from '../../service/hosting/assets.ts';
import { encode } from '../../service/hosting/remote-calls.ts';
import type { Planner } from '../../service/planner.ts';
import { apiRoutes } from './api-routes.ts';
import { Refusal, requireOwnSite, requireSecret } from './guard.ts';
import type { Cli } from '../cli.ts';
import { interruptible } from '../interrupt.ts';
import { notify, print } from '../output.ts';

const LOOPBACK = '127.0.0.1';

/** Offers the window and the Planner to browsers on this computer. Port 0 takes any free one. */
export async function startServer(planner: Planner, rendererFolder: string, port: number) {
  const secret = randomBytes(24).toString('base64url');
  const routes = apiRoutes(planner);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeaders(
      new Map(Object.entries({ ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' })),
    );
    requireOwnSite(request);
    const url = URL.parse(request.url ?? '', `http://${LOOPBACK}`);
    if (!url) throw new Refusal(400, 'That is not an address.');
    if (url.pathname.startsWith('/api/')) {
      requireSecret(request, secret);
      const route = request.method === 'POST' ? routes[url.pathname] : undefined;
      if (!route) throw new Refusal(404, 'There is no such call.');
      await route(request, response, url.searchParams);
      return;
    }
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const asset = isRead ? await readAsset(rendererFolder, url.pathname) : undefined;
    if (!asset) throw new Refusal(404, 'There is no such page.');
    response.writeHead(200, { 'Content-Type': asset.type }).end(asset.body);
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) => refuse(response, error));
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    throw explainListenError(error, port);
  });

  return {
    /** Includes this run's secret. */
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?secret=${secret}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

function refuse(response: ServerResponse, error: unknown): void {
  if (response.headersSent) {
    response.destroy();
    return;
  }
  const isRefusal = error instanceof Refusal;
  const failure = toFailure(isRefusal ? new InputError(error.message) : error);
  response.writeHead(isRefusal ? error.status : 400, { Connection: 'close' }).end(encode({ failure }));
}

function explainListenError(error: unknown, port: number): unknown {
  const reasons: Partial<Record<string, string>> = { EADDRINUSE: 'is already in use', EACCES: 'is reserved' };
  const reason = reasons[errorCode(error) ?? ''];
  if (reason === undefined) return error;
  return new InputError(
    `Port ${port} ${reason}. Choose another with --port, or leave it out to take any free one.`,
  );
}

export function serveUntilStopped(
  cli: Cli,
  port: number,
  onReady?: (address: string) => void,
): Promise<void> {
  return interruptible(async (signal) => {
    const stopped = once(signal, 'abort');
    cli.host.evaluateInThread();
    const server = await startServer(cli.host, cli.paths.rendererFolder, port);
    print(server.address);
    notify('Stratoplan is at that address, for this computer only. Press Ctrl-C to stop.');
    onReady?.(server.address);
    await stopped;
    await server.close();
  });
}
