export const TABS = ['route', 'budget', 'sweep', 'solve', 'compare', 'report'] as const;
export type Tab = (typeof TABS)[number];

class View {
  tab = $state<Tab>('budget');
  showsLibrary = $state(false);

  show(tab: Tab): void {
    this.tab = tab;
    this.showsLibrary = false;
  }
}

export const view = new View();
