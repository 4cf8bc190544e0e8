let waiting = 0;

/** Counts work that the page is waiting for, and marks the page as busy while there is any. */
export function busy(change) {
  waiting += change;
  document.querySelector('main').setAttribute('aria-busy', waiting > 0);
}

/** The server's answer to a question. If there is none, the result has a `problem` that says why. */
export async function ask(name, question = {}) {
  busy(+1);
  try {
    const response = await fetch(`api/${name}`, {
      method: 'POST',
      headers: {'Content-Type': 'application/json'},
      body: JSON.stringify(question),
    });
    return await response.json();
  } catch {
    return {problem: 'The server does not answer. Is symantics playground still running?'};
  } finally {
    // The caller acts on the answer first, and may ask again.
    setTimeout(() => busy(-1));
  }
}

/** Asks for one part of the page. Answers may come out of order, so only that to the latest question is shown. */
export class Asker {
  #latest = 0;

  async ask(name, question, show) {
    const ticket = ++this.#latest;
    const answer = await ask(name, question);
    if (ticket === this.#latest) {
      show(answer);
    }
  }

  forget() {
    this.#latest++;
  }
}
