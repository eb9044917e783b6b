import type { AddCommand } from '../cli.ts';
import { notify } from '../output.ts';

export const addOpen: AddCommand = (program, cli) => {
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
      const { serveUntilStopped } = await import('../server/serve.ts');
      await serveUntilStopped(cli, 0, openInBrowser);
    });
};
