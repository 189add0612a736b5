// Reads what is on screen from the DOM, without asking the subject.

/** The box that every subject is mounted in. */
export function createStage(width, height) {
  const stage = document.createElement('div');
  stage.style.cssText = `width: ${width}px; height: ${height}px`;
  return document.body.appendChild(stage);
}

function* descendants(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* descendants(element.shadowRoot);
  }
}

/** The cells that show in the stage, in reading order, each with its title and edges. */
export function visibleCells(stage, tag) {
  const bounds = stage.getBoundingClientRect();
  const overlaps = ({ top, bottom, left, right }) =>
    Math.min(bottom, bounds.bottom) - Math.max(top, bounds.top) > 1 &&
    Math.min(right, bounds.right) - Math.max(left, bounds.left) > 1;

  return [...descendants(stage)]
    .filter((element) => element.localName === tag)
    .filter((cell) => cell.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
    .map((cell) => ({
      title: cell.shadowRoot.querySelector('h3')?.textContent,
      ...cell.getBoundingClientRect().toJSON(),
    }))
    .filter((cell) => cell.title && overlaps(cell))
    .sort((a, b) => a.top - b.top || a.left - b.left);
}

export function check(condition, message) {
  if (!condition) throw new Error(message);
}

export const isNear = (a, b, tolerance = 1) => Math.abs(a - b) <= tolerance;
