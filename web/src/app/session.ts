import { queryOptions, useQuery } from '@tanstack/react-query';
import { ApiError, api, apiUrl, type Credentials } from '../api/client';
import type { Me } from '../api/schema';
import { queryClient } from '../ui/Providers';

const isUnauthorized = (error: unknown) => error instanceof ApiError && error.status === 401;

const isSignedIn = (): boolean => Boolean(queryClient.getQueryData(meQuery.queryKey));

export const meQuery = queryOptions({
  queryKey: ['me'],
  staleTime: 60_000,
  queryFn: async (): Promise<Me | null> => {
    try {
      return (await api.get<{ result: Me }>('me/')).result;
    } catch (error) {
      // Someone whose session ends stays the user of the page, which would otherwise close with their work in it.
      if (isUnauthorized(error) && !isSignedIn()) {
        return null;
      }
      throw error;
    }
  },
});

/** The signed-in user, or null for a visitor. */
export const useMe = (): Me | null => useQuery(meQuery).data ?? null;

/** Whether to offer something. The server checks again. */
export function useCan(right: string): boolean {
  return useMe()?.can.includes(right) ?? false;
}

let csrfToken: Promise<string | undefined> | undefined;
let onExpired = () => {};
let signingInAgain: PromiseWithResolvers<boolean> | undefined;

async function fetchCsrfToken(): Promise<string | undefined> {
  const response = await fetch(apiUrl('security/csrf_token/')).catch(() => undefined);
  const body: { result: string } | undefined = response?.ok ? await response.json() : undefined;
  if (!body) {
    csrfToken = undefined;
  }
  return body?.result;
}

export const cookieCredentials: Credentials = {
  cookies: true,
  async headers(method): Promise<Record<string, string>> {
    if (method === 'GET' || !isSignedIn()) {
      return {};
    }
    csrfToken ??= fetchCsrfToken();
    const token = await csrfToken;
    return token ? { 'X-CSRFToken': token } : {};
  },
  // Refused requests wait for the user to sign in again, so the save that met the end of the session goes through.
  async recover() {
    if (!isSignedIn()) {
      return false;
    }
    signingInAgain ??= Promise.withResolvers();
    onExpired();
    return signingInAgain.promise;
  },
};

/** Registers what happens when the server no longer knows a user who was signed in. */
export function whenSessionExpires(listener: () => void): void {
  onExpired = listener;
}

/** Sends the requests that wait for a sign-in once more. They fail unless there has been one, here or in another tab. */
export function resumeRequests(): void {
  csrfToken = undefined;
  signingInAgain?.resolve(true);
  signingInAgain = undefined;
}

export async function signIn(username: string, password: string): Promise<void> {
  await api.post('security/session', { username, password }, { once: true });
  resumeRequests();
  // Nothing that one user loaded may be shown to the next.
  queryClient.removeQueries({ type: 'inactive' });
  await queryClient.fetchQuery({ ...meQuery, staleTime: 0 });
}

export const signOut = () => api.delete('security/session', { once: true });
