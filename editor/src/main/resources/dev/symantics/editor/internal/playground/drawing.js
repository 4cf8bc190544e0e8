// Draws a tree in SVG. Each subtree is pushed left until, at some level, it touches those before it.

const CHARACTER = 7.3;
const PADDING = 16;
const GAP = 10;
const HEIGHT = 24;
const LEVEL = 42;
const MARGIN = 12;
const SMALLEST_SCALE = 0.7;

export function draw(tree) {
  const root = layOut(tree);
  const left = Math.min(...root.lefts) - MARGIN;
  const width = Math.max(...root.rights) + MARGIN - left;
  const height = (root.lefts.length - 1) * LEVEL + HEIGHT + 2 * MARGIN;
  const picture = shape('svg', {viewBox: `${left} ${-MARGIN} ${width} ${height}`, role: 'img', 'aria-label': 'The tree of the term'});
  // It shrinks to fit its pane while it can still be read, and after that it scrolls.
  picture.style.maxWidth = `${width}px`;
  picture.style.minWidth = `${width * SMALLEST_SCALE}px`;
  paint(root, 0, 0, picture);
  return picture;
}

/** A box with its children, each at an offset from it, and with the outline of them all at each level. */
function layOut({label, kind, children}) {
  const width = [...label].length * CHARACTER + PADDING;
  const boxes = children.map(layOut);
  const lefts = [];
  const rights = [];
  for (const box of boxes) {
    const shared = rights.slice(0, box.lefts.length);
    box.offset = Math.max(0, ...shared.map((right, level) => right + GAP - box.lefts[level]));
    box.lefts.forEach((edge, level) => lefts[level] ??= edge + box.offset);
    box.rights.forEach((edge, level) => rights[level] = edge + box.offset);
  }
  const middle = (boxes.at(-1)?.offset ?? 0) / 2;
  boxes.forEach(box => box.offset -= middle);
  return {
    label, kind, width, boxes,
    lefts: [-width / 2, ...lefts.map(edge => edge - middle)],
    rights: [width / 2, ...rights.map(edge => edge - middle)],
  };
}

function paint({label, kind, width, boxes}, x, y, picture) {
  for (const box of boxes) {
    const bend = y + (HEIGHT + LEVEL) / 2;
    const to = x + box.offset;
    picture.append(shape('path', {d: `M${x} ${y + HEIGHT} C${x} ${bend} ${to} ${bend} ${to} ${y + LEVEL}`}));
    paint(box, to, y + LEVEL, picture);
  }
  const text = shape('text', {x, y: y + HEIGHT / 2});
  text.textContent = label;
  const group = shape('g', {class: kind});
  group.append(shape('rect', {x: x - width / 2, y, width, height: HEIGHT, rx: kind === 'variable' ? HEIGHT / 2 : 6}), text);
  picture.append(group);
}

function shape(tag, attributes) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  return made;
}
