/**
 * What the translator's routes answer. `source` is always the side translated from.
 *
 * @typedef {"source" | "target"} Side
 * @typedef {{code: string, name: string, samples: string[]}} Language
 * @typedef {{corpus: number, sides: Record<Side, Language>, buildsUnasked: boolean,
 *   mayAdd: boolean}} Setup
 * @typedef {{text: string, marked: boolean}} Run
 * @typedef {{words: string[], frequency: number, trust: number, inflected: boolean,
 *   pairs: number[], stored_source: string[], stored_target: string[]}} Rendering
 * @typedef {{space: string, text: string}} Written
 * @typedef {Written & {positions: number[], words: string[], unknown: boolean,
 *   example: Rendering | null, alternatives: Rendering[]}} Piece
 * @typedef {{number: number, position: number, similarity: number, times: number, source: Run[],
 *   translation: string, differing: number[]}} Match
 * @typedef {{text: string, tokens: string[], translation: string, matches: Match[],
 *   pieces: Piece[]}} Line
 * @typedef {{number: number, position: number, guessed: boolean, source: Run[], target: Run[]}} ExamplePair
 * @typedef {{built: boolean, current: boolean, examples: number, pairs: number,
 *   job: {done: number, total: number} | null, may_cancel: boolean, error: string}} BaseStatus
 */

export {};
