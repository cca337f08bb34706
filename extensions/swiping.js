// What a swipe needs beside the mouse.

const STEPS = 10;
let swiping = false;

/** @param {boolean} on */
helper.calls.setSwiping = (on) => {
  swiping = on;
};

// A mouse that swipes would also select words, start a native drag, and click where it is let go.
for (const type of /** @type {const} */ (["selectstart", "dragstart", "click"])) {
  helper.listenFirst(type, (event) => {
    if (!swiping || !event.isTrusted) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}

/**
 * Swipes through the middle of the element, for a page that listens only to fingers.
 * Qt can send a page no touch, so these events are a script's.
 * @param {number} id
 * @param {number} across
 * @param {number} down
 */
helper.calls.touchSwipe = async (id, across, down) => {
  const element = helper.dom.byId(id);
  if (!element) return false;
  const { left, top, width, height } = element.getBoundingClientRect();
  const x = left + width / 2 - across / 2;
  const y = top + height / 2 - down / 2;
  const hit = helper.dom.elementAt(x, y);
  const target = hit && helper.dom.contains(element, hit) ? hit : element;
  for (let step = 0; step <= STEPS + 1; step++) {
    const share = Math.min(step / STEPS, 1);
    const clientX = x + share * across;
    const clientY = y + share * down;
    const place = {
      clientX,
      clientY,
      screenX: clientX,
      screenY: clientY,
      pageX: clientX + scrollX,
      pageY: clientY + scrollY,
    };
    const changedTouches = [new Touch({ identifier: 1, target, ...place })];
    const isOver = step > STEPS;
    const touches = isOver ? [] : changedTouches;
    const type = step === 0 ? "touchstart" : "touchmove";
    const init = {
      bubbles: true,
      cancelable: true,
      composed: true,
      touches,
      targetTouches: touches,
      changedTouches,
    };
    target.dispatchEvent(new TouchEvent(isOver ? "touchend" : type, init));
    await new Promise((resolve) => setTimeout(resolve, 16));
  }
  return true;
};
