/** What the editor's page and the guided pair share: the words, the buttons and the keys. */

import { required } from "../dom.js";
import { ignoreSecondClicks } from "./input/double-click.js";
import { listenToKeys } from "./input/keyboard.js";
import { listenToMatrix } from "./input/matrix-pointer.js";
import { listenToRows } from "./input/rows-pointer.js";
import { contextView } from "./views/context.js";
import { controlsView } from "./views/controls.js";
import { fillHelp } from "./views/help.js";
import { MatrixView } from "./views/matrix.js";
import { RowsView } from "./views/rows.js";
import { statusView } from "./views/status.js";

/** @import {Editor, View} from "./editor.js" */
/** @import {Actions} from "./input/actions.js" */

/** @type {(editor: Editor, actions: Actions, ownViews: View[]) => void} */
export function mountEditor(editor, actions, ownViews) {
  const rows = new RowsView(required(".rows"));
  const matrix = new MatrixView(required(".matrix"));

  fillHelp(actions);
  ignoreSecondClicks();
  listenToKeys(actions);
  listenToRows(editor, rows);
  listenToMatrix(editor, matrix);

  // The canvases come last: they measure a page that the other views have already laid out.
  editor.start([
    controlsView(editor, actions),
    contextView(editor),
    statusView(editor),
    ...ownViews,
    (state, before) => rows.update(state, before),
    (state, before) => matrix.update(state, before),
  ]);
  required(".stage").focus({ preventScroll: true });
}
