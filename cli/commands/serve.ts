import type { AddCommand } from '../cli.ts';
import { wholeNumber } from '../options.ts';

export const addServe: AddCommand = (program, cli) => {
  program
    .command('serve')
    .description('offer the app to a browser on this computer; prints its address first')
    .option('--port <number>', 'the port to listen on (default: any free one)', wholeNumber(0, 65535))
    .action(async ({ port = 0 }: { port?: number }) => {
      const { serveUntilStopped } = await import('../server/serve.ts');
      await serveUntilStopped(cli, port);
    });
};
