/** What the editor's page and the guided pair share: the words, the buttons and the keys. */

import { required } from "../dom.js";
import { ignoreSecondClicks } from "./input/double-click.js";
import { listenToKeys } from "./input/keyboard.js";
import { listenToMatrix } from "./input/matrix-pointer.js";
import { listenToWords } from "./input/words-pointer.js";
import { InterlinearView } from "./interlinear/view.js";
import { MatrixView } from "./matrix/view.js";
import { Bands } from "./rows/bands.js";
import { ScrollingRows } from "./rows/scrolling.js";
import { RowsView } from "./rows/view.js";
import { alternativesView } from "./views/alternatives.js";
import { contextView } from "./views/context.js";
import { controlsView } from "./views/controls.js";
import { fillHelp } from "./views/help.js";
import { hintsView } from "./views/hints.js";
import { statusView } from "./views/status.js";

/** @import {Editor, View} from "./editor.js" */
/** @import {Actions} from "./input/actions.js" */

/** @type {(editor: Editor, actions: Actions, ownViews: View[]) => void} */
export function mountEditor(editor, actions, ownViews) {
  const textViews = [
    new RowsView(new Bands(required(".stage .bands"))),
    new RowsView(new ScrollingRows(required(".stage .rows"))),
    new InterlinearView(required(".stage .interlinear")),
  ];
  const matrix = new MatrixView(required(".stage .matrix"));

  fillHelp(actions);
  ignoreSecondClicks();
  listenToKeys(editor, actions);
  for (const view of textViews) listenToWords(editor, view);
  listenToMatrix(editor, matrix);

  // The stage measures a page that the other views have laid out, and the last two need its words.
  editor.start([
    controlsView(editor, actions),
    contextView(editor),
    statusView(editor),
    ...ownViews,
    ...[...textViews, matrix].map((view) => view.update.bind(view)),
    hintsView,
    alternativesView(editor),
  ]);
  required(".stage").focus({ preventScroll: true });
}
