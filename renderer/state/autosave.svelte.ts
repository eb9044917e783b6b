import { errorMessage } from '../../core/errors.ts';

/** Long enough that a short drag makes one revision. */
const GESTURE_MS = 300;
const RETRY_MS = 3000;

export interface Revised {
  readonly id: string;
  readonly name: string;
  readonly revision: number;
  readonly checksum: string;
}

/** What an edit was made to. The Planner puts an editor's saves in order by their sequence. */
export type SavePlace = Omit<Revised, 'name'> & { readonly editorId: string; readonly sequence: number };

type Save<Content, Saved> = (place: SavePlace, content: Content) => Promise<Saved>;

/** Saves the edits made to one scenario or library item since it was read, and keeps trying if it cannot. */
export class Autosave<Content extends object, Saved extends Revised> {
  /** The latest revision that this window knows of. */
  saved: Saved;
  /** Why the last attempt failed. */
  failure = $state<string>();
  #unsaved = $state.raw<Content>();
  #sequence = 0;
  #savedSequence = 0;
  #timer: number | undefined;
  readonly #editorId = crypto.randomUUID();
  readonly #save: Save<Content, Saved>;
  readonly #onSaved: (saved: Saved, before: Saved) => void;

  constructor(saved: Saved, save: Save<Content, Saved>, onSaved: (saved: Saved, before: Saved) => void) {
    this.saved = $state.raw(saved);
    this.#save = save;
    this.#onSaved = onSaved;
  }

  get isSaved(): boolean {
    return this.#unsaved === undefined;
  }

  /** The steps of a gesture are gathered; any other edit is sent at once. */
  schedule(content: Content, isGesture: boolean): void {
    this.#unsaved = content;
    this.#sequence++;
    this.#flushIn(isGesture ? GESTURE_MS : 0);
  }

  /** Sends the latest edit at once, even with an earlier one on its way. Rejects if it cannot be saved. */
  async flush(): Promise<void> {
    while (this.#unsaved) await this.#send(this.#unsaved, this.#sequence);
  }

  async #send(content: Content, sequence: number): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { id, revision, checksum } = this.saved;
    const place = { id, revision, checksum, editorId: this.#editorId, sequence };
    try {
      this.#acknowledge(await this.#save(place, content), sequence);
    } catch (error) {
      if (sequence <= this.#savedSequence) return;
      this.failure = errorMessage(error);
      this.#flushIn(RETRY_MS);
      throw error;
    }
  }

  #acknowledge(saved: Saved, sequence: number): void {
    if (sequence <= this.#savedSequence) return;
    const before = this.saved;
    this.#savedSequence = sequence;
    this.saved = saved;
    this.failure = undefined;
    if (sequence === this.#sequence) this.#unsaved = undefined;
    this.#onSaved(saved, before);
  }

  /** A timer already running is left alone, so that a long drag is saved as it goes. */
  #flushIn(delayMs: number): void {
    this.#timer ??= window.setTimeout(() => {
      this.#timer = undefined;
      if (this.#unsaved) this.#send(this.#unsaved, this.#sequence).catch(() => undefined);
    }, delayMs);
  }
}
