/** A refused or failed request, whichever of Superset's error shapes it came in. */
export class ApiError extends Error {
  constructor(
    message: string,
    /** The HTTP status, or 0 when the server could not be reached. */
    readonly status: number,
    /** Messages by field name, for showing beside a form's inputs. */
    readonly fields: Readonly<Record<string, string>> = {},
    readonly body: unknown = null,
  ) {
    super(message);
  }
}

export const unreachable = () => new ApiError('Oriel cannot be reached. Check your connection and try again.', 0);

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** The API keeps Superset's words, which tell a person neither the cause nor what to do. */
const plainWords = new Map([
  ['Not authorized', 'You are not signed in. Sign in, and try again.'],
  ['Forbidden', 'You do not have the right to do this. Ask an owner or an admin.'],
  ['Not found', 'It has been deleted, or you have no access to it.'],
  ['Field may not be empty.', 'This cannot be empty.'],
]);

const plain = (message: string) => plainWords.get(message) ?? message;

function fallbackFor(status: number): string {
  if (status === 413) {
    return 'This is more than the server, or a proxy in front of it, takes in one request.';
  }
  // A proxy answers these with a page of its own.
  return status >= 502 && status <= 504
    ? `Oriel is not answering (status ${status}). Try again in a moment.`
    : `The server answered with status ${status}.`;
}

export function errorFrom(status: number, text: string): ApiError {
  const body = parse(text);
  const fallback = fallbackFor(status);
  if (!isRecord(body)) {
    return new ApiError(fallback, status);
  }
  if (isRecord(body.message)) {
    const fields = Object.entries(body.message).map(
      ([name, problems]) => [name, plain([problems].flat().join(' '))] as const,
    );
    const message = fields.map(([name, problem]) => `${name}: ${problem}`).join('\n');
    return new ApiError(message, status, Object.fromEntries(fields), body);
  }
  const listed = Array.isArray(body.errors) ? body.errors.filter(isRecord).map((error) => error.message) : [];
  // A refused guest token has Superset's fixed message, and its cause beside that.
  const message = [body.reason, body.message, listed.join('\n'), body.msg, body.error].find(
    (m) => typeof m === 'string' && m,
  );
  return new ApiError(typeof message === 'string' ? plain(message) : fallback, status, {}, body);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The message for one input of a form, if the server refused that field. */
export function fieldError(error: unknown, field: string): string | undefined {
  return error instanceof ApiError ? error.fields[field] : undefined;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
