// Walks the page as it is drawn: through shadow roots, closed ones too, and slots.

/** @type {PageElement[] | null} */
let cachedElements = null;
/** @type {WeakMap<Node, ShadowRoot>} */
const closedRoots = new WeakMap();
let hasClosedRoots = false;
/** @type {Node | null} */
let visitor = null;

// listeners.js points at a loose node, and then signals while that node is inside the new root.
helper.listen("gazebrowser-root", (event) => {
  event.stopImmediatePropagation();
  const root = visitor?.parentNode;
  visitor = event.relatedTarget instanceof Node ? event.relatedTarget : null;
  if (!(root instanceof ShadowRoot)) return;
  event.preventDefault(); // tells that it was heard
  if (root.mode === "closed") {
    closedRoots.set(root.host, root);
    hasClosedRoots = true;
  }
  cachedElements = null;
  helper.listenInside(root);
  helper.hooks.shadowRootFound.notify(root);
});

/** @param {PageNode} node */
const shadowOf = (node) => node.shadowRoot ?? (hasClosedRoots ? closedRoots.get(node) : null) ?? null;

/**
 * A child of a closed root's host does not tell which slot shows it.
 * @param {PageElement} node
 */
function closedSlotOf(node) {
  const root = hasClosedRoots && node.parentNode ? closedRoots.get(node.parentNode) : null;
  if (!root) return null;
  return Array.from(root.querySelectorAll("slot")).find((slot) => slot.name === node.slot) ?? null;
}

/**
 * @param {Document | ShadowRoot} root
 * @param {PageElement[]} elements
 */
function gather(root, elements) {
  for (const element of root.querySelectorAll("*")) {
    elements.push(element);
    const shadow = shadowOf(element);
    if (shadow) {
      helper.hooks.shadowRootFound.notify(shadow);
      gather(shadow, elements);
    }
  }
  return elements;
}

// A form's fields can take the names of its properties.
const parentElement = /** @type {() => Element | null} */ (
  Object.getOwnPropertyDescriptor(Node.prototype, "parentElement")?.get
);
const ids = new WeakMap();
const elementsById = new Map();
const collected = new FinalizationRegistry((id) => elementsById.get(id)?.deref() || elementsById.delete(id));
let lastId = 0;

helper.dom = {
  shadowOf,

  elements() {
    cachedElements ??= gather(document, []);
    return cachedElements;
  },

  forgetElements() {
    cachedElements = null;
  },

  /**
   * @param {PageElement} node
   * @returns {PageElement | null}
   */
  parent(node) {
    return (
      node.assignedSlot ??
      closedSlotOf(node) ??
      parentElement.call(node) ??
      /** @type {ShadowRoot | null} */ (node.parentNode)?.host ??
      null
    );
  },

  /**
   * @param {PageNode} node
   * @returns {Iterable<PageNode>}
   */
  children(node) {
    const assigned = node.localName === "slot" ? /** @type {HTMLSlotElement} */ (node).assignedNodes() : [];
    if (assigned.length) return assigned;
    return (shadowOf(node) ?? node).childNodes;
  },

  /**
   * The first `most` elements that are drawn inside `root`, in order.
   * @param {PageElement} root
   * @param {number} most
   */
  inside(root, most) {
    /** @type {PageElement[]} */
    const found = [];
    /** @param {PageNode} node */
    const visit = (node) => {
      for (const child of helper.dom.children(node)) {
        if (found.length >= most) return;
        if (!(child instanceof Element)) continue;
        found.push(child);
        visit(child);
      }
    };
    visit(root);
    return found;
  },

  /**
   * The nearest of `node` and its ancestors that passes `test`.
   * @param {PageElement | null | undefined} node
   * @param {(node: PageElement) => unknown} test
   * @returns {PageElement | null}
   */
  closest(node, test) {
    for (let depth = 0; node && depth < 1000; depth++, node = helper.dom.parent(node)) {
      if (test(node)) return node;
    }
    return null;
  },

  /**
   * @param {PageElement | null} outer
   * @param {PageElement | null} inner
   */
  contains(outer, inner) {
    return helper.dom.closest(inner, (node) => node === outer) !== null;
  },

  /**
   * @param {number} x
   * @param {number} y
   * @returns {PageElement | null}
   */
  elementAt(x, y) {
    let element = document.elementFromPoint(x, y);
    while (element) {
      const inner = shadowOf(element)?.elementFromPoint(x, y);
      if (!inner || inner === element) break;
      element = inner;
    }
    return element;
  },

  /**
   * The element that an event is meant for, even inside a shadow root.
   * @param {Event} event
   * @returns {PageElement}
   */
  targetOf(event) {
    const outer = /** @type {PageElement} */ (event.composedPath()[0]);
    if (!hasClosedRoots || !closedRoots.has(outer)) return outer;
    const pointed = event instanceof MouseEvent ? helper.dom.elementAt(event.clientX, event.clientY) : null;
    return [pointed, helper.dom.focused()].find((inner) => helper.dom.contains(outer, inner)) ?? outer;
  },

  /** @returns {PageElement | null} */
  focused() {
    let element = document.activeElement;
    while (element) {
      const inner = shadowOf(element)?.activeElement;
      if (!inner) break;
      element = inner;
    }
    return element;
  },

  /**
   * Runs `then` after the page's next frame, in which many frameworks draw and move the focus.
   * @param {() => void} then
   */
  afterFrame(then) {
    let done = false;
    const once = () => {
      if (done) return;
      done = true;
      then();
    };
    requestAnimationFrame(() => setTimeout(once));
    setTimeout(once, 100); // a frame that is out of sight draws nothing
  },

  /**
   * A number that stays with the element for as long as it lives, and then passes to its redrawn twin.
   * @param {PageElement} element
   * @returns {number}
   */
  idOf(element) {
    if (!ids.has(element)) helper.dom.giveId(element, ++lastId);
    return ids.get(element);
  },

  /** @param {PageElement} element */
  hasId(element) {
    return ids.has(element);
  },

  /**
   * @param {PageElement} element
   * @param {number} id
   */
  giveId(element, id) {
    ids.set(element, id);
    elementsById.set(id, new WeakRef(element));
    collected.register(element, id);
  },

  /**
   * @param {number} id
   * @returns {PageElement | null}
   */
  byId(id) {
    helper.hooks.lookingUp.notify(id);
    const element = elementsById.get(id)?.deref();
    return element?.isConnected ? element : null;
  },
};
