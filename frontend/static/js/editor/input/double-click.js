/**
 * A double click presses a button once. After Done, a reading or Restore, its second click would
 * land on the next pair, the next dispute or whatever lay under the dialog.
 */

// These only move or can be taken back in one step, and people click them in quick runs.
const REPEATING_ACTIONS = [
  "previous",
  "next",
  "undo",
  "redo",
  "acceptAndGoOn",
  "smallerText",
  "largerText",
];
const REPEATING = [".edge", ...REPEATING_ACTIONS.map((name) => `[data-action=${name}]`)].join();
// A browser goes on counting for as long as clicks keep coming, so the count alone will not do.
const DOUBLE_CLICK_MS = 600;

export function ignoreSecondClicks() {
  let pressedAt = -Infinity;
  addEventListener(
    "click",
    (event) => {
      const button = event.target instanceof Element && event.target.closest("button");
      if (!button || button.matches(REPEATING)) return;
      if (event.detail > 1 && event.timeStamp - pressedAt < DOUBLE_CLICK_MS) {
        event.preventDefault();
        event.stopPropagation();
      } else pressedAt = event.timeStamp;
    },
    { capture: true },
  );
}
