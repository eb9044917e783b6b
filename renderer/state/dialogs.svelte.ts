import type { StagedFile } from '../client/index.ts';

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
