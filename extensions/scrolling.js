// Which boxes scroll, and scrolling them.

const SMALLEST_BOX_PX = 48;
const GRABS = new Set(["grab", "move", "all-scroll"]);
const MAP = /(^|[^a-z])map([^a-z]|$)/i;
const CAROUSEL = /carousel|slide(r|s|show)?([^a-z]|$)/i;
/** @type {Record<string, string[] | undefined>} */
const PAN_WAYS = { map: ["up", "down", "left", "right"], carousel: ["left", "right"] };
let hasSlides = false; // kept, since the last slide has nothing below it
/** @param {string} overflow */
const scrolls = (overflow) => overflow === "auto" || overflow === "scroll";

/**
 * @param {PageElement} element
 * @param {boolean} vertical
 * @param {boolean} horizontal
 * @param {boolean} rightToLeft
 */
function ways(element, vertical, horizontal, rightToLeft) {
  const found = [];
  const spareDown = element.scrollHeight - element.clientHeight;
  const spareAcross = element.scrollWidth - element.clientWidth;
  if (vertical && spareDown > 4) {
    // A reversed column, as in a chat, counts upward from zero.
    const reversed = element.scrollTop < 0 || getComputedStyle(element).flexDirection === "column-reverse";
    const fromTop = element.scrollTop + (reversed ? spareDown : 0);
    if (fromTop > 1) found.push("up");
    if (fromTop < spareDown - 1) found.push("down");
  }
  if (horizontal && spareAcross > 4) {
    const fromLeft = element.scrollLeft + (rightToLeft ? spareAcross : 0);
    if (fromLeft > 1) found.push("left");
    if (fromLeft < spareAcross - 1) found.push("right");
  }
  return found;
}

/**
 * The element whose overflow the viewport takes over.
 * @param {Sight} sight
 */
function viewportSource(sight) {
  const root = document.documentElement;
  return sight.style(root).overflow === "visible" && document.body ? document.body : root;
}

/** @param {CSSStyleDeclaration} style */
const snaps = (style) => style.scrollSnapType.includes("mandatory");
/** @param {CSSStyleDeclaration} style */
const clips = (style) => style.overflowX !== "visible" || style.overflowY !== "visible";

/**
 * The ways in which a box that hides its overflow has more, however it moves its content.
 * @param {PageElement} element
 */
function wheelWays(element) {
  if (element.localName === "canvas") return ["up", "down"];
  const box = element.getBoundingClientRect();
  const inner = element.firstElementChild?.getBoundingClientRect();
  const found = ways(element, true, true, false);
  if (inner && inner.top < box.top - 4 && !found.includes("up")) found.unshift("up");
  return found;
}

/** @param {PageElement | null | undefined} element */
const namesOf = (element) =>
  element
    ? `${element.getAttribute("class")} ${element.id} ${element.ariaRoleDescription} ${element.ariaLabel}`
    : "";

/**
 * Whether it zooms by the wheel and by buttons for plus and minus, and its cursor does not draw.
 * @param {PageElement} element
 * @param {CSSStyleDeclaration} style
 */
function zoomsLikeMap(element, style) {
  if (!helper.listening.hears(element, "wheel") || style.cursor !== "auto") return false;
  const buttons = Array.prototype.slice.call(element.querySelectorAll("button"), 0, 8);
  return /\+[-−–]/.test(buttons.map((button) => button.textContent.trim()).join(""));
}

/**
 * "map" or "carousel" for a large surface that is moved by dragging. Never a drawing pad, where a drag would draw.
 * @param {PageElement} element
 * @param {Sight} sight
 */
function pans(element, sight) {
  if (element.clientWidth < 200 || element.clientHeight < 100) return null;
  const style = sight.style(element);
  if (
    (!clips(style) && element.localName !== "canvas") ||
    element.draggable ||
    scrolls(style.overflowX) ||
    scrolls(style.overflowY)
  )
    return null;
  const names = namesOf(element);
  const track = element.firstElementChild;
  const namesSlides = CAROUSEL.test([element, track, track?.firstElementChild].map(namesOf).join());
  const parent = element.parentElement;
  const fillsParent =
    parent?.clientWidth === element.clientWidth && parent.clientHeight === element.clientHeight;
  const namesMap =
    MAP.test(names) || (fillsParent && MAP.test(namesOf(parent))) || zoomsLikeMap(element, style);
  const parts = [element, element.firstElementChild].filter(Boolean);
  const listens = [...parts, element.parentElement].some(
    (one) => one && helper.listening.hears(one, "press"),
  );
  const grabs = parts.some((one) => GRABS.has(sight.style(one).cursor));
  const wide =
    element.scrollWidth > element.clientWidth + 40 ||
    (element.firstElementChild?.getBoundingClientRect().left ?? Infinity) <
      element.getBoundingClientRect().left - 40;
  if (
    listens &&
    wide &&
    !namesMap &&
    (namesSlides ||
      ((grabs || helper.listening.hears(element, "swipe")) &&
        element.scrollHeight <= element.clientHeight + 4))
  )
    return "carousel";
  return listens && (grabs || namesMap) && !namesSlides ? "map" : null;
}

