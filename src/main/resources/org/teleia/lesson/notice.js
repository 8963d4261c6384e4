// The two lines that stay at the bottom of the window: what went wrong, and what the last answer did.
import {byId} from './dom.js';

let hasEnded = false;

export const isOver = () => hasEnded;

/** With no words, takes the notice away. */
export function warn(...words) {
  if (!hasEnded) {
    byId('notice').replaceChildren(...words);
    byId('notice').hidden = words.length === 0;
  }
}

export function tell(...words) {
  byId('outcome').replaceChildren(...words);
}

/** Says why nothing more can be done here. */
export function end(...words) {
  warn(...words);
  hasEnded = true;
  byId('downloads').hidden = true;
  document.querySelectorAll('button, select, input').forEach(control => control.disabled = true);
}
