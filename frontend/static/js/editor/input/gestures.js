/** Tells clicks from drags, for a mouse, a pen or a finger. */

/** @import {Point} from "../views/geometry.js" */

/**
 * @typedef {object} Gesture
 * @property {() => void} click
 * @property {(point: Point) => void} [drag] Called on every frame, so that it can scroll.
 * @property {(point: Point) => void} [drop]
 * @property {() => void} [end] Called last, however the gesture ends.
 */

const DRAG_THRESHOLD = 5;

/** @type {(event: MouseEvent) => Point} */
export const pointOf = (event) => ({ x: event.clientX, y: event.clientY });

/**
 * @param {HTMLElement} surface
 * @param {(event: PointerEvent) => Gesture | null} begin
 */
export function onGesture(surface, begin) {
  surface.addEventListener("pointerdown", (down) => {
    // Ctrl and a click is the Mac's right-click.
    const gesture = down.button === 0 && down.isPrimary && !down.ctrlKey ? begin(down) : null;
    if (!gesture) return;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    let point = pointOf(down);
    let isDragging = false;

    const eachFrame = () => {
      if (listening.signal.aborted) return;
      gesture.drag?.(point);
      requestAnimationFrame(eachFrame);
    };
    const end = () => {
      listening.abort();
      gesture.end?.();
    };
    addEventListener(
      "pointermove",
      (event) => {
        point = pointOf(event);
        if (
          isDragging ||
          Math.hypot(point.x - down.clientX, point.y - down.clientY) < DRAG_THRESHOLD
        )
          return;
        isDragging = true;
        eachFrame();
      },
      options,
    );
    addEventListener(
      "pointerup",
      (event) => {
        if (isDragging && gesture.drop) gesture.drop(pointOf(event));
        else gesture.click();
        end();
      },
      options,
    );
    addEventListener("pointercancel", end, options);
    // A key may change the pair under the pointer, and Escape should cancel.
    addEventListener("keydown", (event) => event.key === "Shift" || end(), options);
  });
}
