/** The guided pair: the real editor, on a stand-in for the server that keeps nothing. */

import { mountEditor } from "../mount.js";
import { Editor } from "../editor.js";
import { actionsFor } from "../input/actions.js";
import { finish, linkSelection } from "../model/edits.js";
import { Coach } from "./coach.js";
import { PAIR, suggesting } from "./lesson.js";

/** @import {Server} from "../sync/server.js" */

const NEED_A_CORPUS = ["previous", "next", "skip", "elsewhere", "history", "discuss", "repair"];

const coach = new Coach();
const absent = () => Promise.reject(new Error("The guided pair is in no corpus."));

/** @type {Server} */
const server = {
  pair: async () => editor.state.pair,
  save: async (_, sent) => ({ ...sent, revision: sent.revision + 1, flag: "" }),
  suggestions: async () => coach.step?.suggests ?? suggesting([]),
  why: async () => ({
    ...{ kind: "practice", fragment: null, source_start: 0, target_start: 0 },
    because: ["This one came with the guided pair. In a corpus, you see its clues here."],
  }),
  numberAt: absent,
  history: absent,
  unflag: absent,
  comparison: absent,
};

/** @type {Storage} */
const nowhere = {
  ...{ length: 0, key: () => null, getItem: () => null },
  ...{ setItem() {}, removeItem() {}, clear() {} },
};

const editor = new Editor(
  {
    user: { id: 0, name: "" },
    may: { compare: false, curate: false },
    gold: false,
    can_edit: true,
    corpus: {
      ...{ id: 0, uid: "", name: "", pair_count: 1, source_language: "fr", target_language: "en" },
      ...{ free_links: false, link_labels: [], guidelines: "" },
    },
    pair: PAIR,
  },
  {},
  { server, storage: () => nowhere },
);

const actions = actionsFor(editor);
for (const name of NEED_A_CORPUS) actions[name].isAbsent = true;
const done = () =>
  coach.isNearlyDone
    ? editor.run(finish)
    : editor.say("Done comes last. First try the step above.");
actions.done.run = done;
actions.enter.run = () => editor.run(linkSelection) || done();

// Not at once, as the other views have yet to draw this state.
mountEditor(editor, actions, [() => queueMicrotask(() => coach.follow(editor))]);
