// Walks the page as it is drawn: through open shadow roots and slots.

/** @type {PageElement[] | null} */
let cachedElements = null;

/**
 * @param {Document | ShadowRoot} root
 * @param {PageElement[]} elements
 */
function gather(root, elements) {
  for (const element of root.querySelectorAll("*")) {
    elements.push(element);
    if (element.shadowRoot) {
      helper.hooks.shadowRootFound.notify(element.shadowRoot);
      gather(element.shadowRoot, elements);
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
    return (node.shadowRoot ?? node).childNodes;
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
    while (element?.shadowRoot) {
      const inner = element.shadowRoot.elementFromPoint(x, y);
      if (!inner || inner === element) break;
      element = inner;
    }
    return element;
  },

  /**
   * The element that an event is meant for, even inside a shadow root.
   * @param {Event} event
   */
  targetOf: (event) => /** @type {PageElement} */ (event.composedPath()[0]),

  /** @returns {PageElement | null} */
  focused() {
    let element = document.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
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
