/** Small choices that the browser keeps. Where it stores nothing, they last as long as the page. */

/** @param {string} name */
export function preference(name) {
  try {
    return localStorage.getItem(`alignapp:${name}`);
  } catch {
    return null;
  }
}

/** @param {string} name @param {string} value */
export function prefer(name, value) {
  try {
    localStorage.setItem(`alignapp:${name}`, value);
  } catch {
    // Nothing depends on it.
  }
}
