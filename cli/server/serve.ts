import { once } from 'node:events';
import type { Cli } from '../cli.ts';
import { interruptible } from '../interrupt.ts';
import { notify, print } from '../output.ts';
import { startServer } from './server.ts';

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
