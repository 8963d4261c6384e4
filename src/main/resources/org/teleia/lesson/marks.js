// Draws marks over a text. The text stays one node: an element inside it would part joined letters, reorder
// the digits of 7.3 in Hebrew, and move line breaks.
import {direction, element} from './dom.js';

/** How far a mark can be clicked to each side, and how far it stands off a word that a space follows, in pixels. */
const REACH = 9;
const GAP = 3;

const touches = (x, y) => Math.abs(x - y) < 1.5;
const isSameLine = (one, other) => Math.abs(one.top - other.top) < one.height / 2;

export class MarkedText {
  #frame;
  #node = document.createTextNode('');
  #marks = [];
  #highlighted = null;

  /** Fills a box, which may scroll. */
  constructor(box) {
    this.box = box;
    this.#frame = element('div', 'marked');
    this.#frame.lang = '';
    box.append(this.#frame);
    new ResizeObserver(() => this.#draw()).observe(this.#frame);
  }

  get isRightToLeft() {
    return this.#frame.dir === 'rtl';
  }

  /** Each mark is an `element` and the offset that it is `at`, in order. */
  show(text, marks) {
    this.#node.data = text;
    this.#marks = marks;
    this.#highlighted = null;
    this.#frame.dir = direction(text);
    this.#frame.replaceChildren(this.#node, ...marks.map(mark => mark.element));
    this.#draw();
  }

  highlight(from, to) {
    this.#highlighted = this.#range(from, to);
    this.#draw();
  }

  /** Scrolls the box, and not the window, to put an offset in its middle. */
  scrollTo(at) {
    const line = this.#characterBefore(Math.max(1, at));
    if (line) {
      const top = line.top - this.#frame.getBoundingClientRect().top;
      this.box.scrollTop = top + (line.height - this.box.clientHeight) / 2;
    }
  }

  #draw() {
    const origin = this.#frame.getBoundingClientRect();
    const put = (drawn, left, width, line) => Object.assign(drawn.style, {left: `${left - origin.left}px`,
      top: `${line.top - origin.top}px`, width: `${width}px`, height: `${line.height}px`});
    // All is measured before anything moves, so that the page is laid out once.
    const edges = this.#marks.map(mark => this.#edge(mark.at));
    const lines = [...this.#highlighted?.getClientRects() ?? []];
    edges.forEach((edge, i) => {
      if (edge) {
        const near = [edges[i - 1], edges[i + 1]].filter(other => other && isSameLine(edge.line, other.line));
        const reach = side => Math.max(1, Math.min(REACH,
          ...near.map(other => side * (other.x - edge.x) / 2).filter(half => half >= 0)));
        put(this.#marks[i].element, edge.x - reach(-1), reach(-1) + reach(1), edge.line);
        this.#marks[i].element.style.setProperty('--middle', `${reach(-1)}px`);
      }
    });
    this.#frame.querySelectorAll('.highlight').forEach(old => old.remove());
    lines.forEach(line => put(this.#frame.appendChild(element('span', 'highlight')), line.left, line.width, line));
  }

  /** The side on which the text goes on from the character before an offset, as its neighbours show. */
  #edge(at) {
    const line = this.#characterBefore(at);
    if (!line) {
      return null;
    }
    const sideOf = other => !other || !isSameLine(line, other) ? 0
      : Number(touches(line.right, other.left)) - Number(touches(line.left, other.right));
    const side = sideOf(this.#characterBefore(at + 1)) || -sideOf(this.#characterBefore(at - 1))
      || (this.isRightToLeft ? -1 : 1);
    const gap = /\S/.test(this.#node.data.charAt(at)) ? 0 : GAP;
    return {line, x: (side > 0 ? line.right : line.left) + side * gap};
  }

  #characterBefore(at) {
    return [...this.#range(at - 1, at).getClientRects()].at(-1);
  }

  #range(from, to) {
    const within = offset => Math.max(0, Math.min(this.#node.length, offset));
    const range = document.createRange();
    range.setStart(this.#node, within(from));
    range.setEnd(this.#node, within(to));
    return range;
  }
}
