/** Puts the editor's page together. */

import { discussionView } from "../discussion/panel.js";
import { required } from "../dom.js";
import { mountEditor } from "./mount.js";
import { Editor } from "./editor.js";
import { actionsFor } from "./input/actions.js";
import { moveToAddressed } from "./input/address.js";
import { phrasingKey } from "./phrasing/wording.js";
import { practiceOffer } from "./practice/offer.js";
import { addressView } from "./review/address.js";
import { comparisonPoller } from "./review/poller.js";
import { reviewPanel } from "./review/panel.js";
import { serverFor } from "./sync/server.js";
import { displayMemory, rememberedDisplay } from "./views/display-memory.js";
import { figureView } from "./views/figure.js";
import { headingView } from "./views/heading.js";
import { showSaving } from "./views/saving.js";

/** @type {import("./editor.js").Bootstrap} */
const bootstrap = JSON.parse(required("#bootstrap").textContent ?? "");

export const editor = new Editor(bootstrap, rememberedDisplay(), {
  server: serverFor(bootstrap.corpus.id, location.search, bootstrap.gold),
  storage: () => localStorage,
});

showSaving(editor);
mountEditor(editor, actionsFor(editor), [
  headingView(editor),
  discussionView(editor),
  figureView(editor),
  phrasingKey,
  displayMemory,
  addressView,
  practiceOffer(bootstrap.user.id),
  comparisonPoller(editor),
  reviewPanel(editor),
]);
editor.run(moveToAddressed(location.hash));
