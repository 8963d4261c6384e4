// The tables of rules.
import {byId, element, ruleText} from './dom.js';
import {latestOnly} from './server.js';

const getRules = latestOnly();

const row = (cell, ...cells) => element('tr', '', ...cells.map(each => element(cell, '', each)));

function fill(id, rules) {
  byId(id).hidden = rules.length === 0;
  byId(id).replaceChildren(row('th', 'Line', 'Mark', 'Action', 'When', 'N1', 'N2'), ...rules.map(rule =>
    row('td', rule.line, rule.mark.replaceAll('|', ' '), rule.action, ruleText(rule.when), rule.n1, rule.n2)));
}

export async function reloadRules() {
  const rules = (await getRules('rules'))?.rules;
  if (rules) {
    const taught = rules.filter(rule => rule.source === 'answers');
    fill('taught', taught);
    fill('inherited', rules.filter(rule => rule.source !== 'answers'));
    byId('no-rules').hidden = taught.length > 0;
    byId('about-rules').hidden = taught.length === 0;
  }
}
