// Chooses the page of the text: by file, slider, buttons or search. The address keeps it over a reload.
import {byId, numeral} from './dom.js';
import {get, latestOnly} from './server.js';
import {highlightMatch, highlightPlace, showPage} from './text.js';
import {run} from './turns.js';

const getPage = latestOnly();
/** The request for the page that is shown, or is on its way. */
let wanted;
let page;
let match = null;

const label = number => `Page ${numeral(number + 1)} of ${numeral(page.pages)}`;

/** Returns false if another page has been asked for since. */
async function turnTo(request) {
  wanted = request;
  const loaded = await getPage('text', request);
  if (loaded) {
    page = loaded;
    showPage(page);
    byId('file').value = page.file;
    Object.assign(byId('slider'), {max: page.pages, value: page.number + 1, disabled: page.pages === 1});
    byId('previous').disabled = page.number === 0;
    byId('next').disabled = page.number === page.pages - 1;
    byId('page').textContent = label(page.number);
    history.replaceState(null, '', `#file=${page.file + 1}&page=${page.number + 1}`);
  }
  return Boolean(loaded);
}

/** Lists the files, and takes the page from the address. */
export function listFiles(names) {
  // The folder that all are in would hide their names.
  const folders = names[0].match(/[^/\\]*[/\\]/g) ?? [];
  const shared = folders.map((_, last) => folders.slice(0, last + 1).join(''))
    .findLast(folder => names.every(name => name.startsWith(folder))) ?? '';
  byId('file').replaceChildren(...names.map((name, index) => new Option(name.slice(shared.length), index)));
  const kept = name => Math.max(0, Number(location.hash.match(`${name}=(\\d{1,9})`)?.[1] ?? 1) - 1);
  wanted = kept('file') < names.length ? {file: kept('file'), page: kept('page')} : {file: 0, page: 0};
}

export const reloadPage = () => turnTo(wanted);

export async function goToPlace({file, position}) {
  if (await turnTo({file, position})) {
    highlightPlace(position);
  }
}

/** Goes on from the last match if that is on this page, and else from the page's start. */
async function findNext() {
  const words = byId('words').value;
  const goesOn = match?.words === words && match.file === page.file && match.page === page.number;
  const found = await get('search', {words, file: page.file, from: goesOn ? match.to : page.from});
  byId('found').textContent = found.count ? `${numeral(found.number)} of ${numeral(found.count)}`
    : words.trim() && 'Not found';
  if (found.count && await turnTo({file: found.file, position: found.from + 1})) {
    match = {...found, words, page: page.number};
    highlightMatch(found.from, found.to);
  }
}

const turnBy = pages => run(() => turnTo({file: page.file, page: page.number + pages}));
byId('previous').onclick = () => turnBy(-1);
byId('next').onclick = () => turnBy(1);
byId('file').onchange = () => run(() => turnTo({file: byId('file').value, page: 0}));
byId('slider').oninput = () => byId('page').textContent = label(byId('slider').value - 1);
byId('slider').onchange = () => turnBy(byId('slider').value - 1 - page.number);
byId('find').onclick = () => run(findNext);
byId('words').onkeydown = event => {
  if (event.key === 'Enter' && !event.isComposing) {
    run(findNext);
  }
};
