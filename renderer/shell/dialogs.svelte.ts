import type { NamedScenario } from './actions.ts';

type OpenDialog =
  { readonly kind: 'rename' | 'history'; readonly scenario: NamedScenario } | { readonly kind: 'restore' };

/** Which of the shell's dialogs is open. */
class Dialogs {
  shown = $state.raw<OpenDialog>();

  readonly close = (): void => {
    this.shown = undefined;
  };
}

export const dialogs = new Dialogs();
