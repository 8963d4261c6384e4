// Builds elements. The user's text reaches the page only as text nodes.
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/gu;

export const byId = id => document.getElementById(id);

export function element(name, className, ...children) {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(label, onclick) {
  return Object.assign(element('button', '', label), {onclick});
}

export const numeral = number => number.toLocaleString('en');
export const plural = (count, noun) => `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;

/** An excerpt may start with a foreign name, so most letters decide, not the first. */
export function direction(text) {
  const count = pattern => (text.match(pattern) ?? []).length;
  return 2 * count(RIGHT_TO_LEFT) > count(/\p{L}/gu) ? 'rtl' : 'ltr';
}

/** Keeps a word in Hebrew or Arabic from turning the signs around it. */
export function ruleText(text) {
  return element('code', '', ...text.split(/([=|& ])/).map(part => part.match(RIGHT_TO_LEFT)
    ? element('bdi', '', part) : part));
}
