/** The shapes that the editor shares with the API. Token indexes are 0-based. */

/**
 * @typedef {"source" | "target"} Side
 * @typedef {{side: Side, index: number}} Word
 * @typedef {{source: number[], target: number[]}} Words Sorted indexes on each side.
 * @typedef {{source: number, target: number}} Cell
 * @typedef {Cell & {sure: boolean, label: string, origin: string}} Link
 * @typedef {{sure: boolean, confidence: number | null, doubtful?: boolean}} Rating
 * @typedef {Cell & Rating & {label?: string}} Suggestion
 * @typedef {Words & Rating} ScoredGroup
 * @typedef {{side: Side, word: number, label: string}} NullLabel
 * @typedef {"draft" | "done" | "skipped"} Status
 */

/**
 * @typedef {object} Marks All that a person has said about the words of a pair.
 * @property {Link[]} links
 * @property {number[]} source_nulls
 * @property {number[]} target_nulls
 * @property {NullLabel[]} [null_labels] Read them through `nullLabelsOf`.
 * @property {[number, number][]} rejected
 */

/**
 * @typedef {{marks: Marks, status: Status | null}} Work What is saved, and what undo brings back.
 * @typedef {Marks & {revision: number, status: Status | null, flag: string}} Alignment As the API has it.
 * @typedef {{lemma: string, pos: string, tag: string, morph: string}} Analysis
 * @typedef {{text: string, tokens: string[], analysis: Analysis[] | null}} Sentence
 * @typedef {{number: number, position: number, source: string, target: string}} Neighbour
 */

/**
 * @typedef {object} Pair
 * @property {number} number Its address.
 * @property {number} position What people see.
 * @property {Record<string, string>} metadata
 * @property {string} ref
 * @property {number} token_version
 * @property {Sentence} source
 * @property {Sentence} target
 * @property {Alignment} alignment
 * @property {Neighbour | null} previous
 * @property {Neighbour | null} next
 */

/**
 * @typedef {object} Corpus
 * @property {number} id
 * @property {string} uid
 * @property {string} name
 * @property {string} source_language
 * @property {string} target_language
 * @property {boolean} free_links
 * @property {string[]} link_labels
 * @property {string} guidelines
 * @property {number} pair_count
 */

/**
 * @typedef {Words & {kind: "chunk" | "anchor" | "mark" | "phrase", label: string}} Phrase
 * @typedef {{phrases?: Phrase[], stages?: (Cell & {stage: number})[]}} Phrased From some aligners.
 */

/**
 * @typedef {object} Answer
 * @property {"ready" | "pending"} state
 * @property {number} [revision]
 * @property {Suggestion[]} links
 * @property {ScoredGroup[]} [groups]
 * @property {ScoredGroup[]} [alternatives] Each word's next best groups, best first.
 * @property {Words} [doubtful_words] Left bare, but probably translated.
 * @property {number[]} [source_nulls]
 * @property {number[]} [target_nulls]
 * @property {NullLabel[]} [null_labels]
 * @property {string[]} notes
 */

/** @typedef {Answer & Phrased} Suggestions */

/** @typedef {{before: string, words: string, after: string}} Excerpt */

/**
 * @typedef {object} Fragment
 * @property {string} digest
 * @property {string[]} source What each word must be, in plain words.
 * @property {string[]} target
 * @property {string} links
 * @property {number} seen
 * @property {boolean} on
 * @property {{number: number, position: number, layer: string, source: Excerpt, target: Excerpt}[]} examples
 */

/**
 * @typedef {object} Reason What gave a suggestion.
 * @property {string | null} kind
 * @property {string[]} because The evidence in sentences, unless a fragment is the reason.
 * @property {number | null} [pair] The finished pair that it follows.
 * @property {Fragment | null} fragment
 * @property {number} source_start Where the fragment lies in this pair, if there is one.
 * @property {number} target_start
 */

export {};
