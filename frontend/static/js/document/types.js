/**
 * @typedef {import("../editor/model/types.js").Side} Side
 * @typedef {{text: string, tokens: string[], sentences: string[], starts: number[]}} RowSide
 * @typedef {{number: number, position: number, token_version: number, source: RowSide,
 *   target: RowSide, opens: string, confidence: number | null, is_confirmed: boolean,
 *   reports: string[]}} Row
 * @typedef {{first: number, pair_count: number, rows: Row[], to_check: number[],
 *   last_repair: {id: number, summary: string} | null}} Rows
 * @typedef {{corpus: import("../editor/model/types.js").Corpus, document: number,
 *   position: number, may_curate: boolean}} Setting
 * @typedef {Record<Side, number>} Cut The first token of the second pair, on each side.
 */

export {};
