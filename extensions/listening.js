// Which pointer events the page listens for on each element, as listeners.js and the markup tell it.

// As listeners.js sends them.
const BITS = {
  click: 1, // or a release
  press: 2,
  double: 4,
  context: 8,
  enter: 16,
  move: 32,
  wheel: 64,
  drop: 128,
  swipe: 256,
  wholeClick: 512,
  release: 1024,
  place: 2048, // a listener for clicks or presses reads where they happen
};
const ATTRIBUTES = Object.entries({
  ondblclick: BITS.double,
  onmouseup: BITS.release,
  onpointerup: BITS.release,
  onpointerdown: BITS.press,
  onmousedown: BITS.press,
  oncontextmenu: BITS.context,
  onmouseover: BITS.enter,
  onmouseenter: BITS.enter,
  onmousemove: BITS.move,
  onwheel: BITS.wheel,
  ondragover: BITS.drop,
  ondrop: BITS.drop,
});
const HAS_ATTRIBUTE = ATTRIBUTES.map(([name]) => `[${name}]`).join();

/** @typedef {keyof typeof BITS} Gesture */

/** @type {WeakMap<EventTarget, number>} */
const bitsByTarget = new WeakMap();

helper.listen("gazebrowser-listens", (event) => {
  event.stopImmediatePropagation();
  const target = event.relatedTarget ?? event.composedPath()[0];
  const before = bitsByTarget.get(target) ?? 0;
  bitsByTarget.set(target, event.detail && before | event.detail); // 0 takes back all that was told
  if (event.detail & ~before) helper.hooks.changed.notify();
});

/** @param {Gesture[]} gestures */
const maskOf = (gestures) => gestures.reduce((mask, gesture) => mask | BITS[gesture], 0);

/** @param {Element | Window} target */
function bitsOf(target) {
  const bits = bitsByTarget.get(target) ?? 0;
  const element = /** @type {Element} */ (target);
  if (!element.matches?.(HAS_ATTRIBUTE)) return bits;
  return ATTRIBUTES.reduce((all, [name, bit]) => (element.hasAttribute(name) ? all | bit : all), bits);
}

helper.listening = {
  /**
   * Whether a listener or an attribute handles any of the gestures.
   * @param {Element | Window} target
   * @param {Gesture[]} gestures
   */
  hears: (target, ...gestures) => Boolean(bitsOf(target) & maskOf(gestures)),

  /**
   * Whether a script has added listeners for all of the gestures.
   * @param {Element} element
   * @param {Gesture[]} gestures
   */
  hasListenersForAll(element, ...gestures) {
    const mask = maskOf(gestures);
    return ((bitsByTarget.get(element) ?? 0) & mask) === mask;
  },
};
