// Tells the host whether the window came up. Import it before the app, so that it sees the app fail to load.
import { errorMessage } from '../../core/errors.ts';
import { host } from './current-host.ts';

/** The workspace, or the reason why it cannot be opened: either way, the Planner has answered. */
const hasContent = () => document.querySelector('main') !== null;

function reportFailure(error: unknown): void {
  if (!hasContent()) host.reportStart(`The window’s script failed: ${errorMessage(error)}`);
}

addEventListener('error', ({ error, message }) => reportFailure(error ?? message));
addEventListener('unhandledrejection', ({ reason }) => reportFailure(reason));

new MutationObserver((_changes, observer) => {
  if (!hasContent()) return;
  observer.disconnect();
  // A window that is out of sight is given no frames. Otherwise, a task after the next frame follows its paint.
  const report = () => host.reportStart();
  if (document.hidden) report();
  else document.addEventListener('visibilitychange', report, { once: true });
  requestAnimationFrame(() => setTimeout(report));
}).observe(document.body, { childList: true, subtree: true });
