// The value, its type, and the tree of reasons.

import {byId, element, note} from './dom.js';

const LONG_TERM = 50;

/** @param point lights up a reason's text in the editor */
export function showResult({value, type, failure, problem, reason}, point) {
  byId('value').textContent = value ?? failure?.message ?? problem;
  byId('value').className = value === undefined ? 'failed' : tone(value);
  byId('type').textContent = type ?? '';
  byId('why').replaceChildren(reason ? element('ul', 'reasons', item(reason, point, true)) : note('Nothing was evaluated.'));
}

export function showNoResult(excuse) {
  byId('value').textContent = excuse;
  byId('value').className = 'absent';
  byId('type').textContent = '';
  byId('why').replaceChildren();
}

const tone = value => ({true: 'yes', false: 'no'})[value.toLowerCase()] ?? '';

/** The whole term is in the editor already, so a long one is not repeated. */
function item(reason, point, isWhole = false) {
  const where = Object.entries(reason.variables).map(([name, value]) => `${name} is ${value}`).join(' and ');
  const row = element('div', 'reason',
    isWhole && reason.text.length > LONG_TERM ? element('span', 'whole', 'The whole term') : element('code', '', reason.text),
    'value' in reason ? element('span', `chip ${tone(reason.value)}`, reason.value) : element('span', 'chip no', 'fails'),
    where && element('span', 'remark', `where ${where}`),
    reason.failure && element('span', 'remark', reason.failure),
    reason.library && element('span', 'remark', `in ${reason.library}`));
  if ('start' in reason) {
    row.onmouseenter = () => point(reason);
    row.onmouseleave = () => point();
  }
  const under = reason.reasons.map(inner => item(inner, point));
  if (reason.omitted) {
    under.push(element('li', 'remark', reason.omitted));
  }
  return element('li', '', row, under.length > 0 && element('ul', '', ...under));
}
