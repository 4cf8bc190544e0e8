// Steps through the states of the abstract machine, which the server sends all at once.

import {byId, element} from './dom.js';
import {Asker} from './server.js';

const STATE = /^(?:eval (.*?) \| env \[(.*?)\]|continue) \| stack \[(.*)\] \| (.*)$/s;
const HEADINGS = ['Evaluating', 'Environment', 'Stack', 'Continuation'];

const asker = new Asker();
const position = byId('position');
let states = [];
let ending = '';

byId('restart').onclick = () => goTo(0);
byId('back').onclick = () => goTo(position.valueAsNumber - 1);
byId('forward').onclick = () => goTo(position.valueAsNumber + 1);
position.oninput = () => goTo(position.valueAsNumber);

/** Loads the term of a question. With none, there is no term to run. */
export function loadMachine(question) {
  asker.forget();
  if (question) {
    asker.ask('step', question, start);
  } else {
    start({problem: 'There is no term to run.'});
  }
}

function start(answer) {
  states = answer.states ?? [];
  ending = answer.problem ?? answer.ending ?? '';
  position.max = Math.max(0, states.length - 1);
  goTo(0);
}

function goTo(index) {
  const atEnd = index >= states.length - 1;
  position.value = index;
  byId('restart').disabled = byId('back').disabled = index === 0;
  byId('forward').disabled = atEnd;
  byId('count').textContent = states.length ? `${index + 1} of ${states.length}` : '';
  byId('ending').textContent = atEnd ? ending : '';
  const before = partsOf(states[index - 1]);
  byId('state').replaceChildren(...partsOf(states[index]).flatMap((part, i) => [
    element('dt', '', HEADINGS[i]),
    element('dd', !part ? 'empty' : index > 0 && part !== before[i] ? 'changed' : '', part || '–'),
  ]));
}

const partsOf = state => state === undefined ? [] : STATE.exec(state)?.slice(1) ?? [state];
