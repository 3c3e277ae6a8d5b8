// Calls the console's HTTP API.

const TIMEOUT_MS = 30_000;

/** A call that failed; `status` is 0 when no reply came. */
export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export async function get(path, signal) {
  let response;
  try {
    // Against the origin, because fetch refuses a base address that holds credentials.
    response = await fetch(location.origin + path, {
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
  } catch {
    signal.throwIfAborted();
    throw new ApiError(0, "The console does not answer. Check that qastream is running.");
  }
  const body = await response.json().catch(() => null);
  signal.throwIfAborted();
  if (!response.ok || body === null) {
    throw new ApiError(response.status, body?.message ?? `The reply was HTTP ${response.status}.`);
  }
  return body;
}
