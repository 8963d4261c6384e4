// Runs what the person asks for, and refuses, with a notice, an answer to a question that cannot have been read.
import {end, isOver, warn} from './notice.js';
import {Stopped} from './server.js';

/** Two clicks within so many milliseconds are a double click. Taps on a screen do not count themselves. */
const DOUBLE_CLICK = 400;
/** Nobody has read a question that another tab put here less than so long ago. */
const READING = 700;

let running = 0;
let isSending = false;
let lastClick = -Infinity;
let lastSurprise = -Infinity;

export function report(error) {
  (error instanceof Stopped ? end : warn)(error.message);
}

export async function run(work) {
  if (!isOver()) {
    document.body.setAttribute('aria-busy', ++running > 0);
    try {
      await work();
    } catch (error) {
      report(error);
    } finally {
      document.body.setAttribute('aria-busy', --running > 0);
    }
  }
}

/** Notes that the lesson has changed without this page's doing. */
export function noteSurprise() {
  lastSurprise = performance.now();
}

export const isIdle = () => !isSending;

export async function whileSending(send) {
  isSending = true;
  await send().finally(() => isSending = false);
}

function objection(event) {
  // A click that a key made has a count of 0.
  const isDouble = event.detail > 1 || (event.detail === 1 && event.timeStamp - lastClick < DOUBLE_CLICK);
  lastClick = event.detail ? event.timeStamp : lastClick;
  if (isDouble) {
    return 'A double click counts once.';
  }
  if (isSending) {
    return 'That came before the next question was shown, so it was not counted.';
  }
  return performance.now() - lastSurprise < READING
    ? 'The lesson was just changed in another tab, so that was not counted.' : null;
}

/**
 * Changes the lesson at a click. `send` gets and shows the next question, which can be answered at once;
 * `then` shows the rest.
 */
export function change(event, send, then) {
  const refusal = objection(event);
  if (refusal) {
    warn(refusal);
    return;
  }
  warn();
  run(async () => {
    await whileSending(send);
    await then();
  });
}
