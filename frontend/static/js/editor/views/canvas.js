/** Canvases that are sharp at any pixel density and take their colours from the stylesheet. */

import { el } from "../../dom.js";

const COLOURS = /** @type {const} */ ([
  "ink",
  "muted",
  "line",
  "line-strong",
  "surface",
  "accent",
  "accent-soft",
  "machine",
  "machine-soft",
  "warn",
  "warn-soft",
]);

/** @typedef {Record<(typeof COLOURS)[number] | "font", string>} Palette */
/**
 * @typedef {{pen: CanvasRenderingContext2D, palette: Palette, width: number, height: number}} Sheet
 */

/** Two canvases, one over the other: marks change with edits, highlights with every glance. */
export class Canvases {
  #host;
  #layers = { marks: el("canvas"), highlights: el("canvas") };
  /** @type {Palette | null} */
  #palette = null;

  /**
   * @param {HTMLElement} host
   * @param {() => void} repaint Called when the size, the density or the theme changes.
   */
  constructor(host, repaint) {
    this.#host = host;
    host.append(this.#layers.marks, this.#layers.highlights);
    const recolour = () => {
      this.#palette = null;
      repaint();
    };
    const watchDensity = () =>
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
        "change",
        () => {
          watchDensity();
          repaint();
        },
        { once: true },
      );
    watchDensity();
    addEventListener("themechange", recolour);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", recolour);
    new ResizeObserver(repaint).observe(host);
  }

  /**
   * A cleared layer, to be drawn on in CSS pixels.
   * @type {(layer: "marks" | "highlights") => Sheet}
   */
  blank(layer) {
    const canvas = this.#layers[layer];
    const { clientWidth: width, clientHeight: height } = this.#host;
    const [across, down] = [width, height].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== across || canvas.height !== down)
      Object.assign(canvas, { width: across, height: down });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.reset();
    pen.scale(devicePixelRatio, devicePixelRatio);
    return { pen, palette: (this.#palette ??= readPalette()), width, height };
  }
}

/** A canvas cannot read light-dark(), but a computed colour has it resolved. */
function readPalette() {
  const probe = document.body.appendChild(el("span", { class: "eyebrow", hidden: true }));
  const style = getComputedStyle(probe);
  const font = `${style.fontSize} ${style.fontFamily}`;
  const colours = COLOURS.map((name) => {
    probe.style.color = `var(--${name})`;
    return [name, style.color];
  });
  probe.remove();
  return /** @type {Palette} */ ({ ...Object.fromEntries(colours), font });
}
