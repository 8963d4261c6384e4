// Says which rule decided a place.
import {byId, ruleText} from './dom.js';
import {get} from './server.js';

const HINT = byId('reason').textContent;
/** The place that the box is about. */
let subject = null;

/** Words for what the rules now say at a place. */
export async function verdict(file, position) {
  const {ends, rule} = await get('decision', {file, position});
  return [ends ? 'a sentence ends here, ' : 'no sentence ends here, ',
    ...rule ? ['by the rule', ruleText(rule.replace(/^learned:/, 'line '))] : ['as no rule says otherwise. ']];
}

/** A pointer that rests on a corrected place does not wipe out what the correction said. */
export async function explain(file, position) {
  const place = `${file} ${position}`;
  if (subject !== place) {
    subject = place;
    const words = await verdict(file, position);
    if (subject === place) {
      byId('reason').replaceChildren('Now: ', ...words);
    }
  }
}

export async function explainCorrection(file, position, before) {
  subject = `${file} ${position}`;
  byId('reason').replaceChildren('Before: ', ...before, 'Now: ', ...await verdict(file, position));
}

/** For when the rules or the page have changed. */
export function forgetReason() {
  subject = null;
  byId('reason').textContent = HINT;
}
