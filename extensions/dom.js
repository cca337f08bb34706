// Walks the page as it is drawn: through open shadow roots and slots.

let cachedElements = null;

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
const parentElement = Object.getOwnPropertyDescriptor(Node.prototype, "parentElement").get;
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

  parent(node) {
    return node.assignedSlot ?? parentElement.call(node) ?? node.parentNode?.host ?? null;
  },

  children(node) {
    if (node.localName === "slot" && node.assignedNodes().length) return node.assignedNodes();
    return (node.shadowRoot ?? node).childNodes;
  },

  /** The nearest of `node` and its ancestors that passes `test`. */
  closest(node, test) {
    for (let depth = 0; node && depth < 1000; depth++, node = helper.dom.parent(node)) {
      if (test(node)) return node;
    }
    return null;
  },

  contains(outer, inner) {
    return helper.dom.closest(inner, (node) => node === outer) !== null;
  },

  elementAt(x, y) {
    let element = document.elementFromPoint(x, y);
    while (element?.shadowRoot) {
      const inner = element.shadowRoot.elementFromPoint(x, y);
      if (!inner || inner === element) break;
      element = inner;
    }
    return element;
  },

  focused() {
    let element = document.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    return element;
  },

  /** Runs `then` after the page's next frame, in which many frameworks draw and move the focus. */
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

  /** A number that stays with the element for as long as it lives, and then passes to its redrawn twin. */
  idOf(element) {
    if (!ids.has(element)) helper.dom.giveId(element, ++lastId);
    return ids.get(element);
  },

  hasId(element) {
    return ids.has(element);
  },

  giveId(element, id) {
    ids.set(element, id);
    elementsById.set(id, new WeakRef(element));
    collected.register(element, id);
  },

  byId(id) {
    helper.hooks.lookingUp.notify(id);
    const element = elementsById.get(id)?.deref();
    return element?.isConnected ? element : null;
  },
};
