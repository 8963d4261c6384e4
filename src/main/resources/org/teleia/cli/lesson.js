// The user's text reaches the page only as text nodes.
const token = new URLSearchParams(location.search).get('token');
const byId = id => document.getElementById(id);
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/gu;
const NEAR = 45;
const SIDE = 170;

let question;
let page;
let busy = false;

async function call(method, path, values = {}) {
  const response = await fetch(`${path}?${new URLSearchParams({...values, token})}`, {method}).catch(() => {
    throw new Error('The lesson has ended. Run the same command to carry on, and open the address that it prints.');
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

// One thing at a time, so that a second key cannot answer a question that was not seen.
async function act(work) {
  if (busy) {
    return;
  }
  busy = true;
  document.body.setAttribute('aria-busy', 'true');
  try {
    notify('');
    await work();
  } catch (error) {
    notify(error.message);
  } finally {
    busy = false;
    document.body.setAttribute('aria-busy', 'false');
  }
}

function notify(message) {
  byId('notice').textContent = message;
  byId('notice').hidden = !message;
}

function element(name, className, ...children) {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

// An excerpt may start with a foreign name, so most letters decide, not the first.
function direction(text) {
  const count = pattern => (text.match(pattern) ?? []).length;
  return 2 * count(RIGHT_TO_LEFT) > count(/\p{L}/gu) ? 'rtl' : 'ltr';
}

// Keeps a word in Hebrew or Arabic from turning the signs around it.
function ruleText(text) {
  return element('code', '', ...text.split(/([=|& ])/).map(part => part.match(RIGHT_TO_LEFT)
    ? element('bdi', '', part) : part));
}

// The words nearest the place, and those further off. A cut inside a word would undo its joined letters.
function sides(text, fromEnd) {
  const words = text.match(/\S{1,30}|\s+/gu) ?? [];
  const parts = [[], []];
  let length = 0;
  for (const word of fromEnd ? words.reverse() : words) {
    if (length < SIDE) {
      parts[length < NEAR ? 0 : 1].push(word.replace(/(\r\n?|\n)\s*/g, lines => lines.split('\n').length > 2 ? '\n\n' : '\n'));
    }
    length += word.length;
  }
  return parts.map(part => (fromEnd ? part.reverse() : part).join(''));
}

function showQuestion(state) {
  question = state.question;
  byId('progress').textContent = `${state.answers} answered, ${state.inDoubt} places in doubt`;
  byId('prompt').textContent = question ? 'Does a sentence end at the orange bar?' : 'No place is left in doubt';
  ['yes', 'no', 'skip', 'locate'].forEach(id => byId(id).disabled = !question);
  if (!question) {
    byId('question').replaceChildren();
    return;
  }
  const [before, earlier] = sides(question.before, true);
  const [after, later] = sides(question.after, false);
  const bar = element('span', 'place ends');
  bar.setAttribute('role', 'img');
  bar.setAttribute('aria-label', 'here');
  byId('question').dir = direction(question.before + question.after);
  byId('question').replaceChildren(element('span', 'far', earlier), before, bar, after, element('span', 'far', later));
}

function verdict(place) {
  const rule = place.rules.at(-1)?.replace(/^learned:/, 'line ');
  return [place.ends ? 'a sentence ends here, ' : 'no sentence ends here, ', ...rule ? ['by the rule', ruleText(rule)]
    : [place.isMark ? 'as no rule says otherwise. ' : 'as the rules do not take this sign for a mark. ']];
}

function showText(loaded) {
  page = loaded;
  const parts = [];
  let shown = 0;
  for (const place of page.places) {
    const end = place.position - page.from;
    const button = element('button', place.ends ? 'place ends' : 'place');
    button.classList.toggle('inside', !place.ends && /\S/.test(page.text.charAt(end)));
    button.dataset.position = place.position;
    button.tabIndex = parts.length ? -1 : 0;
    button.setAttribute('aria-pressed', place.ends);
    button.setAttribute('aria-label', `A sentence ends after ${page.text.slice(Math.max(0, end - 25), end)}`);
    // A pointer that rests on a corrected place must not wipe out what the correction said.
    button.onmousemove = button.onfocus = () => {
      if (byId('reason').dataset.position !== button.dataset.position) {
        explain(place, 'Now: ', ...verdict(place));
      }
    };
    button.onclick = () => act(() => correct(place));
    parts.push(page.text.slice(shown, end), button);
    shown = end;
  }
  byId('text').dir = direction(page.text);
  byId('text').replaceChildren(...parts, page.text.slice(shown));
  delete byId('reason').dataset.position;
  const end = page.from + page.text.length;
  byId('file').value = page.file;
  byId('previous').disabled = page.from === 0;
  byId('next').disabled = end === page.length;
  byId('share').textContent = `to ${Math.floor(100 * end / Math.max(1, page.length))}%`;
}

function explain(place, ...words) {
  byId('reason').dataset.position = place.position;
  byId('reason').replaceChildren(...words);
}

function focusPlace(button) {
  if (button) {
    byId('text').querySelectorAll('button').forEach(other => other.tabIndex = other === button ? 0 : -1);
    button.focus();
  }
}

const buttonAt = position => byId('text').querySelector(`[data-position="${position}"]`);

function showRules(rules) {
  const row = (cell, ...cells) => element('tr', '', ...cells.map(each => element(cell, '', each)));
  for (const [id, taught] of [['taught', true], ['inherited', false]]) {
    byId(id).replaceChildren(row('th', 'Line', 'Mark', 'Action', 'When', 'N1', 'N2'), ...rules
      .filter(rule => (rule.source === 'answers') === taught)
      .map(rule => row('td', rule.line, rule.mark.replaceAll('|', ' '), rule.action, ruleText(rule.when), rule.n1, rule.n2)));
  }
}

async function turnTo(file, position) {
  showText(await call('GET', 'text', {file, position}));
  byId('text').scrollTop = 0;
}

async function refresh(state) {
  showQuestion(state);
  const focused = document.activeElement.dataset.position;
  const scrolled = byId('text').scrollTop;
  await turnTo(page?.file ?? 0, page ? page.from + page.text.length : 0);
  byId('text').scrollTop = scrolled;
  focusPlace(buttonAt(focused));
  showRules((await call('GET', 'rules')).rules);
}

async function correct(place) {
  await refresh(await call('POST', 'answer', {file: page.file, position: place.position, reply: place.ends ? 'n' : 'y'}));
  focusPlace(buttonAt(place.position));
  explain(place, 'Before: ', ...verdict(place), 'Now: ', ...verdict(page.places.find(each => each.position === place.position)));
}

const answer = reply => async () =>
  refresh(await call('POST', 'answer', {file: question.file, position: question.position, reply}));

const actions = {
  yes: answer('y'),
  no: answer('n'),
  skip: answer('s'),
  undo: async () => refresh(await call('POST', 'undo')),
  previous: () => turnTo(page.file, page.from),
  next: () => turnTo(page.file, page.from + page.text.length + 1),
  async locate() {
    await turnTo(question.file, question.position);
    focusPlace(buttonAt(question.position));
  },
  async finish() {
    await call('POST', 'finish');
    document.querySelectorAll('button, select').forEach(control => control.disabled = true);
    document.querySelectorAll('header a').forEach(link => link.hidden = true);
    notify(`The rules are in ${byId('rule-file').download}. You can close this page.`);
  },
};
Object.entries(actions).forEach(([id, work]) => byId(id).onclick = () => act(work));
byId('file').onchange = () => act(() => turnTo(byId('file').value, 0));

const KEYS = {y: 'yes', 1: 'yes', n: 'no', 0: 'no', s: 'skip', u: 'undo', t: 'locate'};
document.onkeydown = event => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target === byId('file')) {
    return;
  }
  const step = {ArrowRight: 1, ArrowLeft: -1}[event.key];
  if (step && event.target.dataset.position) {
    const places = [...byId('text').querySelectorAll('button')];
    focusPlace(places[places.indexOf(event.target) + (byId('text').dir === 'rtl' ? -step : step)]);
    event.preventDefault();
  } else if (!event.repeat) {
    // On a keyboard for another script, the key's position stands for the letter.
    const letter = /^[\x20-\x7e]$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '');
    byId(KEYS[letter.toLowerCase()])?.click();
  }
};

act(async () => {
  const {files, output} = await call('GET', 'files');
  byId('rule-file').download = output.replace(/\.gz$/i, '');
  byId('file').replaceChildren(...files.map((name, index) => new Option(name, index)));
  await refresh(await call('GET', 'question'));
});
