// Shows one place with the words around it.
import {element} from './dom.js';

/** Whole words up to a length, since a cut inside one would undo its joined letters. */
function nearest(text, length, fromEnd) {
  const words = text.match(/\S{1,30}|\s+/gu) ?? [];
  const kept = [];
  for (const word of fromEnd ? words.reverse() : words) {
    if (kept.join('').length < length) {
      kept.push(word.replace(/(\r\n?|\n)\s*/g, lines => lines.split('\n').length > 2 ? '\n\n' : '\n'));
    }
  }
  return (fromEnd ? kept.reverse() : kept).join('');
}

/** Fills a MarkedText with so many characters on each side of a place. */
export function showExcerpt(marked, place, length, ends) {
  const before = nearest(place.before, length, true).trimStart();
  const after = nearest(place.after, length, false).trimEnd();
  const mark = element('span', ends ? 'place ends' : 'place');
  mark.setAttribute('role', 'img');
  mark.setAttribute('aria-label', `The place is after ${before.slice(-25)}`);
  marked.show(before + after, [{at: before.length, element: mark}]);
  highlightWord(marked, before + after, before.length);
  marked.scrollTo(before.length);
}

/** Highlights the word before an offset, or the last few characters in a script without spaces. */
export function highlightWord(marked, text, at) {
  marked.highlight(at - /\S{0,12}$/u.exec(text.slice(Math.max(0, at - 24), at))[0].length, at);
}
