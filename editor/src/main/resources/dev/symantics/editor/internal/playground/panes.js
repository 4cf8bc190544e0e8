// A pane shows the term under one interpreter, after one pass or none.

import {element, note} from './dom.js';
import {draw} from './drawing.js';
import {Asker} from './server.js';

const DRAWING = 'drawing';
const TITLES = {
  drawing: 'Drawing', source: 'Source', text: 'The paper’s view', json: 'JSON', tree: 'Tree of strings',
  code: 'Stack code', bytecode: 'JVM bytecode', reads: 'Inputs read', engines: 'Value on each engine',
};

export class Pane {
  #view = element('select', 'view');
  #pass = element('select', 'pass');
  #content = element('div', 'content');
  #asker = new Asker();
  #question;

  constructor(language, view, pass = '') {
    this.#view.append(...[DRAWING, ...language.views].map(name => new Option(TITLES[name] ?? name, name, false, name === view)));
    this.#pass.append(new Option('as written', ''),
      ...language.passes.map(name => new Option(`after ${name}`, name, false, name === pass)));
    this.#view.ariaLabel = 'Interpreter';
    this.#pass.ariaLabel = 'Pass';
    this.#view.onchange = this.#pass.onchange = () => this.show(this.#question);
    this.#content.tabIndex = 0;
    this.element = element('section', 'card pane', element('div', 'controls', this.#view, this.#pass), this.#content);
  }

  /** Shows the term of a question. With none, there is no term to show. */
  show(question) {
    this.#question = question;
    if (!question) {
      this.#asker.forget();
      this.#content.replaceChildren(note('There is no term to show.'));
      return;
    }
    const view = this.#view.value;
    const asked = {...question, view, pass: this.#pass.value || undefined};
    this.#asker.ask(view === DRAWING ? 'draw' : 'show', asked, ({problem, tree, text}) =>
      this.#content.replaceChildren(problem ? note(problem) : tree ? draw(tree) : element('pre', view, text)));
  }
}
