import { hash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** A request turned away before it reached the Planner. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** A foreign Host is DNS rebinding; a foreign Origin is another site's script. */
export function requireOwnSite({ headers, socket }: IncomingMessage): void {
  const own = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${String(socket.localPort)}`));
  const site = own.find(({ host }) => host === headers.host?.toLowerCase());
  if (!site || (headers.origin !== undefined && headers.origin !== site.origin)) {
    throw new Refusal(403, 'Stratoplan answers only its own window, on this computer.');
  }
}

/** Keeps out other users of this computer. Digests are compared so that neither length nor content shows in the timing. */
export function requireSecret({ headers }: IncomingMessage, secret: string): void {
  const digest = (text: string) => hash('sha256', text, 'buffer');
  if (!timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${secret}`))) {
    throw new Refusal(
      401,
      'This address is incomplete or out of date. Open the one that Stratoplan printed when it started.',
    );
  }
}
