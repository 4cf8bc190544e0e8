// The page is built from elements and text nodes, and never from markup. So a user's text stays text.

export const byId = id => document.getElementById(id);

/** An element with some children. Strings become text, and what is false or missing is left out. */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.filter(Boolean));
  return made;
}

export const note = text => element('p', 'note', text);
