import { basePath } from './boot';
import { errorFrom, unreachable } from './error';

export { ApiError, fieldError, messageOf } from './error';

/** How a page proves who is asking: the app by its cookie and CSRF token, an embedded frame by a guest token. */
export interface Credentials {
  cookies: boolean;
  headers(method: string): Promise<Record<string, string>>;
  /** Called on a 401, with the headers that were refused. The request is sent once more if this resolves to true. */
  recover(sent: Record<string, string>): Promise<boolean>;
}

let credentials: Credentials = { cookies: false, headers: async () => ({}), recover: async () => false };

export function setCredentials(value: Credentials): void {
  credentials = value;
}

export const credentialHeaders = (method: string) => credentials.headers(method);

export const apiUrl = (path: string) => `${basePath}/api/v1/${path}`;

export interface RequestOptions {
  signal?: AbortSignal;
  headers?: Record<string, string>;
  /** A 401 is the answer, as for a wrong password, and nothing to recover from. */
  once?: boolean;
}

/** Sends a request to a path under /api/v1/, and throws an ApiError unless it succeeds. */
export async function send(method: string, path: string, body?: unknown, options?: RequestOptions): Promise<Response> {
  const attemptWith = (proof: Record<string, string>) =>
    attempt(method, path, body, { ...options, headers: { ...proof, ...options?.headers } });
  const sent = await credentials.headers(method);
  let response = await attemptWith(sent);
  if (response.status === 401 && !options?.once && (await credentials.recover(sent))) {
    response = await attemptWith(await credentials.headers(method));
  }
  if (!response.ok) {
    throw errorFrom(response.status, await response.text());
  }
  return response;
}

async function attempt(method: string, path: string, body: unknown, options: RequestOptions): Promise<Response> {
  const isJson = body !== undefined && !(body instanceof FormData);
  const headers = {
    ...(isJson && { 'Content-Type': 'application/json' }),
    ...options.headers,
  };
  try {
    return await fetch(apiUrl(path), {
      method,
      headers,
      body: isJson ? JSON.stringify(body) : body,
      credentials: credentials.cookies ? 'same-origin' : 'omit',
      signal: options.signal,
    });
  } catch (error) {
    throw options.signal?.aborted ? error : unreachable();
  }
}

async function json<T>(method: string, path: string, body?: unknown, options?: RequestOptions): Promise<T> {
  const text = await (await send(method, path, body, options)).text();
  return JSON.parse(text || 'null');
}

export const api = {
  get: <T>(path: string, options?: RequestOptions) => json<T>('GET', path, undefined, options),
  post: <T>(path: string, body?: unknown, options?: RequestOptions) => json<T>('POST', path, body, options),
  put: <T>(path: string, body?: unknown, options?: RequestOptions) => json<T>('PUT', path, body, options),
  delete: <T>(path: string, options?: RequestOptions) => json<T>('DELETE', path, undefined, options),
};
