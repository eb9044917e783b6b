import { errorMessage } from '../../core/errors.ts';
import { planner } from '../client/index.ts';
import { theme } from '../ui/theme.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { scenarioList } from './scenario-list.svelte.ts';
import { session } from './session.svelte.ts';
import { TABS, view } from './view.svelte.ts';

const POLL_MS = 1000;

/** Opens the workspace, and follows what other windows and the command line do to it. */
class Workspace {
  isOpen = $state(false);
  /** Why the workspace cannot be opened, or can no longer be reached. */
  failure = $state<string>();
  /** Changes whenever anything saved does. Read it in an effect to keep a list fresh. */
  stamp = $state<string>();
  #isPolling = false;
  /** The open scenario had unsaved edits when the workspace last changed, so it has yet to be compared. */
  #isBehind = false;

  async start(): Promise<void> {
    try {
      const settings = await planner.startWindow();
      if (settings.theme === 'light' || settings.theme === 'dark' || settings.theme === 'system')
        theme.choice = settings.theme;
      view.tab = TABS.find((tab) => tab === settings.tab) ?? view.tab;
      const [last] = await Promise.all([
        planner.scenarioInfo({ id: settings.scenarioId ?? '' }),
        scenarioList.refresh(),
      ]);
      await toasts.attempt(() => (last ? session.open(last.id) : this.openAny()));
      this.failure = undefined;
      this.isOpen = true;
    } catch (error) {
      this.failure = errorMessage(error);
    }
  }

  /** Opens the scenario that was changed last, if there is one. */
  async openAny(exceptId?: string): Promise<void> {
    const { items } = await planner.listScenarios({ order: 'recent', limit: 2 });
    const next = items.find(({ id }) => id !== exceptId);
    if (next) await session.open(next.id);
    else session.close();
  }

  /** Returns the way to stop. */
  watch(): () => void {
    const poll = () => void this.#poll();
    const timer = setInterval(poll, POLL_MS);
    addEventListener('focus', poll);
    return () => {
      clearInterval(timer);
      removeEventListener('focus', poll);
    };
  }

  /** Not worth a message if it fails: the next start just looks as the last one did. */
  remember(settings: Parameters<typeof planner.rememberWindow>[0]): void {
    planner.rememberWindow(settings, { keepalive: true }).catch(() => undefined);
  }

  /** Shows the workspace as it is now, and says what became of the open scenario. */
  async catchUp(): ReturnType<typeof session.catchUp> {
    const [change] = await Promise.all([session.catchUp(), scenarioList.refresh()]);
    this.#isBehind = change === 'unknown';
    if (change === 'deleted') {
      const { showsLibrary } = view;
      session.close();
      await toasts.attempt(() => this.openAny());
      view.showsLibrary = showsLibrary;
    }
    return change;
  }

  async undelete(id: string): Promise<void> {
    await planner.undeleteScenario({ id });
    await Promise.all([session.open(id), scenarioList.refresh()]);
  }

  async #poll(): Promise<void> {
    if (this.#isPolling || document.hidden) return;
    this.#isPolling = true;
    try {
      const stamp = await planner.changeStamp();
      if (stamp !== this.stamp || this.#isBehind || this.failure !== undefined) await this.#followOthers();
      this.stamp = stamp;
      this.failure = undefined;
    } catch (error) {
      this.failure = errorMessage(error);
    } finally {
      this.#isPolling = false;
    }
  }

  async #followOthers(): Promise<void> {
    const { id, scenario } = session;
    const change = await this.catchUp();
    if (id === undefined || !scenario) return;
    if (change === 'changed')
      toasts.show(`“${scenario.name}” was changed elsewhere. This is its latest version.`);
    if (change === 'deleted') {
      const action = { label: 'Bring back', run: () => this.undelete(id) };
      toasts.show(`“${scenario.name}” was deleted elsewhere.`, { action });
    }
  }
}

export const workspace = new Workspace();
