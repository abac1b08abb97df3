/** All that a key or a button can ask for, by name. */

import { showElsewhere } from "../elsewhere/dialog.js";
import { showAlternatives } from "../model/alternatives.js";
import * as display from "../model/display.js";
import { acceptAndGoOn, doubtsAhead, moveToDoubtful } from "../model/doubts.js";
import * as edits from "../model/edits.js";
import { isEmpty } from "../model/groups.js";
import { grow, shrink } from "../model/growing.js";
import { showHints } from "../model/hints.js";
import * as moves from "../model/moves.js";
import { counted } from "../model/text.js";
import { reviewActions } from "../review/actions.js";
import { obstacleIn } from "../review/choice.js";
import { finishGold } from "../review/commands.js";
import { openDisputes } from "../review/rulings.js";
import { openDialog } from "../views/dialogs.js";
import { showHistory } from "../views/history.js";
import { chooseLabel } from "../views/labels.js";
import { repairOrReport } from "../views/repair.js";
import { showWhy, suggestionAtCursor } from "../views/why.js";

/** @import {Editor} from "../editor.js" */
/** @import {Command, State} from "../model/state.js" */

/**
 * @typedef {object} Action
 * @property {(chord: string) => void} run
 * @property {(state: State) => boolean} [applies] Its button is disabled when not.
 * @property {boolean} [isAbsent] Whether this corpus, or this person, has no use for it.
 */
/** @typedef {Record<string, Action>} Actions */

// Longer than a key bounces, and shorter than anyone takes to react to what they see.
const BOUNCE_MS = 150;
const SECOND_KEY_MS = 1000;

/** @param {string} chord */
const arrowOf = (chord) => /** @type {moves.Arrow} */ (chord.replace(/.*Arrow/, "").toLowerCase());

