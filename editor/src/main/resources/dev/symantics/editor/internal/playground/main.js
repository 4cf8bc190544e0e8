// Joins the parts of the page. After each edit the term is checked, and if it is sound, it is run and shown.

import {byId, element} from './dom.js';
import {Editor, TermEditor} from './editors.js';
import {loadMachine} from './machine.js';
import {Pane} from './panes.js';
import {showNoResult, showResult} from './result.js';
import {ask, Asker, busy} from './server.js';

const TYPING_PAUSE_MS = 200;

const question = () => ({language: language.name, term: term.text, input: input.text});
const term = new TermEditor('term', question);
const input = new Editor('input', 4);
const asker = new Asker();

/** For each language that has been left, what was in its editors. */
const drafts = new Map();
let language;
let panes = [];
let timer;

function choose(chosen) {
  if (language) {
    drafts.set(language, {...question(), example: byId('examples').selectedIndex});
  }
  language = chosen;
  for (const button of byId('languages').children) {
    button.ariaPressed = button.textContent === language.name;
  }
  byId('input-card').hidden = !language.takesInput;
  byId('examples').replaceChildren(...language.examples.map(example => new Option(example.title)));
  byId('examples').selectedIndex = drafts.get(language)?.example ?? 0;
  panes = [
    new Pane(language, 'drawing'),
    new Pane(language, 'source', 'partial-eval'),
    new Pane(language, 'json'),
    new Pane(language, 'bytecode'),
  ];
  byId('panes').replaceChildren(...panes.map(pane => pane.element));
  open(drafts.get(language) ?? language.examples[0]);
}

function open(example) {
  term.text = example.term;
  input.text = example.input;
  edited();
}

function edited() {
  asker.forget();
  if (timer === undefined) {
    busy(+1);
  }
  clearTimeout(timer);
  timer = setTimeout(() => {
    timer = undefined;
    const asked = question();
    asker.ask('check', asked, answer => checked(asked, answer));
    busy(-1);
  }, TYPING_PAUSE_MS);
}

function checked(asked, {problem, problems = [{message: problem}], inputProblems = [], highlights = []}) {
  const empty = asked.term.trim() === '';
  term.point();
  term.showHighlights(highlights);
  term.showProblems(empty ? [] : problems);
  input.showProblems(inputProblems);
  const sound = !empty && [...problems, ...inputProblems].every(each => each.warning);
  if (sound) {
    asker.ask('run', asked, answer => {
      showResult(answer, span => term.point(span));
      term.showProblems(answer.failure && 'start' in answer.failure ? [...problems, answer.failure] : problems);
    });
  } else {
    showNoResult(empty ? 'Type a term to see its value.' : 'There is no value until the problems are mended.');
  }
  panes.forEach(pane => pane.show(sound ? asked : undefined));
  loadMachine(sound ? asked : undefined);
}

const {languages, problem} = await ask('languages');
if (problem) {
  showNoResult(problem);
} else {
  input.ace.session.setMode('ace/mode/json');
  term.ace.on('change', edited);
  input.ace.on('change', edited);
  byId('examples').onchange = event => open(language.examples[event.target.selectedIndex]);
  byId('languages').append(...languages.map(each => Object.assign(element('button', '', each.name), {onclick: () => choose(each)})));
  choose(languages[0]);
}
