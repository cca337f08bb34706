// Ties each frame's helper to its element in the parent. Only a random id crosses origins.

const GRID_PX = 40;
const MOST_PROBES = 7;
const framesByWindow = new WeakMap();
const { overlap, toJson } = helper.boxes;

helper.listen("message", (event) => {
  const { gazeBrowserFrame: id, gazeBrowserAsk: asked } = event.data ?? {};
  if (typeof id !== "string" && asked !== true) return;
  event.stopImmediatePropagation();
  if (asked) {
    helper.frames.announce();
  } else if (event.source && framesByWindow.get(event.source) !== id) {
    framesByWindow.set(event.source, id);
    helper.hooks.changed.notify();
  }
});

/**
 * Where the frame's own viewport lies in ours: [x, y, scale].
 * @param {PageElement} element
 */
function placement(element) {
  const box = element.getBoundingClientRect();
  const scale = element.offsetWidth ? box.width / element.offsetWidth : 1;
  const style = getComputedStyle(element);
  return [
    box.left + (element.clientLeft + parseFloat(style.paddingLeft)) * scale,
    box.top + (element.clientTop + parseFloat(style.paddingTop)) * scale,
    scale,
  ];
}

/**
 * What lies on top of the frame, as far as a grid of probes finds it. Null if it is wholly covered.
 * @param {PageElement} element
 * @param {Box} box
 */
function covers(element, box) {
  /** @param {number} length */
  const count = (length) => Math.min(MOST_PROBES, Math.ceil(length / GRID_PX));
  const columns = count(box.right - box.left);
  const rows = count(box.bottom - box.top);
  const above = new Set();
  let open = false;
  for (let cell = 0; cell < columns * rows; cell++) {
    const hit = helper.dom.elementAt(
      box.left + (((cell % columns) + 0.5) / columns) * (box.right - box.left),
      box.top + ((Math.floor(cell / columns) + 0.5) / rows) * (box.bottom - box.top),
    );
    if (hit === element) open = true;
    else if (hit && !helper.dom.contains(hit, element)) above.add(hit);
  }
  if (!open) return null;
  return Array.from(above, (hit) => overlap(hit.getBoundingClientRect(), box))
    .filter(Boolean)
    .map(toJson);
}

helper.frames = {
  announce() {
    if (window !== window.top) window.parent.postMessage({ gazeBrowserFrame: helper.frameId }, "*");
  },

  /** @param {PageElement} element */
  of(element) {
    return {
      id: helper.dom.idOf(element),
      frame: (element.contentWindow && framesByWindow.get(element.contentWindow)) ?? null,
      place: placement(element),
    };
  },

  /**
   * @param {PageElement} element
   * @param {Sight} sight
   * @param {boolean} mayBeCovered
   */
  describe(element, sight, mayBeCovered) {
    const [box] = sight.boxes(element);
    if (!box || !element.contentWindow) return null;
    const frame = framesByWindow.get(element.contentWindow);
    if (!frame) element.contentWindow.postMessage({ gazeBrowserAsk: true }, "*");
    const above = mayBeCovered ? covers(element, box) : [];
    return (
      above && {
        id: helper.dom.idOf(element),
        frame,
        label: helper.nameOf(element),
        place: placement(element),
        box: toJson(box),
        covers: above,
      }
    );
  },
};

/**
 * A point of a child frame in our viewport, if a click there would reach that frame.
 * @param {number} id
 * @param {number} x
 * @param {number} y
 */
helper.calls.throughFrame = (id, x, y) => {
  const element = helper.dom.byId(id);
  if (!element) return null;
  const [left, top, scale] = placement(element);
  const point = [left + x * scale, top + y * scale];
  return helper.dom.elementAt(point[0], point[1]) === element ? point : null;
};
