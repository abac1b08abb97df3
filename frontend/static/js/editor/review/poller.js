/** Keeps the open pair's layers fresh while they are compared, and has the next pair's ready. */

import { changed, hasNewWords } from "../views/words.js";
import { noteFailure, receive } from "./commands.js";

/** @import {Editor, View} from "../editor.js" */
/** @import {Answer} from "./types.js" */

const POLL_MS = 5000;

/** @type {(editor: Editor) => View} */
export function comparisonPoller(editor) {
  /** @type {{number: number, answer: Answer} | null} */
  let ahead = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  let round = 0;

  /** Ask now, and drop any answer still on its way. */
  async function poll() {
    clearTimeout(timer);
    const asked = ++round;
    const { pair, review } = editor.state;
    if (!review.isOn || (review.answer && document.visibilityState === "hidden")) return;
    const outcome = await editor.server.comparison(pair.number).catch((error) => error);
    if (asked !== round) return;
    timer = setTimeout(poll, POLL_MS);
    if (outcome instanceof Error) return void editor.run(noteFailure(outcome.message));
    if (outcome.token_version !== pair.token_version) return editor.refetch();
    noteFlag(outcome);
    editor.run(receive(outcome));

    const number = pair.next?.number;
    if (number === undefined || ahead?.number === number) return;
    const answer = await editor.server.comparison(number).catch(() => null);
    if (answer) ahead = { number, answer };
  }

  /** @param {Answer} answer */
  function noteFlag({ layers, own_layer: ownName }) {
    const { gold, pair } = editor.state;
    const edited = layers.find(({ kind, name }) => (gold ? kind === "gold" : name === ownName));
    if (edited?.alignment.revision === pair.alignment.revision)
      editor.noteFlag(pair.number, edited.alignment.flag);
  }

  document.addEventListener("visibilitychange", poll);
  editor.addEventListener("unflagged", poll);

  return (state, before) => {
    const isReopened = changed(state, before, "review") && !state.review.answer;
    const isNew = hasNewWords(state, before) || (isReopened && Boolean(before?.review.answer));
    if (!isNew && state.review.isOn === before?.review.isOn) return;
    // Not at once, as the other views have yet to draw this state.
    queueMicrotask(() => {
      const { pair, review } = editor.state;
      if (ahead?.number === pair.number && !review.answer) editor.run(receive(ahead.answer));
      ahead = null;
      poll();
    });
  };
}
