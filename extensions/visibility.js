// Where an element really shows. Boxes are {left, top, right, bottom} in this frame's viewport.

const SMALLEST_PX = 3;
const PROBES = [
  [0.5, 0.5],
  [0.5, 0.17],
  [0.5, 0.83],
  [0.17, 0.5],
  [0.83, 0.5],
  [0.08, 0.1],
  [0.92, 0.1],
  [0.08, 0.9],
  [0.92, 0.9],
];

/**
 * @param {Box} a
 * @param {Box} b
 * @returns {Box | null}
 */
function overlap(a, b) {
  const box = {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
  return box.right - box.left >= SMALLEST_PX && box.bottom - box.top >= SMALLEST_PX ? box : null;
}

/** @param {Box} box */
const area = (box) => (box.right - box.left) * (box.bottom - box.top);

/** @param {HTMLAreaElement} element */
function areaBox(element) {
  const image = /** @type {Document | ShadowRoot} */ (element.getRootNode()).querySelector(
    `img[usemap="#${CSS.escape(element.closest("map")?.name ?? "")}"]`,
  );
  if (!image) return [];
  const frame = image.getBoundingClientRect();
  let numbers = element.coords
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
  if (element.shape === "default" || numbers.length < 3) return [frame];
  if (element.shape.startsWith("circ")) {
    const [x, y, radius] = numbers;
    numbers = [x - radius, y - radius, x + radius, y + radius];
  }
  const xs = numbers.filter((_, index) => index % 2 === 0);
  const ys = numbers.filter((_, index) => index % 2 === 1);
  return [
    {
      left: frame.left + Math.min(...xs),
      top: frame.top + Math.min(...ys),
      right: frame.left + Math.max(...xs),
      bottom: frame.top + Math.max(...ys),
    },
  ];
}

/**
 * Whether the element has a size, is neither hidden nor transparent, and is not pushed off to the left.
 * @param {PageElement} element
 */
function isShown(element) {
  const box = element.getBoundingClientRect();
  return (
    box.width > 1 &&
    box.height > 1 &&
    box.right > 0 &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
  );
}

/** One look at the page. Styles and clips are remembered for its length. */
class Sight {
  constructor() {
    this.viewport = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    this.styles = new Map();
    this.clips = new Map();
    /** @type {string | undefined} The selector that gestures.js has worked out for this look. */
    this.hoverTriggers = undefined;
  }

  /**
   * @param {PageElement} element
   * @returns {CSSStyleDeclaration}
   */
  style(element) {
    if (!this.styles.has(element)) this.styles.set(element, getComputedStyle(element));
    return this.styles.get(element);
  }

  /**
   * The box outside which the element's ancestors hide it.
   * @param {PageElement} element
   * @returns {Box}
   */
  clipOf(element) {
    const { position } = this.style(element);
    if (position === "fixed") return this.viewport;
    let parent = helper.dom.parent(element);
    if (position === "absolute") {
      parent = helper.dom.closest(parent, (node) => {
        const style = this.style(node);
        return style.position !== "static" || style.transform !== "none";
      });
    }
    return parent ? this.clipInside(parent) : this.viewport;
  }

  /**
   * @param {PageElement} element
   * @returns {Box}
   */
  clipInside(element) {
    if (element === document.documentElement || element === document.body) return this.viewport;
    if (!this.clips.has(element)) {
      this.clips.set(element, this.viewport);
      const { overflowX, overflowY, display } = this.style(element);
      const clip = { ...this.clipOf(element) };
      if (
        (overflowX !== "visible" || overflowY !== "visible") &&
        display !== "inline" &&
        display !== "contents"
      ) {
        const box = element.getBoundingClientRect();
        if (overflowX !== "visible") {
          clip.left = Math.max(clip.left, box.left);
          clip.right = Math.min(clip.right, box.right);
        }
        if (overflowY !== "visible") {
          clip.top = Math.max(clip.top, box.top);
          clip.bottom = Math.min(clip.bottom, box.bottom);
        }
      }
      this.clips.set(element, clip);
    }
    return this.clips.get(element);
  }

  /** @param {PageElement} element */
  isDrawn(element) {
    if (element.localName === "area" || this.style(element).display === "contents") return true;
    if (element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return true;
    // Styled forms lay the real control, transparent, over a picture of it.
    return (
      element.matches("input, select") &&
      element.checkVisibility({ visibilityProperty: true }) &&
      Boolean(element.parentElement?.checkVisibility({ opacityProperty: true }))
    );
  }

  /**
   * The unclipped pieces of the element, largest first: one for each line of a link that wraps.
   * @param {PageElement} element
   * @param {number} [depth]
   * @returns {Box[]}
   */
  boxes(element, depth = 0) {
    if (!this.isDrawn(element)) return [];
    const isArea = element.localName === "area";
    const clip = isArea ? this.viewport : this.clipOf(element);
    const boxes = Array.from(
      isArea ? areaBox(/** @type {HTMLAreaElement} */ (element)) : element.getClientRects(),
      (box) => overlap(box, clip),
    );
    // A link around a picture or a floated box is itself only as high as a line, or empty.
    const thin = this.style(element).display === "inline" || !boxes.some(Boolean);
    if (thin && depth < 3 && element.childElementCount < 12) {
      for (const child of element.children) boxes.push(...this.boxes(child, depth + 1));
    }
    /** @type {Box[]} */
    const pieces = [];
    for (const box of boxes.filter(Boolean).sort((a, b) => area(b) - area(a))) {
      const repeated = pieces.some(
        (piece) => area(overlap(piece, box) ?? { left: 0, right: 0, top: 0, bottom: 0 }) > area(box) / 2,
      );
      if (!repeated && pieces.length < 6) pieces.push(box);
    }
    return pieces;
  }

  /**
   * `boxes` reordered and cut so that the middle of the first is a point that `accepts`; or null.
   * @param {Box[]} boxes
   * @param {(hit: PageElement) => boolean} accepts
   */
  reachable(boxes, accepts) {
    for (const box of boxes) {
      const width = box.right - box.left;
      const height = box.bottom - box.top;
      for (const [across, down] of PROBES) {
        const x = box.left + across * width;
        const y = box.top + down * height;
        const hit = helper.dom.elementAt(x, y);
        if (!hit || !accepts(hit)) continue;
        const dx = Math.min(across, 1 - across) * width;
        const dy = Math.min(down, 1 - down) * height;
        const cut = { left: x - dx, top: y - dy, right: x + dx, bottom: y + dy };
        return [cut, ...boxes.slice(boxes.indexOf(box) + 1)];
      }
    }
    return null;
  }
}

helper.Sight = Sight;
helper.isShown = isShown;
helper.boxes = {
  overlap,
  area,
  /** @param {Box} box */
  toJson: (box) =>
    [box.left, box.top, box.right - box.left, box.bottom - box.top].map((n) => Math.round(n * 10) / 10),
};
