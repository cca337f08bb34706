// The one script in the page's own world: nothing else can see addEventListener, React's handlers or showPicker.
// It holds no secret and has no power. It only points at elements.

// listening.js reads these bits.
const BITS = new Map(
  Object.entries({
    click: 1,
    mouseup: 1,
    pointerup: 1,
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
const WHOLE_PAGE = Number(BITS.get("wheel")) | Number(BITS.get("dblclick")); // worth knowing of the window too
const { dispatchEvent } = EventTarget.prototype;
const PointingEvent = FocusEvent;

/**
 * @param {EventTarget} element
 * @param {string} type
 * @param {number} [detail]
 */
function pointAt(element, type, detail = 0) {
  const relatedTarget = element instanceof Element && !element.isConnected ? element : null;
  const from = element instanceof Element && element.isConnected ? element : window;
  dispatchEvent.call(from, new PointingEvent(type, { composed: true, relatedTarget, detail }));
}

// React listens for everything at its root, and keeps each element's handlers in a property.
/** @param {PageElement} element */
function pointAtReactHandlers(element) {
  const key = Object.keys(element).find((name) => name.startsWith("__reactProps"));
  const props = key && /** @type {Record<string, any>} */ (element)[key];
  let bits = 0;
  for (const name in props) {
    if (name.startsWith("on") && props[name]) bits |= BITS.get(name.slice(2).toLowerCase()) ?? 0;
  }
  if (bits) pointAt(element, "gazebrowser-listens", bits);
}

const reactNodes = new MutationObserver((records) => {
  for (const node of records.flatMap((record) => [...record.addedNodes])) {
    if (node instanceof Element) [node, ...node.querySelectorAll("*")].forEach(pointAtReactHandlers);
  }
});

/**
 * @param {unknown} target
 * @param {string} type
 */
function heard(target, type) {
  const bit = BITS.get(type);
  if (!bit || !(target instanceof EventTarget)) return;
  if (target instanceof Node && Object.keys(target).some((key) => key.startsWith("_reactListening"))) {
    if (type === "click") {
      reactNodes.observe(target.isConnected ? target.getRootNode() : document, {
        childList: true,
        subtree: true,
      });
      const root = /** @type {PageNode} */ (target);
      setTimeout(() => root.querySelectorAll?.("*").forEach(pointAtReactHandlers), 1000); // drawn by the server
    }
  } else if (target instanceof Element || (bit & WHOLE_PAGE && (target === window || target === document))) {
    pointAt(target, "gazebrowser-listens", bit);
  }
}

/**
 * @template {Function} Original
 * @param {Original} original
 * @param {(first: any) => string} typeOf
 * @returns {Original}
 */
function watched(original, typeOf) {
  return new Proxy(original, {
    apply(target, element, args) {
      heard(element ?? window, typeOf(args[0]));
      return Reflect.apply(target, element, args);
    },
  });
}

EventTarget.prototype.addEventListener = watched(EventTarget.prototype.addEventListener, (type) => type);

for (const { prototype } of [HTMLElement, SVGElement]) {
  for (const type of BITS.keys()) {
    const property = Object.getOwnPropertyDescriptor(prototype, `on${type}`);
    if (!property?.set) continue;
    const set = watched(property.set, (handler) => handler && type);
    Object.defineProperty(prototype, `on${type}`, { ...property, set });
  }
}

// The native picker is a window of its own, which only a mouse can close.
for (const { prototype } of [HTMLInputElement, HTMLSelectElement]) {
  prototype.showPicker = new Proxy(prototype.showPicker, {
    apply(target, element) {
      if (element.type === "file" || !element.isConnected) Reflect.apply(target, element, []);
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
