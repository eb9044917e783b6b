const MOST_STEPS = 500;

export class UndoStack<State> {
  #past = $state.raw<readonly State[]>([]);
  #future = $state.raw<readonly State[]>([]);
  #mergeKey: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Call with the state before an edit. Edits with the same key in a row are one step. */
  record(before: State, mergeKey?: string): void {
    if (mergeKey === undefined || mergeKey !== this.#mergeKey)
      this.#past = [...this.#past, before].slice(-MOST_STEPS);
    this.#future = [];
    this.#mergeKey = mergeKey;
  }

  endStep(): void {
    this.#mergeKey = undefined;
  }

  undo(present: State): State | undefined {
    const state = this.#past.at(-1);
    if (state !== undefined) this.#move(this.#past.slice(0, -1), [...this.#future, present]);
    return state;
  }

  redo(present: State): State | undefined {
    const state = this.#future.at(-1);
    if (state !== undefined) this.#move([...this.#past, present], this.#future.slice(0, -1));
    return state;
  }

  #move(past: readonly State[], future: readonly State[]): void {
    this.#past = past;
    this.#future = future;
    this.endStep();
  }
}
