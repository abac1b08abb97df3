/** What the keys and buttons of a comparison ask for. */

import * as commands from "./commands.js";
import { disputeAtCursor, disputesOf } from "./rulings.js";

/** @import {Editor} from "../editor.js" */
/** @import {Action, Actions} from "../input/actions.js" */
/** @import {Command} from "../model/state.js" */

/** @type {(editor: Editor) => Actions} */
export function reviewActions(editor) {
  const { may } = editor;
  const isSettling = editor.state.gold && editor.state.canEdit;

  /** @type {(step: 1 | -1) => Action} */
  const stepping = (step) => ({
    run() {
      if (editor.run(commands.stepToDispute(step))) return;
      editor.say(editor.state.review.isOn ? "Nothing is in dispute." : "Press C to compare first.");
    },
    isAbsent: !may.compare,
  });
  /** @type {(commandFor: (chord: string) => Command) => Action} */
  const settling = (commandFor) => ({
    run(chord) {
      if (editor.run(commandFor(chord)) || editor.obstacle) return;
      if (disputeAtCursor(editor.state)) editor.say(`This dispute has no reading ${chord}.`);
      else if (disputesOf(editor.state).length) editor.say("Press D to go to a dispute first.");
      else editor.say("Nothing is in dispute.");
    },
    isAbsent: !isSettling,
  });

  return {
    compare: {
      run: () => editor.run(commands.toggleComparing),
      isAbsent: !may.compare || isSettling,
    },
    nextDispute: stepping(1),
    previousDispute: stepping(-1),
    takeReading: settling((digit) => commands.takeReading(Number(digit) - 1)),
    takeAll: settling(() => commands.takeAll),
    takeNone: settling(() => commands.takeNone),
    switchLayer: {
      run: () => location.assign(location.pathname + (editor.state.gold ? "" : "?gold=true")),
      isAbsent: !may.curate,
    },
  };
}