helper.scrolling = {
  pans,

  /**
   * The ways in which the page itself moves, and by what.
   * @param {Sight} sight
   */
  page(sight) {
    const scroller = document.scrollingElement;
    if (!scroller) return { ways: [] };
    const { overflowX, overflowY } = sight.style(viewportSource(sight));
    /** @param {string} overflow */
    const free = (overflow) => overflow !== "hidden" && overflow !== "clip";
    const rightToLeft = sight.style(document.body ?? document.documentElement).direction === "rtl";
    const open = ways(scroller, free(overflowY), free(overflowX), rightToLeft);
    if (open.length)
      return { ways: open, by: snaps(sight.style(document.documentElement)) ? "stops" : "script" };
    // Slides that follow the wheel.
    hasSlides ||=
      scroller.scrollHeight > 1.5 * innerHeight || document.body?.scrollHeight > 1.5 * innerHeight;
    const wheeled =
      hasSlides &&
      [window, document.documentElement, document.body].some(
        (one) => one && helper.listening.hears(one, "wheel"),
      );
    return wheeled ? { ways: ["up", "down"], by: "notches" } : { ways: [] };
  },

  /**
   * What moves a box: "script", "stops", "wheel", "map" or "carousel". Null if nothing does.
   * @param {PageElement} element
   * @param {Sight} sight
   */
  sortOf(element, sight) {
    const style = sight.style(element);
    if (
      (!clips(style) && element.localName !== "canvas") ||
      element.matches("html, select, input") ||
      element === viewportSource(sight)
    )
      return null;
    if (scrolls(style.overflowX) || scrolls(style.overflowY)) return snaps(style) ? "stops" : "script";
    const wheeled = [element, element.parentElement].some(
      (one) => one && one !== document.body && helper.listening.hears(one, "wheel"),
    );
    return pans(element, sight) ?? (wheeled ? "wheel" : null);
  },

  /**
   * @param {PageElement} element
   * @param {string} by
   * @param {Sight} sight
   */
  describe(element, by, sight) {
    if (element.clientHeight < SMALLEST_BOX_PX || element.clientWidth < SMALLEST_BOX_PX) return null;
    const { overflowX, overflowY, direction } = sight.style(element);
    const open =
      PAN_WAYS[by] ??
      (by === "wheel"
        ? wheelWays(element)
        : ways(element, scrolls(overflowY), scrolls(overflowX), direction === "rtl"));
    const boxes = open.length ? sight.boxes(element).slice(0, 1) : [];
    if (!sight.reachable(boxes, (hit) => helper.dom.contains(element, hit))) return null;
    return {
      id: helper.dom.idOf(element),
      kind: "scroll",
      ways: open,
      by,
      inPopup: helper.popups.holds(element) || undefined,
      boxes: boxes.map(helper.boxes.toJson),
      label: element.matches("textarea, [contenteditable]")
        ? ""
        : (element.getAttribute("aria-label")?.slice(0, 120) ?? ""),
    };
  },
};

/**
 * Id 0 is the frame itself. With `oneStop`, a snapping box goes to its next stop and no further.
 * @param {number} id
 * @param {number} left
 * @param {number} top
 * @param {boolean} oneStop
 */
helper.calls.scroll = (id, left, top, oneStop) => {
  const box = id ? helper.dom.byId(id) : document.scrollingElement;
  if (!box) return;
  /**
   * @param {number} x
   * @param {number} y
   */
  const by = (x, y) => (id ? box : window).scrollBy({ left: x, top: y, behavior: "instant" });
  const from = box.scrollLeft + box.scrollTop;
  if (oneStop) by(2 * Math.sign(left), 2 * Math.sign(top));
  // Inside a stop that is larger than the box, it scrolls freely.
  if (!oneStop || Math.abs(box.scrollLeft + box.scrollTop - from) < 20) by(left, top);
  helper.popups.expect(0);
  helper.hooks.scrolled.notify(id ? box : document); // the event would come only with the next frame
};
