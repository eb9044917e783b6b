import type { StagedFile } from '../client/index.ts';

export const TABS = ['route', 'budget', 'sweep', 'solve', 'compare', 'report'] as const;
export type Tab = (typeof TABS)[number];

class View {
  tab = $state<Tab>('budget');
  showsLibrary = $state(false);
  budgetSubject = $state<'outage' | 'rate' | 'resilience'>('outage');
  reportScope = $state<'scenario' | 'comparison'>('scenario');

  show(tab: Tab): void {
    this.tab = tab;
    this.showsLibrary = false;
  }

  showComparisonReport(): void {
    this.reportScope = 'comparison';
    this.show('report');
  }
}

export const view = new View();

export interface NamedScenario {
  readonly id: string;
  readonly name: string;
}

type OpenDialog =
  | { readonly kind: 'rename' | 'history'; readonly scenario: NamedScenario }
  | { readonly kind: 'restore'; readonly file?: StagedFile }
  | { readonly kind: 'move'; readonly message: string; readonly onconfirm: () => unknown };

/** Which of the shell's dialogs is open. */
class Dialogs {
  shown = $state.raw<OpenDialog>();

  readonly close = (): void => {
    this.shown = undefined;
  };
}

export const dialogs = new Dialogs();
