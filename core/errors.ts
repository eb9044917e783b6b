/** One thing wrong with an input. */
export interface Problem {
  /** Where: a path to a scenario input (`laser.windMps`), or a place in a file (`row 3, column "Lat"`). */
  readonly path: string;
  /** What is wrong and how to mend it, in a sentence that does not repeat the path. */
  readonly message: string;
}

/** Something the user can mend. Hosts show its message as it is, with no stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly problems: readonly Problem[];

  /** `problems` go with a message that words them differently. */
  constructor(cause: string | readonly Problem[], problems: readonly Problem[] = []) {
    super(typeof cause === 'string' ? cause : cause.map(describeProblem).join('\n'));
    this.problems = typeof cause === 'string' ? problems : cause;
  }
}

/** An iteration reached its cap, so no number can be vouched for. */
export class ConvergenceError extends Error {
  override readonly name = 'ConvergenceError';

  constructor(method: string, inputs: Readonly<Record<string, number>>) {
    const values = Object.entries(inputs).map(([name, value]) => `${name} = ${value}`);
    super(`${method} did not converge for ${values.join(', ')}.`);
  }
}

export function describeProblem({ path, message }: Problem): string {
  return path === '' ? message : `${path}: ${message}`;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What `action` returns or, if it throws an InputError, what `onRefusal` makes of that. */
export function catchInputError<T, U>(action: () => T, onRefusal: (error: InputError) => U): T | U {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return onRefusal(error);
    throw error;
  }
}

/** Undefined if `action` throws anything at all. */
export function ignoringFailure<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
