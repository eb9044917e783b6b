import type { AddCommand } from '../cli.ts';
import { notify } from '../output.ts';
import { wholeNumber } from '../options.ts';

export const addAppCommands: AddCommand = (program, cli) => {
  program
    .command('open')
    .description('open the app (the same as giving no command)')
    .action(async () => {
      const { openInBrowser, runDesktopApp } = await import('../launch.ts');
      const obstacle = await runDesktopApp(cli.paths.packageFolder, cli.databasePath);
      if (obstacle === undefined) return;
      notify(
        `The desktop window cannot open (${obstacle.reason}), so Stratoplan runs in your browser instead.`,
      );
      notify(obstacle.cure);
      const { serveUntilStopped } = await import('../server/server.ts');
      await serveUntilStopped(cli, 0, openInBrowser);
    });

  program
    .command('serve')
    .description('offer the app to a browser on this computer; prints its address first')
    .option('--port <number>', 'the port to listen on (default: any free one)', wholeNumber(0, 65535))
    .action(async ({ port = 0 }) => {
      const { serveUntilStopped } = await import('../server/server.ts');
      await serveUntilStopped(cli, port);
    });
};
