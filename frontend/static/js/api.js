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

/**
 * @param {string} method
 * @param {string} url
 * @param {unknown} [body]
 * @param {{keepalive?: boolean, signal?: AbortSignal}} [options]
 * @returns {Promise<any>} The answer's JSON.
 */
export async function request(method, url, body, options = {}) {
  let response, text;
  try {
    response = await fetch(url, {
      ...options,
      method,
      headers: {
        "Content-Type": "application/json",
        "X-CSRFToken": csrfToken(),
        "X-Page-User": meta("user"),
      },
      body: body === undefined || body === null ? undefined : JSON.stringify(body),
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
