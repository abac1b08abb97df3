/** Puts the editor's page together. */

import { discussionView } from "../discussion/panel.js";
import { required } from "../dom.js";
import { Editor } from "./editor.js";
import { actionsFor } from "./input/actions.js";
import { moveToAddressed } from "./input/address.js";
import { listenToKeys } from "./input/keyboard.js";
import { listenToMatrix } from "./input/matrix-pointer.js";
import { listenToRows } from "./input/rows-pointer.js";
import { addressView } from "./review/address.js";
import { comparisonFeed } from "./review/feed.js";
import { reviewPanel } from "./review/panel.js";
import { contextView } from "./views/context.js";
import { controlsView } from "./views/controls.js";
import { figureView } from "./views/figure.js";
import { fillHelp } from "./views/help.js";
import { MatrixView } from "./views/matrix.js";
import { RowsView } from "./views/rows.js";
import { showSaving } from "./views/saving.js";
import { statusView } from "./views/status.js";
import { rememberedView, viewMemory } from "./views/view-memory.js";

export const editor = new Editor(
  JSON.parse(required("#bootstrap").textContent ?? ""),
  rememberedView(),
);

const actions = actionsFor(editor);
const rows = new RowsView(required(".rows"));
const matrix = new MatrixView(required(".matrix"));

fillHelp(actions);
showSaving(editor);
listenToKeys(actions);
listenToRows(editor, rows);
listenToMatrix(editor, matrix);

// The canvases come last: they measure a page that the other views have already laid out.
editor.start([
  controlsView(editor, actions),
  contextView(editor),
  statusView(editor),
  discussionView(editor),
  figureView(editor),
  viewMemory,
  addressView,
  comparisonFeed(editor),
  reviewPanel(editor),
  (state, before) => rows.update(state, before),
  (state, before) => matrix.update(state, before),
]);
editor.run(moveToAddressed(location.hash));
required(".stage").focus({ preventScroll: true });
