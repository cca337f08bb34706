// The one script in the page's own world: nothing else can see a page's listeners, its closed shadow roots,
// its ElementInternals or showPicker. It holds no secret and has no power. It only points at elements.

// listening.js reads these bits.
const BITS = new Map(
  Object.entries({
    click: 1 | 512,
    mouseup: 1 | 1024,
    pointerup: 1 | 1024,
    mousedown: 2,
    pointerdown: 2,
    dblclick: 4,
    doubleclick: 4,
    contextmenu: 8,
    mouseenter: 16,
    mouseover: 16,
    pointerenter: 16,
    pointerover: 16,
    mousemove: 32,
    pointermove: 32,
    wheel: 64,
    mousewheel: 64,
    dragover: 128,
    touchmove: 256,
  }),
);
const CLICK_OR_PRESS = 1 | 2;
const READS_THE_PLACE = 2048;
const PLACE = /\b(offset|layer|client|page)X\b/;
const WHOLE_PAGE = Number(BITS.get("wheel")) | Number(BITS.get("dblclick")); // worth knowing of the window too
const { dispatchEvent, addEventListener } = EventTarget.prototype;
const { getRootNode } = Node.prototype;
const sourceOf = Function.prototype.toString;
const PointingEvent = FocusEvent;
const TellingEvent = CustomEvent;
const handedOver = new WeakSet(); // the shadow roots in which our other scripts listen

/** @param {EventTarget} target */
const isInKnownRoot = (target) => target instanceof Node && handedOver.has(getRootNode.call(target));

/**
 * @param {EventTarget} element
 * @param {string} type
 * @param {number} [detail]
 */
function pointAt(element, type, detail = 0) {
  if (isInKnownRoot(element)) {
    dispatchEvent.call(element, new PointingEvent(type, { detail }));
    return;
  }
  const relatedTarget = element instanceof Element && !element.isConnected ? element : null;
  const from = element instanceof Element && element.isConnected ? element : window;
  dispatchEvent.call(from, new PointingEvent(type, { composed: true, relatedTarget, detail }));
}

/**
 * No event can point into a closed root. So it points at a loose node, which then visits the root for a moment.
 * @param {ShadowRoot | null} root
 */
function handOver(root) {
  if (!root || handedOver.has(root)) return;
  const visitor = new Comment();
  dispatchEvent.call(window, new PointingEvent("gazebrowser-root", { relatedTarget: visitor }));
  root.append(visitor);
  const wasHeard = !dispatchEvent.call(window, new PointingEvent("gazebrowser-root", { cancelable: true }));
  visitor.remove();
  if (wasHeard) handedOver.add(root);
}

Element.prototype.attachShadow = new Proxy(Element.prototype.attachShadow, {
  apply(target, host, args) {
    const root = Reflect.apply(target, host, args);
    handOver(root);
    return root;
  },
});

/** @type {WeakMap<ElementInternals, HTMLElement>} */
const owners = new WeakMap();

HTMLElement.prototype.attachInternals = new Proxy(HTMLElement.prototype.attachInternals, {
  apply(target, element, args) {
    const internals = Reflect.apply(target, element, args);
    owners.set(internals, element);
    handOver(internals.shadowRoot); // one that the markup declared
    return internals;
  },
});

for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(ElementInternals.prototype))) {
  if (!property.set || !/^(role|aria)/.test(name) || /Elements?$/.test(name)) continue;
  const set = new Proxy(property.set, {
    apply(target, internals, args) {
      Reflect.apply(target, internals, args);
      const element = owners.get(internals);
      if (!element) return;
      pointAt(element, "gazebrowser-internals");
      dispatchEvent.call(
        window,
        new TellingEvent("gazebrowser-aria", { detail: `${name} ${internals[name] ?? ""}` }),
      );
    },
  });
  Object.defineProperty(ElementInternals.prototype, name, { ...property, set });
}

/** @type {WeakMap<Function, boolean>} */
const readsThePlace = new WeakMap();

/**
 * @param {string} type
 * @param {unknown} listener
 */
function bitsOf(type, listener) {
  const bits = BITS.get(type) ?? 0;
  if (!(bits & CLICK_OR_PRESS) || typeof listener !== "function") return bits;
  if (!readsThePlace.has(listener)) readsThePlace.set(listener, PLACE.test(sourceOf.call(listener)));
  return readsThePlace.get(listener) ? bits | READS_THE_PLACE : bits;
}

/**
 * A name such as "onClick" or "__click", with a function for its value.
 * @param {string | symbol} name
 * @param {unknown} value
 */
