// The two Ace editors. The term's knows no language: its colours, completions and hovers all come from the server.

import {byId, element} from './dom.js';
import {ask, Asker} from './server.js';

const {Range} = ace.require('ace/range');
const HOVER_DELAY_MS = 350;

// Otherwise Ace would add style elements, which the page's policy forbids.
ace.config.set('useStrictCSP', true);

/** An editor, with the list of its problems under it. Places are offsets into its text. */
export class Editor {
  #list;
  #problemMarkers = [];
  #pointedMarker;

  constructor(id, minLines) {
    this.ace = ace.edit(id, {
      minLines, maxLines: 22, wrap: true, tabSize: 2, newLineMode: 'unix', useWorker: false,
      showPrintMargin: false, showFoldWidgets: false, displayIndentGuides: false, highlightActiveLine: false,
      highlightGutterLine: false, enableKeyboardAccessibility: true,
    });
    this.ace.renderer.setScrollMargin(10, 10);
    this.ace.renderer.setPadding(10);
    // These would fetch parts of Ace that are not served.
    this.ace.commands.removeCommands(['find', 'replace', 'showSettingsMenu', 'openCommandPallete', 'gotoline']);
    this.#list = byId(`${id}-problems`);
  }

  get text() {
    return this.ace.getValue();
  }

  set text(text) {
    this.ace.session.setValue(text);
  }

  showProblems(problems) {
    const session = this.ace.session;
    const placed = problems.filter(problem => 'start' in problem);
    this.#problemMarkers.forEach(marker => session.removeMarker(marker));
    this.#problemMarkers = placed.map(problem => session.addMarker(this.#range(problem), `mark ${severity(problem)}`, 'text'));
    session.setAnnotations(placed.map(problem =>
      ({row: this.#range(problem).start.row, text: problem.message, type: severity(problem)})));
    this.#list.replaceChildren(...problems.map(problem =>
      element('li', severity(problem), 'start' in problem && this.#link(problem), problem.message)));
  }

  /** Lights up a stretch of the text, or with no argument, none. */
  point(span) {
    this.ace.session.removeMarker(this.#pointedMarker);
    this.#pointedMarker = span && this.ace.session.addMarker(this.#range(span), 'mark pointed', 'text');
  }

  #link(span) {
    const range = this.#range(span);
    const link = element('button', 'place', `${range.start.row + 1}:${range.start.column + 1}`);
    link.onclick = () => {
      this.ace.selection.setRange(range);
      this.ace.focus();
    };
    return link;
  }

  /** An empty stretch, as where a text ends too soon, is widened so that it can be seen. */
  #range({start, end}) {
    const [from, to] = [start, end].map(offset => this.ace.session.doc.indexToPosition(offset));
    return new Range(from.row, from.column, to.row, to.column + (start === end ? 1 : 0));
  }
}

const severity = problem => problem.warning ? 'warning' : 'error';

export class TermEditor extends Editor {
  /** The role of each character. It follows each edit, so that colours stay in place until the server has answered. */
  #roles = [];

  /** @param question gives the language, the term and the input as they now are */
  constructor(id, question) {
    super(id, 8);
    const mode = new (ace.require('ace/mode/text').Mode)();
    mode.getTokenizer = () => ({getLineTokens: (line, state, row) => ({tokens: this.#tokens(line, row), state: 'start'})});
    this.ace.session.setMode(mode);
    this.ace.setOption('placeholder', 'Type a term');
    this.ace.session.doc.on('change', edit => this.#follow(edit), true);
    this.#offerCompletions(question);
    this.#offerHover(question);
  }

  showHighlights(highlights) {
    this.#roles = Array(this.text.length);
    highlights.forEach(([start, end, role]) => this.#roles.fill(role, start, end));
    this.ace.session.bgTokenizer.start(0);
    this.ace.renderer.updateText();
  }

  #follow({action, start, lines}) {
    const at = this.#offset(start);
    const length = lines.join('\n').length;
    this.#roles = action === 'insert'
      ? this.#roles.slice(0, at).concat(Array(length), this.#roles.slice(at))
      : this.#roles.slice(0, at).concat(this.#roles.slice(at + length));
  }

  #tokens(line, row) {
    const start = this.#offset({row, column: 0});
    const tokens = [];
    for (let i = 0; i < line.length; i++) {
      const type = `role-${this.#roles[start + i] ?? 'plain'}`;
      if (tokens.at(-1)?.type === type) {
        tokens.at(-1).value += line[i];
      } else {
        tokens.push({type, value: line[i]});
      }
    }
    return tokens;
  }

  #offset(position) {
    return this.ace.session.doc.positionToIndex(position);
  }

  #offerCompletions(question) {
    const getCompletions = async (editor, session, position, prefix, done) => {
      const {completions = []} = await ask('complete', {...question(), offset: this.#offset(position)});
      done(null, completions.map((completion, rank) => ({
        value: completion.text,
        meta: completion.role,
        score: -rank,
        docText: [completion.detail, completion.documentation].filter(Boolean).join('\n\n'),
      })));
    };
    // Ace's own idea of a word has the minus sign in it.
    this.ace.setOption('enableBasicAutocompletion', [{getCompletions, identifierRegexps: [/[\p{L}\p{N}_]/u]}]);
    this.ace.commands.on('afterExec', ({command, args}) => {
      if (command.name === 'insertstring' && args === '.') {
        this.ace.execCommand('startAutocomplete');
      }
    });
  }

  #offerHover(question) {
    const tip = byId('hover');
    const asker = new Asker();
    let timer;
    const hide = () => {
      clearTimeout(timer);
      asker.forget();
      tip.hidden = true;
    };
    const show = ({clientX, clientY}, {signature, type, documentation}) => {
      if (signature || type) {
        tip.replaceChildren(element('code', '', signature || type), ...(documentation ? [element('p', '', documentation)] : []));
        tip.hidden = false;
        tip.style.left = `${Math.max(8, Math.min(clientX, innerWidth - tip.offsetWidth - 24))}px`;
        tip.style.top = `${clientY + 18}px`;
      }
    };
    this.ace.on('mousemove', event => {
      hide();
      const position = event.getDocumentPosition();
      const at = this.ace.renderer.textToScreenCoordinates(position.row, position.column);
      const overText = Math.abs(at.pageX - event.clientX) < 12 && event.clientY - at.pageY < this.ace.renderer.lineHeight;
      if (overText) {
        const asked = {...question(), offset: this.#offset(position)};
        timer = setTimeout(() => asker.ask('hover', asked, answer => show(event, answer)), HOVER_DELAY_MS);
      }
    });
    this.ace.container.addEventListener('mouseleave', hide);
    this.ace.on('change', hide);
  }
}
