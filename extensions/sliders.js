// Sliders and ratings. The browser's stepper sets them.

const { isSlider } = helper.kinds;
const RATING = /(^|[^a-z])(rating|rate|stars)([^a-z]|$)|Rating/;
const FILLED = /(^|[^a-z])(full|filled|active|checked|selected|on)([^a-z]|$)|Filled/;
const STAR_PX = 80;
const THUMB_PX = 16; // Chromium's own
const ratings = new WeakMap(); // each with its stars

/** @param {PageElement} element */
const classOf = (element) => element.getAttribute("class") ?? "";

/**
 * The handle of a slider is small. Its track is the first thing around it that is not.
 * @param {PageElement} element
 */
function trackOf(element) {
  const track =
    helper.dom.closest(element, (node) => Math.max(node.offsetWidth ?? 0, node.offsetHeight ?? 0) >= 80) ??
    element;
  return track.getBoundingClientRect();
}

/** @param {PageElement} element */
function readSlider(element) {
  const track = trackOf(element);
  const box = element.getBoundingClientRect();
  const upright = track.height > track.width;
  /**
   * @param {string | null} text
   * @param {number} usual
   */
  const number = (text, usual) => {
    const parsed = parseFloat(text ?? "");
    return Number.isFinite(parsed) ? parsed : usual;
  };
  const share = upright
    ? (track.bottom - (box.top + box.bottom) / 2) / track.height
    : ((box.left + box.right) / 2 - track.left) / track.width;
  const [middleX, middleY] = [(track.left + track.right) / 2, (track.top + track.bottom) / 2];
  const now = helper.aria.get(element, "ariaValueNow");
  return {
    low: number(helper.aria.get(element, "ariaValueMin"), 0),
    high: number(helper.aria.get(element, "ariaValueMax"), 100),
    // With no number of its own, it is given as a share of its track.
    value: number(now, Math.round(share * 100)),
    text:
      helper.aria.get(element, "ariaValueText")?.slice(0, 40) ??
      (now === null ? `${Math.round(share * 100)}%` : ""),
    ends: upright
      ? [
          [middleX, track.bottom - 1],
          [middleX, track.top + 1],
        ]
      : [
          [track.left + 1, middleY],
          [track.right - 1, middleY],
        ],
  };
}

/** @param {PageElement} range */
function readRange(range) {
  const low = parseFloat(range.min ?? "") || 0;
  const high = range.max ? parseFloat(range.max) : 100;
  const value = Number(range.valueAsNumber);
  const { left, right, top, bottom, width, height } = range.getBoundingClientRect();
  const share = (value - low) / (high - low || 1);
  const along = THUMB_PX / 2 + share * (width - THUMB_PX);
  const thumb = [
    getComputedStyle(range).direction === "rtl" ? right - along : left + along,
    (top + bottom) / 2,
  ];
  const isUnderPointer = width > 2 * height && helper.dom.elementAt(thumb[0], thumb[1]) === range;
  return {
    low,
    high,
    value,
    text: range.ariaValueText?.slice(0, 40) ?? "",
    thumb: isUnderPointer ? thumb : undefined,
  };
}

/** @param {PageElement} element */
function read(element) {
  if (ratings.has(element)) return readRating(ratings.get(element));
  return element.type === "range" ? readRange(element) : readSlider(element);
}

/** @param {PageElement[]} stars */
function readRating(stars) {
  const controls = stars.map(helper.kinds.controlOf);
  /** @param {PageElement} one */
  const isChecked = (one) => one.checked || one.ariaChecked === "true";
  /** @param {PageElement} star */
  const isFilled = (star) =>
    (star.textContent.includes("★") && !stars.every((one) => one.textContent.includes("★"))) ||
    [star, star.parentElement, star.firstElementChild].some((one) => one && FILLED.test(classOf(one)));
  const value = controls.findLastIndex(controls.some(isChecked) ? isChecked : isFilled) + 1;
  return {
    low: 0,
    high: stars.length,
    value,
    text: `${value} / ${stars.length}`,
    stars: stars.map(helper.dom.idOf),
  };
}

/** @param {PageElement[]} elements */
function asStars(elements) {
  const placed = elements
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ box }) => box.width > 3);
  const inRow = placed.every(
    ({ box }) => box.width < STAR_PX && Math.abs(box.top - placed[0].box.top) < box.height,
  );
  return inRow && placed.length >= 3 && placed.length <= 20
    ? placed.sort((a, b) => a.box.right - b.box.right).map(({ element }) => element)
    : null;
}

/**
 * Buttons for "helpful", "share" and "report" also stand in a row inside a rating.
 * @param {PageElement[]} stars
 * @param {Found} found
 */
function areAlike(stars, found) {
  const controls = stars.map(helper.kinds.controlOf);
  if (controls.every((one) => one.type === "radio" || one.role === "radio")) return true;
  return (
    new Set(stars.map((star) => (found.get(star)?.label ?? "").replace(/[^\p{L}]/gu, "").slice(0, 3)))
      .size === 1
  );
}

/**
 * A component may take the keys for the handle that it holds.
 * @param {PageElement} handle
 */
function takesKeysFor(handle) {
  const focused = helper.dom.focused();
  return focused !== null && /** @type {PageNode} */ (handle.getRootNode()).host === focused;
}

helper.sliders = {
  /** @param {PageElement} element */
  isStepped: (element) =>
    isSlider(element) || ratings.has(element) || helper.kinds.controlOf(element).type === "range",

  /** @param {PageElement} element */
  mayBeRating(element) {
    const count = element.childElementCount;
    return (
      count >= 3 &&
      count <= 42 &&
      RATING.test(`${classOf(element)} ${element.id}`) &&
      !element.closest("a[href], button")
    );
  },

  /**
   * Makes one target of the stars of a rating that can be set.
   * @param {PageElement} element
   * @param {Found} found
   * @param {Sight} sight
   */
  join(element, found, sight) {
    if (isSlider(element) || element.querySelector("[role=slider]")) return;
    const inside = Array.from(found.keys()).filter(
      (one) => one !== element && helper.dom.contains(element, one),
    );
    const stars = inside.length
      ? asStars(inside)
      : found.has(element) && asStars(Array.from(element.children));
    const boxes = stars ? sight.boxes(element) : [];
    if (
      !stars ||
      !boxes.length ||
      !areAlike(stars, found) ||
      stars.some((star) => star.matches("a[href]:not([href^='#'])"))
    )
      return;
    for (const one of inside) found.delete(one);
    ratings.set(element, stars);
    const box = {
      ...boxes[0],
      right: Math.min(boxes[0].right, stars[stars.length - 1].getBoundingClientRect().right),
    };
    found.set(element, {
      element,
      kind: "select",
      boxes: [box],
      label: helper.names.ofGroup(element),
      action: "click",
    });
  },
};

/**
 * Its state after the page's next frame. With `focus`, keys will reach it.
 * @param {number} id
 * @param {boolean} focus
 */
helper.calls.slider = (id, focus) => {
  const element = helper.kinds.controlOf(helper.dom.byId(id));
  if (!element) return null;
  if (focus) element.focus?.({ preventScroll: true });
  return new Promise((resolve) =>
    helper.dom.afterFrame(() =>
      resolve({
        ...read(element),
        focused: helper.dom.contains(element, helper.dom.focused()) || takesKeysFor(element),
      }),
    ),
  );
};
