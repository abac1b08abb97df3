/**
 * Run a check now, and again after each pause, but only while the tab is visible.
 * @param {() => Promise<unknown>} check A failure is left to the next round.
 * @param {() => number} pause In milliseconds.
 * @returns {() => Promise<void>} Checks at once.
 */
export function poll(check, pause) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  async function round() {
    clearTimeout(timer);
    if (document.hidden) return;
    await check().catch(() => {});
    clearTimeout(timer);
    timer = setTimeout(round, pause());
  }
  document.addEventListener("visibilitychange", round);
  round();
  return round;
}

/** A request that hangs would end the polling. */
export const inTime = () => ({ signal: AbortSignal.timeout(15_000) });
