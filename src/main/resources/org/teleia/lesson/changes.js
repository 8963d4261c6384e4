// Says what the last answer or undo did, and lists the places that it changed.
import {button, byId, element, plural} from './dom.js';
import {showExcerpt} from './excerpt.js';
import {MarkedText} from './marks.js';
import {goToPlace} from './navigation.js';
import {tell} from './notice.js';
import {latestOnly} from './server.js';
import {run} from './turns.js';

const SIDE = 35;

const getChanges = latestOnly();
let total = 0;

export function showOutcome(...words) {
  byId('changes').hidden = true;
  tell(...words);
}

/** As in ['That answer'], 3, 'other place'. */
export function showChanged(cause, count, noun) {
  total = count;
  showOutcome(...cause, count ? ` changed ${plural(count, noun)}. ` : ` changed no ${noun}.`,
    count ? Object.assign(button('Show', () => run(showList)), {id: 'show-changes'}) : '');
}

async function showList() {
  byId('changed').replaceChildren();
  byId('changes').hidden = false;
  await addToList();
  byId('changes').scrollIntoView({block: 'nearest'});
}

async function addToList() {
  const changes = await getChanges('changes', {from: byId('changed').children.length});
  for (const place of changes?.places ?? []) {
    const box = element('div', '');
    byId('changed').append(element('li', '', box, element('span', 'hint',
      place.ends ? 'A sentence now ends here. ' : 'No sentence ends here now. ',
      button('Show in the text', () => run(() => goToPlace(place))))));
    showExcerpt(new MarkedText(box), place, SIDE, place.ends);
  }
  byId('more-changes').hidden = byId('changed').children.length >= total;
}

byId('more-changes').onclick = () => run(addToList);
