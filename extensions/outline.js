// Tells how the targets follow each other in the page's own structure.

// A form's fields can take the names of its methods.
const comparePosition = Node.prototype.compareDocumentPosition;
const MOST_COMPARED = 30;

/**
 * @param {PageElement} first
 * @param {PageElement} second
 */
const inPageOrder = (first, second) =>
  comparePosition.call(first, second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/**
 * Sorts a node's branches. Each comparison walks along the siblings, so many are read off in one walk instead.
 * @param {PageElement[]} branches
 */
function sorted(branches) {
  if (branches.length > MOST_COMPARED) {
    const wanted = new Set(branches);
    const siblings = [];
    // A form's fields can take the names of its properties, so the getters come from the prototypes.
    const parent = Reflect.get(Node.prototype, "parentNode", branches[0]);
    let next = parent && Reflect.get(Node.prototype, "firstChild", parent);
    while (next && siblings.length < branches.length) {
      if (wanted.has(/** @type {PageElement} */ (next))) siblings.push(/** @type {PageElement} */ (next));
      next = Reflect.get(Node.prototype, "nextSibling", next);
    }
    if (siblings.length === branches.length) return siblings;
  }
  return branches.sort(inPageOrder);
}

/**
 * The part of the page's tree that leads to the elements, as each node's children. Null is its root.
 * @param {Set<PageElement>} elements
 */
function treeOf(elements) {
  /** @type {Map<PageElement | null, PageElement[]>} */
  const children = new Map();
  const placed = new Set();
  for (const element of elements) {
    /** @type {PageElement | null} */
    let node = element;
    while (node && !placed.has(node)) {
      placed.add(node);
      const parent = helper.dom.parent(node);
      const siblings = children.get(parent);
      if (siblings) siblings.push(node);
      else children.set(parent, [node]);
      node = parent;
    }
  }
  return children;
}

helper.outline = {
  /**
   * For each element, its place in the page's order and how many groups hold both it and the one before.
   * A group is a node with several branches that lead to targets.
   * @param {Set<PageElement>} elements
   */
  of(elements) {
    const children = treeOf(elements);
    /** @type {Map<PageElement, [number, number]>} */
    const outline = new Map();
    /** @type {[PageElement | null, number][]} */
    const waiting = [[null, 0]];
    let shared = 0;
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, depth] = next;
      shared = Math.min(shared, depth);
      if (node && elements.has(node)) {
        outline.set(node, [outline.size, shared]);
        shared = Infinity;
      }
      const branches = sorted(children.get(node) ?? []).reverse();
      for (const branch of branches) waiting.push([branch, depth + (branches.length > 1 ? 1 : 0)]);
    }
    return outline;
  },
};
