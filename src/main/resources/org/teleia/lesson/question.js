// The question, the progress, and the advice to stop.
import {byId, numeral, plural} from './dom.js';
import {showExcerpt} from './excerpt.js';
import {MarkedText} from './marks.js';

const SIDE = 150;

const marked = new MarkedText(byId('question'));
let state;
let wantsMore = false;

export function showQuestion(latest) {
  state = latest;
  const {question, inDoubt} = state;
  const asks = Boolean(question) && (inDoubt > 0 || wantsMore);
  byId('progress').textContent = `${numeral(state.answers)} answered, ${plural(inDoubt, 'place')} in doubt`;
  byId('prompt').textContent = asks ? 'Does a sentence end at the bar?'
    : inDoubt > 0 ? 'Only skipped kinds are left' : 'No place is left in doubt';
  byId('advice').textContent = inDoubt > 0
    ? 'The places that are still in doubt are like those that you skipped. Correct the text below, or finish.'
    : 'It is time to stop: more answers will change little. Look through the text below, and finish.';
  byId('question').hidden = !asks;
  byId('enough').hidden = asks;
  byId('more').hidden = !question;
  ['yes', 'no', 'skip', 'locate'].forEach(id => byId(id).disabled = !asks);
  byId('undo').disabled = !state.lastAnswer;
  if (asks) {
    showExcerpt(marked, question, SIDE, true);
  }
}

byId('more').onclick = () => {
  wantsMore = true;
  showQuestion(state);
};
