// One page of the text, with a button at each place.
import {byId, element} from './dom.js';
import {highlightWord} from './excerpt.js';
import {MarkedText} from './marks.js';
import {explain, forgetReason} from './reason.js';
import {run} from './turns.js';

const marked = new MarkedText(byId('text'));
let page;
let onCorrect;

const buttons = () => [...byId('text').querySelectorAll('button')];
const buttonAt = position => byId('text').querySelector(`[data-position="${position}"]`);

/** The listener gets the click, the file, the position, and whether a sentence should end there. */
export function whenCorrected(listener) {
  onCorrect = listener;
}

function markOf({position, ends, isSpace}) {
  const at = position - page.from;
  const {file} = page;
  const button = element('button', ends ? 'place ends' : isSpace ? 'place space' : 'place');
  button.dataset.position = position;
  button.tabIndex = -1;
  button.setAttribute('aria-pressed', ends);
  button.setAttribute('aria-label', `A sentence ends after ${page.text.slice(Math.max(0, at - 25), at)}`);
  button.onmousemove = button.onfocus = () => run(() => explain(file, position));
  button.onclick = event => onCorrect(event, file, position, !ends);
  return {at, element: button};
}

/** If it is the page that is shown already, the focus and the scrolling stay. */
export function showPage(loaded) {
  const isSame = page?.file === loaded.file && page.number === loaded.number;
  const focused = isSame && buttonAt(document.activeElement.dataset.position)?.dataset.position;
  const scrolled = isSame ? byId('text').scrollTop : 0;
  if (!isSame) {
    forgetReason();
  }
  page = loaded;
  const marks = page.places.filter(place => place.ends || !place.isSpace || byId('spaces').checked).map(markOf);
  byId('spaces').disabled = !page.places.some(place => place.isSpace);
  marks[0]?.element.setAttribute('tabindex', 0);
  marked.show(page.text, marks);
  byId('text').scrollTop = scrolled;
  focus(buttonAt(focused), {preventScroll: true});
}

function focus(button, options) {
  if (button) {
    buttons().forEach(other => other.tabIndex = other === button ? 0 : -1);
    button.focus(options);
  }
}

/** Moves the focus from a place to the next on its left (-1) or right (1). */
export function moveFocus(button, step) {
  focus(buttons()[buttons().indexOf(button) + (marked.isRightToLeft ? -step : step)]);
}

export function highlightPlace(position) {
  highlightWord(marked, page.text, position - page.from);
  bringIntoView(position);
  buttonAt(position)?.classList.add('located');
  focus(buttonAt(position), {preventScroll: true});
}

export function highlightMatch(from, to) {
  marked.highlight(from - page.from, to - page.from);
  bringIntoView(from + 1);
}

function bringIntoView(position) {
  marked.scrollTo(position - page.from);
  byId('text').scrollIntoView({block: 'nearest'});
}

byId('spaces').onchange = () => {
  byId('about-spaces').hidden = !byId('spaces').checked;
  showPage(page);
};
