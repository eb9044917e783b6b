export const TABS = ['route', 'budget', 'sweep', 'solve', 'compare', 'report'] as const;
export type Tab = (typeof TABS)[number];

class View {
  tab = $state<Tab>('budget');
  showsLibrary = $state(false);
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
