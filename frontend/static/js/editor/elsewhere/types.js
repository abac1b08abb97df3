/** The parts of the concordancer's answer that the editor reads, and what it makes of them. */

/** @import {Side} from "../model/types.js" */

/**
 * @typedef {{language: string, direction: string, pieces: {text: string, marked: boolean}[]}} Marked
 * @typedef {{key: string, text: string, variants: {text: string}[]}} Translation
 * @typedef {{side: Side, query: string, here: string}} Lookup `here` is what the words are linked to.
 */

/**
 * @typedef {object} Hit
 * @property {number} number
 * @property {number} position
 * @property {string} url
 * @property {Marked} source
 * @property {Marked} target
 * @property {string | null} group The key of its translation, if it has one.
 * @property {string | null} layer Whose links gave the translation.
 * @property {string} spotter What did, if no layer.
 */

/**
 * @typedef {object} Concordance
 * @property {Translation[]} translations
 * @property {Translation[]} filtered
 * @property {Hit[]} hits The first page.
 * @property {string | null} next
 */

/**
 * @typedef {object} Precedent One way in which the words were aligned.
 * @property {Translation | null} translation Null where they were linked to nothing.
 * @property {Hit[]} byPeople
 * @property {Hit[]} byMachines
 */

export {};
