/** The shapes of a comparison. */

/** @import {Alignment, Link, Marks, Phrased, Words} from "../model/types.js" */

/**
 * @typedef {object} Layer One author's alignment of the pair.
 * @property {string} name
 * @property {"person" | "imported" | "aligner" | "gold"} kind
 * @property {boolean} compared Whether it is compared when no layer is named.
 * @property {Alignment & Phrased} alignment
 */

/**
 * @typedef {object} Answer What the server knows of a pair's layers.
 * @property {number} token_version
 * @property {string | null} own_layer
 * @property {Layer[]} layers
 * @property {[number, number][]} merged_cells Those of the disputes that a bulk merge settled.
 */

/**
 * @typedef {object} Review What the person asked to see. All but the answer outlives a pair.
 * @property {boolean} isOn
 * @property {string[]} chosen Layers, by name. Empty for the default.
 * @property {string} ownName
 * @property {string[]} met Other layers in the order first seen, so that each keeps its letter.
 * @property {Answer | null} answer
 * @property {string} failure Why there is no answer, if asking failed.
 */

/**
 * @typedef {{name: string, marks: Marks}} Voice A layer that takes part in a comparison.
 * @typedef {Link & {isAgreed: boolean, votes: {name: string, link: Link}[]}} Claim
 * @typedef {{marks: Marks, holders: string[]}} Reading One way to link a dispute's words.
 * @typedef {Words & {links: Claim[], readings: Reading[]}} Dispute
 */

/**
 * @typedef {object} Comparison
 * @property {string[]} names
 * @property {Claim[]} claims Every cell that some layer links.
 * @property {Marks} agreed
 * @property {Dispute[]} disputes In the order of the source.
 */

export {};
