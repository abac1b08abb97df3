/** <link-diagram>: two rows of words, and lines for the links in `data-links` ("0-0 1p2"). */

const SVG = "http://www.w3.org/2000/svg";

class LinkDiagram extends HTMLElement {
  #resizes = new ResizeObserver(() => this.#draw());

  connectedCallback() {
    for (const box of [this, this.parentElement]) if (box) this.#resizes.observe(box);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
  }

  #draw() {
    const [sourceRow, svg, targetRow] = this.children;
    const frame = svg.getBoundingClientRect();
    /** @param {Element} word */
    const middle = (word) => {
      const box = word.getBoundingClientRect();
      return box.left + box.width / 2 - frame.left;
    };
    const lines = [...(this.dataset.links ?? "").matchAll(/(\d+)([-p])(\d+)/g)].map(
      ([, source, kind, target]) => {
        const line = document.createElementNS(SVG, "line");
        line.setAttribute("x1", String(middle(sourceRow.children[Number(source)])));
        line.setAttribute("x2", String(middle(targetRow.children[Number(target)])));
        line.setAttribute("y2", String(frame.height));
        line.classList.toggle("possible", kind === "p");
        return line;
      },
    );
    svg.replaceChildren(...lines);
    // Not every browser lets the keyboard reach a box that scrolls.
    const holder = this.parentElement;
    if (holder && holder.scrollWidth > holder.clientWidth) holder.tabIndex = 0;
  }
}

customElements.define("link-diagram", LinkDiagram);
