import { MediaQuery } from 'svelte/reactivity';
import type { ThemeName } from '../../presentation/charts/palette.ts';

const STORAGE_KEY = 'theme';

/** Follows the system until the user chooses. */
class Theme {
  readonly #systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');
  #choice = $state<ThemeName | 'system'>('system');

  constructor() {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored === 'light' || stored === 'dark') this.choice = stored;
  }

  get choice(): ThemeName | 'system' {
    return this.#choice;
  }

  set choice(choice: ThemeName | 'system') {
    this.#choice = choice;
    document.documentElement.dataset.theme = choice;
    localStorage.setItem(STORAGE_KEY, choice);
  }

  get current(): ThemeName {
    if (this.#choice !== 'system') return this.#choice;
    return this.#systemIsDark.current ? 'dark' : 'light';
  }
}

export const theme = new Theme();
