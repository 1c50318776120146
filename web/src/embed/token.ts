import type { Credentials } from '../api/client';

interface Claims {
  exp?: number;
  iat?: number;
  user?: unknown;
  rls_rules?: unknown;
  resources?: unknown;
}

interface Listeners {
  /** Asks the host for a new token. Superset's SDK cannot be asked; it sends one when its own timer says so. */
  ask?: () => void;
  /** Whether requests are being held until a new token arrives. */
  onWaiting(isWaiting: boolean): void;
  /** A later token has arrived. `isOtherViewer` means that what is on screen may not be theirs. */
  onRenewed(isOtherViewer: boolean): void;
}

/** The guest token, in memory only. A request that finds it expired waits for the next one, so nothing on the page is lost. */
export class GuestToken implements Credentials {
  readonly cookies = false;
  #token?: string;
  #next = Promise.withResolvers<void>();
  #isWaiting = false;
  #isForgotten = false;

  constructor(private readonly listeners: Listeners) {}

  set(token: string): void {
    const old = this.#token;
    this.#token = token;
    this.#isWaiting = false;
    this.#next.resolve();
    this.#next = Promise.withResolvers();
    this.listeners.onWaiting(false);
    if (old || this.#isForgotten) {
      this.#isForgotten = false;
      this.listeners.onRenewed(!old || viewerOf(old) !== viewerOf(token));
    }
  }

  /** The host has moved on to a viewer for whom it has no token. Requests wait for one. */
  forget(): void {
    this.#token = undefined;
    this.#isForgotten = true;
  }

  async headers(): Promise<Record<string, string>> {
    if (!this.#token) {
      await this.#next.promise;
    }
    return { 'X-GuestToken': this.#token ?? '' };
  }

  async recover(sent: Record<string, string>): Promise<boolean> {
    if (sent['X-GuestToken'] !== this.#token) {
      return true;
    }
    // A token that was refused while it was still fresh has another fault, which the server's message names.
    const isExpired = (claimsOf(this.#token ?? '').exp ?? 0) * 1000 <= Date.now();
    if (!isExpired && !this.listeners.ask) {
      return false;
    }
    if (!this.#isWaiting) {
      this.#isWaiting = true;
      this.listeners.onWaiting(true);
      this.listeners.ask?.();
    }
    await this.#next.promise;
    return true;
  }
}

function claimsOf(token: string): Claims {
  try {
    return JSON.parse(atob((token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/'))) ?? {};
  } catch {
    return {};
  }
}

function viewerOf(token: string): string {
  const { user, rls_rules, resources } = claimsOf(token);
  return JSON.stringify([user, rls_rules, resources]);
}