/** @type {(editor: Editor) => Actions} */
export function actionsFor(editor) {
  const { corpus, canEdit, gold } = editor.state;
  const labels = corpus.link_labels;
  const hasNoLabels = !canEdit || !labels.length;

  /** @type {(command: Command, otherwise?: string) => Action} */
  const moving = (command, otherwise) => ({
    run: () => editor.run(command) || (otherwise && editor.say(otherwise)),
    applies: (state) => command(state) !== null,
  });
  /** @type {typeof moving} */
  const editing = (command, otherwise) => unlessHindered(moving(command, otherwise));
  /** @type {(action: Action) => Action} */
  const unlessHindered = ({ run, applies }) => ({
    run: (chord) => (editor.obstacle ? editor.say(editor.obstacle) : run(chord)),
    applies: (state) => !obstacleIn(state) && applies?.(state) !== false,
    isAbsent: !canEdit,
  });
  /** @type {(action: Action) => Action} */
  const notInGold = (action) => ({ ...action, isAbsent: gold || action.isAbsent });
  /** @type {(action: Action) => Action} */
  const onWhatIsLit = (action) => ({
    ...action,
    run(chord) {
      editor.run(moves.takeHovered);
      action.run(chord);
    },
  });
  /** @type {(way: "previous" | "next") => Action} */
  const turning = (way) => ({
    run: () => {
      const neighbour = editor.state.pair[way];
      if (neighbour) editor.open(neighbour.number);
    },
    applies: (state) => state.pair[way] !== null,
  });

  /** @type {(view: State["view"]) => Action} */
  const showing = (view) => ({ run: () => editor.run(display.showView(view)) });
  /** @type {(resize: typeof grow, otherwise: string) => Action} */
  const resizing = (resize, otherwise) =>
    onWhatIsLit(
      unlessHindered({
        run(chord) {
          const key = chord.slice(-1);
          const command = resize(
            "[]".includes(key) ? "source" : "target",
            "[,".includes(key) ? "left" : "right",
          );
          if (!editor.run(command)) editor.say(otherwise);
        },
      }),
    );

  function review() {
    editor.run(acceptAndGoOn);
    if (doubtsAhead(editor.state).length) return;
    const isAnyLeft = edits.acceptAll(editor.state);
    editor.say(`Nothing doubtful is left.${isAnyLeft ? " Press A to accept the rest." : ""}`);
  }

  /** @type {number | undefined} The pair to which Done or Skip last led. */
  let ledTo;
  let foundNoneAt = -Infinity;

  /**
   * A press that comes as the next pair appears was meant for the last one. Whoever has already
   * edited the new pair has seen it, however fast they are.
   * @type {(run: () => void) => () => void}
   */
  const onceSeen = (run) => () => {
    const { pair, past } = editor.state;
    const isNew = pair.number === ledTo && performance.now() - editor.turnedAt < BOUNCE_MS;
    if (!isNew || past.length) run();
  };

  /** @param {string} outcome */
  function goOn(outcome) {
    const { position, next } = editor.state.pair;
    ledTo = next?.number;
    if (next) editor.open(next.number);
    editor.say(
      `Pair ${position} is ${outcome}.${next ? "" : " It was the last one in this list."}`,
    );
  }

  /** @type {State | null} The state in which Done was last pressed with disputes open. */
  let warned = null;
  let warnedAt = 0;

  const finish = onceSeen(() => {
    const { state } = editor;
    const open = gold ? openDisputes(state).length : 0;
    if (open && (warned?.work !== state.work || warned.comparison !== state.comparison)) {
      [warned, warnedAt] = [state, performance.now()];
      return editor.say(
        `${counted(open, "dispute")} still open. Press Done again to settle the pair as it stands.`,
      );
    }
    if (open && performance.now() - warnedAt < BOUNCE_MS) return;
    // No edit follows to confirm a pair that is already done.
    if (state.work.status === "done" && (gold || state.pair.alignment.flag)) editor.confirm();
    const left = state.offered.length;
    if (editor.run(gold ? finishGold : edits.finish))
      goOn(left ? `done, without its ${counted(left, "suggested link")}` : "done");
    else
      editor.say(
        "Nothing is linked yet. Link some words, accept the suggestions, or skip the pair.",
      );
  });

  const allSettled = "Every word is linked or marked as not translated.";
  const needsBothSides = "Select words on both sides first.";
  const needsSuggestion = "There is no suggestion here.";
  return {
    move: { run: (chord) => editor.run(moves.move(arrowOf(chord))) },
    extend: { run: (chord) => editor.run(moves.extend(arrowOf(chord))) },
    moveToEnd: { run: (chord) => editor.run(moves.moveToEnd(chord === "Home" ? "first" : "last")) },
    nextUnlinked: moving(moves.moveToUnlinked(1), allSettled),
    previousUnlinked: moving(moves.moveToUnlinked(-1), allSettled),
    select: moving((state) => {
      if (state.view !== "matrix") return moves.toggleWordAtCursor(state);
      return isEmpty(state.selection) ? edits.toggleCell(state.cursor)(state) : edits.link(state);
    }),
    clearSelection: moving(moves.clearSelection),
    jump: { run: () => editor.run(showHints) },
    toggleMatrix: moving(display.toggleMatrix),
    nextView: moving(display.nextView),
    showBands: showing("bands"),
    showInterlinear: showing("interlinear"),
    showRows: showing("rows"),
    showMatrix: showing("matrix"),
    smallerText: moving(display.resizeText(-1)),
    largerText: moving(display.resizeText(1)),
    sameDirection: moving(display.toggleSameDirection),

    link: editing(edits.link, needsBothSides),
    join: editing(edits.join, needsBothSides),
    unlink: onWhatIsLit(editing(edits.unlink)),
    possible: onWhatIsLit(editing(edits.togglePossible)),
    notTranslated: onWhatIsLit(editing(edits.toggleNull)),
    grow: resizing(grow, "There is no group here to grow that way."),
    shrink: resizing(shrink, "A group keeps a word on each side. U unlinks it."),
    undo: editing(edits.undo),
    redo: editing(edits.redo),
    acceptAll: notInGold(editing(edits.acceptAll)),
    nextDoubtful: {
      ...moving(moveToDoubtful, "No suggestion is left to check."),
      isAbsent: !canEdit || gold,
    },
    acceptAndGoOn: notInGold(
      onWhatIsLit(unlessHindered({ run: review, applies: (state) => state.offered.length > 0 })),
    ),
    alternatives: notInGold(
      onWhatIsLit(
        unlessHindered({
          run() {
            if (editor.run(showAlternatives())) return;
            foundNoneAt = performance.now();
            editor.say("The aligner has no other group for this word.");
          },
          applies: (state) => showAlternatives()(state) !== null,
        }),
      ),
    ),
    accept: notInGold(onWhatIsLit(editing(edits.acceptOne, needsSuggestion))),
    reject: notInGold(onWhatIsLit(editing(edits.rejectOne, needsSuggestion))),
    why: onWhatIsLit({
      run: () => showWhy(editor) || editor.say(needsSuggestion),
      applies: (state) => suggestionAtCursor(state) !== undefined,
      isAbsent: !canEdit || gold,
    }),
    label: onWhatIsLit({
      run: (digit) => {
        const label = ["", ...labels][Number(digit)];
        // A digit that follows V at once was meant for a list that did not open.
        const wasForList = performance.now() - foundNoneAt < SECOND_KEY_MS;
        if (label !== undefined && !wasForList) editor.run(edits.setLabel(label));
      },
      isAbsent: hasNoLabels || gold,
    }),
    chooseLabel: onWhatIsLit({
      run: () => chooseLabel(editor),
      applies: (state) => edits.labelAtCursor(state) !== null,
      isAbsent: hasNoLabels,
    }),

    ...reviewActions(editor),

    enter: unlessHindered({ run: () => editor.run(edits.linkSelection) || finish() }),
    done: unlessHindered({ run: finish }),
    skip: unlessHindered({
      ...moving(edits.skip),
      run: onceSeen(() =>
        editor.run(edits.skip) ? goOn("skipped") : editor.say("This pair is already done."),
      ),
    }),
    previous: turning("previous"),
    next: turning("next"),
    elsewhere: onWhatIsLit({
      run: () => showElsewhere(editor) || editor.say("There are no words to look up."),
    }),
    history: { run: () => showHistory(editor), isAbsent: !canEdit },
    discuss: onWhatIsLit({
      run: (detail) => editor.dispatchEvent(new CustomEvent("discuss", { detail })),
    }),
    repair: { run: () => repairOrReport(editor), isAbsent: !canEdit },
    guidelines: { run: () => openDialog("guidelines"), isAbsent: !corpus.guidelines },
    help: { run: () => openDialog("help") },
  };
}
