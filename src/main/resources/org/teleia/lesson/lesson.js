// Starts the page, sends the answers, and keeps up with other tabs.
import {showChanged, showOutcome} from './changes.js';
import {byId, element} from './dom.js';
import {offerResults} from './finish.js';
import './keys.js';
import {goToPlace, listFiles, reloadPage} from './navigation.js';
import {isOver} from './notice.js';
import {showQuestion} from './question.js';
import {explainCorrection, forgetReason, verdict} from './reason.js';
import {reloadRules} from './rules.js';
import {get, post, Stale} from './server.js';
import {whenCorrected} from './text.js';
import {change, isIdle, noteSurprise, report, run} from './turns.js';

/** Milliseconds between looks at whether another tab has answered, or the command has stopped. */
const POLL = 2000;

let state;

function take(latest) {
  state = latest;
  forgetReason();
  showQuestion(state);
}

const showRest = () => Promise.all([reloadPage(), reloadRules()]);

async function catchUp() {
  const latest = await get('state');
  if (latest.version > state.version) {
    take(latest);
    noteSurprise();
    showOutcome('The lesson was changed in another tab. This page is up to date.');
    await showRest();
  }
}

async function send(path, values) {
  try {
    take(await post(path, {...values, version: state.version}));
  } catch (error) {
    if (error instanceof Stale) {
      await catchUp();
    }
    throw error;
  }
}

async function answer({file, position}, reply) {
  await send('answer', {file, position, reply});
  if (reply === 's') {
    showOutcome('Skipped. Places of that kind are put off.');
  } else {
    showChanged(['That answer'], state.changed, 'other place');
  }
}

async function undo() {
  const [, reply, place] = /^(\w+ at )(.*)$/s.exec(state.lastAnswer);
  await send('undo');
  showChanged([`Took back: ${reply}`, element('bdi', '', `“${place}”`), '. That'], state.changed, 'place');
}

async function poll() {
  if (!isOver() && isIdle()) {
    try {
      if ((await get('version')).version > state.version && isIdle()) {
        await run(catchUp);
      }
    } catch (error) {
      report(error);
    }
  }
}

for (const id of ['yes', 'no', 'skip']) {
  byId(id).onclick = event => change(event, () => answer(state.question, id[0]), showRest);
}
byId('undo').onclick = event => change(event, undo, showRest);
byId('locate').onclick = () => run(() => goToPlace(state.question));
whenCorrected((event, file, position, ends) => {
  let before;
  change(event, async () => {
    before = await verdict(file, position);
    await answer({file, position}, ends ? 'y' : 'n');
  }, () => Promise.all([explainCorrection(file, position, before), showRest()]));
});

run(async () => {
  const about = await get('files');
  listFiles(about.files);
  offerResults(about);
  take(await get('state'));
  await showRest();
  setInterval(poll, POLL);
  addEventListener('focus', poll);
});