function bitsOfProperty(name, value) {
  const handler = Array.isArray(value) ? value[0] : value;
  if (typeof name !== "string" || typeof handler !== "function") return 0;
  return bitsOf(name.toLowerCase().replace(/^(on|[_$]+)/, ""), handler);
}

/**
 * Many frameworks listen once for the whole page, and keep each element's handlers in its properties.
 * @param {Element} element
 */
function pointAtKeptHandlers(element) {
  let bits = 0;
  for (const key of Reflect.ownKeys(element)) {
    const value = Object.getOwnPropertyDescriptor(element, key)?.value;
    bits |= bitsOfProperty(key, value);
    if (!value || Object.getPrototypeOf(value) !== Object.prototype) continue;
    for (const name of Object.keys(value).slice(0, 60))
      bits |= bitsOfProperty(name, Object.getOwnPropertyDescriptor(value, name)?.value);
  }
  if (bits) pointAt(element, "gazebrowser-listens", bits);
}

const addedNodes = new MutationObserver((records) => {
  for (const node of records.flatMap((record) => [...record.addedNodes])) {
    if (node instanceof Element) [node, ...node.querySelectorAll("*")].forEach(pointAtKeptHandlers);
  }
});
const delegates = new WeakSet(); // the nodes that listen on behalf of all that is in them
const SERVER_DRAWN_MS = 1000;

/** @param {Node & Partial<ParentNode>} root */
function watchKeptHandlers(root) {
  const sweep = () => root.querySelectorAll?.("*").forEach(pointAtKeptHandlers);
  addedNodes.observe(root.isConnected ? root.getRootNode() : document, { childList: true, subtree: true });
  setTimeout(sweep, SERVER_DRAWN_MS);
}

/**
 * @param {unknown} target
 * @param {string} type
 * @param {unknown} listener
 */
function heard(target, type, listener) {
  if (!(target instanceof EventTarget) || !listener || delegates.has(target)) return;
  // Only a player has a use for this event, so any other node listens for everything.
  if (type === "canplaythrough" && target instanceof Node && !(target instanceof HTMLMediaElement)) {
    delegates.add(target);
    pointAt(target, "gazebrowser-listens", 0);
    watchKeptHandlers(target);
    return;
  }
  const bits = bitsOf(type, listener);
  if (target instanceof Element ? bits : bits & WHOLE_PAGE && (target === window || target === document))
    pointAt(target, "gazebrowser-listens", bits);
  if (type === "click" && target === document) watchDocument();
}

let watchesDocument = false;

/** A record for each node that the parser adds would slow the load, so this waits for its end. */
function watchDocument() {
  if (watchesDocument) return;
  watchesDocument = true;
  if (document.readyState !== "loading") watchKeptHandlers(document);
  else addEventListener.call(document, "DOMContentLoaded", () => watchKeptHandlers(document));
}

EventTarget.prototype.addEventListener = new Proxy(addEventListener, {
  apply(target, element, args) {
    heard(element ?? window, args[0], args[1]);
    return Reflect.apply(target, element, args);
  },
});

for (const { prototype } of [HTMLElement, SVGElement]) {
  for (const type of BITS.keys()) {
    const property = Object.getOwnPropertyDescriptor(prototype, `on${type}`);
    if (!property?.set) continue;
    const set = new Proxy(property.set, {
      apply(target, element, args) {
        heard(element, type, args[0]);
        return Reflect.apply(target, element, args);
      },
    });
    Object.defineProperty(prototype, `on${type}`, { ...property, set });
  }
}

// The native picker is a window of its own, which only a mouse can close.
for (const { prototype } of [HTMLInputElement, HTMLSelectElement]) {
  prototype.showPicker = new Proxy(prototype.showPicker, {
    apply(target, element) {
      if (element.type === "file" || element.type === "color" || !element.isConnected)
        Reflect.apply(target, element, []);
      else pointAt(element, "gazebrowser-picker");
    },
  });
}

// A page that hears "no" to HLS never says where its stream is. The browser's own player can play that stream.
HTMLMediaElement.prototype.canPlayType = new Proxy(HTMLMediaElement.prototype.canPlayType, {
  apply: (target, player, args) =>
    Reflect.apply(target, player, args) || (/mpegurl/i.test(args[0]) ? "maybe" : ""),
});

// A player that has failed already, or is in no document, tells nobody else that it was asked to play.
HTMLMediaElement.prototype.play = new Proxy(HTMLMediaElement.prototype.play, {
  apply(target, player, args) {
    pointAt(player, "gazebrowser-play");
    return Reflect.apply(target, player, args);
  },
});
