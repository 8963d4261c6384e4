// The keyboard. A letter presses its button, wherever the focus is, except in the search field.
import {byId} from './dom.js';
import {warn} from './notice.js';
import {moveFocus} from './text.js';

const BUTTONS = {y: 'yes', 1: 'yes', n: 'no', 0: 'no', s: 'skip', u: 'undo', t: 'locate'};
const STEPS = {ArrowRight: 1, ArrowLeft: -1};

function press(button) {
  if (button.disabled) {
    warn(button.id === 'undo' ? 'There is no answer to take back.' : 'No question is being asked.');
  } else {
    button.click();
  }
}

document.onkeydown = event => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target === byId('words')) {
    return;
  }
  // On a keyboard for another script, the key's position stands for the letter.
  const letter = /^[\x20-\x7e]$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '');
  const id = BUTTONS[letter.toLowerCase()];
  if (STEPS[event.key] && event.target.dataset.position) {
    event.preventDefault();
    moveFocus(event.target, STEPS[event.key]);
  } else if (id || (event.repeat && event.key === 'Enter')) {
    // Else the list of files would take the letter, and a held key would answer again and again.
    event.preventDefault();
    if (!event.repeat) {
      press(byId(id));
    }
  }
};
