import { release, type StagedFile } from '../client/index.ts';

interface Pending {
  /** Stays when files are added, so that the dialog keeps what has been typed. */
  readonly key: symbol;
  readonly kind: 'sites' | 'soundings' | 'maps' | 'modem' | 'history';
  readonly files: readonly StagedFile[];
}

/** One drop can hold files for several imports. Their dialogs open in turn. */
class ImportQueue {
  #pending = $state.raw<readonly Pending[]>([]);
  readonly current: Pending | undefined = $derived(this.#pending[0]);

  addSoundings(files: readonly StagedFile[]): void {
    this.#join('soundings', files);
  }

  addMaps(files: readonly StagedFile[]): void {
    this.#join('maps', files);
  }

  /** Each list gets a preview of its own. They take the place of an open one. */
  addSites(files: readonly StagedFile[]): void {
    const lists = (files.length === 0 ? [[]] : files.map((file) => [file])).map((each): Pending => ({
      key: Symbol(),
      kind: 'sites',
      files: each,
    }));
    if (this.current?.kind === 'sites') this.close(this.current, lists);
    else this.#pending = [...this.#pending, ...lists];
  }

  addModemTables(files: readonly StagedFile[]): void {
    const tables = files.map((file): Pending => ({ key: Symbol(), kind: 'modem', files: [file] }));
    this.#pending = [...this.#pending, ...tables];
  }

  showHistory(): void {
    this.#pending = [...this.#pending, { key: Symbol(), kind: 'history', files: [] }];
  }

  /** Lets go of its files too. An import that ends after its dialog was closed must not close the next one. */
  close(dialog: Pending, inItsPlace: readonly Pending[] = []): void {
    if (dialog.key !== this.current?.key) return;
    release(this.current.files);
    this.#pending = [...inItsPlace, ...this.#pending.slice(1)];
  }

  /** Files join those of an open dialog of their kind. */
  #join(kind: Pending['kind'], files: readonly StagedFile[]): void {
    const [first, ...rest] = this.#pending;
    this.#pending =
      first?.kind === kind
        ? [{ ...first, files: [...first.files, ...files] }, ...rest]
        : [...this.#pending, { key: Symbol(), kind, files }];
  }
}

export const importQueue = new ImportQueue();
