/** Calls to our own API, with the page's login. */

export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 when the server could not be reached.
   * @param {any} body
   */
  constructor(message, status, body) {
    super(message);
    this.status = status;
    this.body = body;
  }
}

/** @param {string} name */
function meta(name) {
  return document.querySelector(`meta[name="${name}"]`)?.getAttribute("content") ?? "";
}

/** The cookie comes first, since signing in again from another tab changes the token. */
export function csrfToken() {
  const cookie = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/);
  return cookie?.[1] ?? meta("csrf-token");
}

/** The id of the person for whom the page was drawn, or "". */
export const pageUser = () => meta("user");

/** Not `randomUUID`, which a site served over plain HTTP does not have. */
export const newIdempotencyKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** @type {Map<string, {json: string | undefined, key: string}>} By URL: its last POST, if lost. */
const unanswered = new Map();

/**
 * A POST that is sent again after its answer was lost has the same `Idempotency-Key`, so the server
 * carries it out once.
 * @param {string} method
 * @param {string} url
 * @param {unknown} [body]
 * @param {{keepalive?: boolean, signal?: AbortSignal, idempotencyKey?: string | null}} [options]
 *   Give a key that must outlive the page, or null for a POST that is safe to repeat as it is.
 * @returns {Promise<any>} The answer's JSON.
 */
export async function request(method, url, body, { idempotencyKey, ...options } = {}) {
  const json = body === undefined || body === null ? undefined : JSON.stringify(body);
  const init = { ...options, method, body: json };
  if (method !== "POST" || idempotencyKey !== undefined) return send(url, init, idempotencyKey);

  const earlier = unanswered.get(url);
  const key = earlier && earlier.json === json ? earlier.key : newIdempotencyKey();
  unanswered.set(url, { json, key });
  // The key stays after a refusal too, which is harmless: the server keeps only what succeeded.
  const answer = await send(url, init, key);
  unanswered.delete(url);
  return answer;
}

/** @type {(url: string, init: RequestInit, idempotencyKey?: string | null) => Promise<any>} */
async function send(url, init, idempotencyKey) {
  let response, text;
  try {
    response = await fetch(url, {
      ...init,
      headers: {
        "Content-Type": "application/json",
        "X-CSRFToken": csrfToken(),
        "X-Page-User": pageUser(),
        ...(idempotencyKey && { "Idempotency-Key": idempotencyKey }),
      },
    });
    text = await response.text();
  } catch {
    throw new ApiError("The server cannot be reached.", 0, null);
  }
  if (response.status === 204) return null;
  // A proxy or a sign-in portal may answer in the server's place, and not in JSON.
  const isJson = response.headers.get("Content-Type")?.includes("json");
  const answer = isJson ? JSON.parse(text) : null;
  if (response.ok && isJson) return answer;
  const message = answer?.detail ?? `The server answered with an error (${response.status}).`;
  throw new ApiError(message, response.ok ? 0 : response.status, answer);
}
