// The downloads, and the end of the lesson.
import {byId, element} from './dom.js';
import {end} from './notice.js';
import {address, post} from './server.js';
import {run, whileSending} from './turns.js';

const quoted = path => /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll('\'', '\'\\\'\'')}'`;

/** Takes the name and the whole path of the rule file. */
export function offerResults({name, path}) {
  Object.assign(byId('rule-file'), {href: address('rules.csv'), download: name.replace(/\.gz$/i, '')});
  byId('sentences').href = address('sentences.txt');
  byId('finish').onclick = () => run(() => whileSending(async () => {
    await post('finish');
    end(`The rules are in ${path}. You can close this page. To split a text by them:`,
      element('code', '', `teleia split --rules ${quoted(path)} text.txt`));
  }));
}
