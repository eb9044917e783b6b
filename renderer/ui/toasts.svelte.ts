import { errorMessage, InputError } from '../../core/errors.ts';

export interface Toast {
  readonly message: string;
  readonly tone: 'info' | 'warning' | 'error';
  readonly action?: { readonly label: string; readonly run: () => unknown };
  /** It goes as soon as this is false. */
  readonly holds?: () => boolean;
}

/** An error whose cause is on screen, so that its toast can go when the cause does. */
export class Refusal extends InputError {
  readonly holds: () => boolean;

  constructor(message: string, holds: () => boolean) {
    super(message);
    this.holds = holds;
  }
}

const MOST_SHOWN = 4;

class Toasts {
  shown = $state.raw<readonly Toast[]>([]);

  show(message: string, options: Partial<Omit<Toast, 'message'>> = {}): void {
    const others = this.shown.filter((toast) => toast.action !== undefined || toast.message !== message);
    this.shown = [...others, { message, tone: 'info' as const, ...options }].slice(-MOST_SHOWN);
  }

  /** Errors stay until they are dismissed, or their cause is seen to have gone. */
  error(error: unknown): void {
    this.show(errorMessage(error), {
      tone: 'error',
      ...(error instanceof Refusal && { holds: error.holds }),
    });
  }

  /** Runs what the user asked for, and shows the reason if it fails. */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.error(error);
    }
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }
}

export const toasts = new Toasts();
