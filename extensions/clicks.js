// Checks a target at the moment of its click, and swallows the click if the page shifts even then.

/**
 * The press that is expected next.
 * @typedef {object} Guard
 * @property {number} number Which attempt it belongs to.
 * @property {number} id The element that may get it, or 0 if that lies in another frame.
 * @property {boolean} opensFields
 * @property {boolean} isOnGrid The press is for one cell of the element.
 * @property {number} until
 * @property {boolean} [pressed]
 * @property {boolean} [missed]
 * @property {boolean} [outlivedPress] The page's own answer to the press did not remove the element.
 * @property {boolean} [waiting] For a menu to open under the pointer.
 * @property {PageElement | null} [element]
 * @property {PageElement | null} [focused] What had the focus before the press.
 * @property {ReturnType<typeof helper.hover.watchForMenu>} [menuOpens]
 */

const GUARD_MS = 1000;
/** @type {Guard | null} */
let guard = null;

const guarded = () => (guard?.id ? helper.dom.byId(guard.id) : null);

/**
 * A page that redraws between press and release swallows the click, so the link or button that took the place gets it.
 * @param {Guard} press
 * @param {MouseEvent} release
 */
function clickSuccessor(press, release) {
  const successor = guarded();
  if (!press.outlivedPress || press.element?.isConnected || !successor?.matches("a[href], button")) return;
  if (helper.targets.reaches(helper.dom.targetOf(release), successor)) successor.click?.();
}

/** @param {MouseEvent} event */
function check(event) {
  if (!guard || !event.isTrusted) return;
  if (event.type === "pointerdown") {
    // The frame of the element waits longer for its press, as it may be busy.
    if (guard.pressed || event.timeStamp > guard.until + (guard.id ? 3 * GUARD_MS : 0)) {
      guard = null;
      return;
    }
    const element = guarded();
    Object.assign(guard, { pressed: true, element, focused: helper.dom.focused() });
    guard.missed = !element || !helper.targets.reaches(helper.dom.targetOf(event), element);
    if (element && !guard.missed) helper.actions.noteClick(element);
    const sheet = element && helper.surfaces.sheetUnder(element, event, guard.isOnGrid);
    const press = guard;
    setTimeout(() => (press.outlivedPress = Boolean(element?.isConnected)));
    helper.send("pressed", { missed: guard.missed, sheet });
  }
  if (guard.missed) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (event.type === "pointerup" && guard.element && guard.opensFields) {
    if (helper.kinds.declared(helper.kinds.controlOf(guard.element)) === "toggle")
      helper.outcomes.expectFlip(guard.element);
    helper.typing.afterClick(guard.element, guard.focused ?? null);
    clickSuccessor(guard, event);
  }
  if (event.type === "click" || event.type === "auxclick") guard = null;
}

// A click that has missed must not reach the other scripts either, which would open a picker or a player.
for (const type of /** @type {const} */ ([
  "pointerdown",
  "mousedown",
  "contextmenu",
  "pointerup",
  "mouseup",
  "click",
  "auxclick",
]))
  helper.listenFirst(type, check);

helper.listenFirst("pointermove", (event) => {
  const element = guard && !guard.pressed && event.isTrusted ? guarded() : null;
  if (!guard || !element || guard.waiting || !helper.targets.reaches(helper.dom.targetOf(event), element))
    return;
  const mine = guard;
  if (!mine.menuOpens) {
    helper.send("aimed", {});
    return;
  }
  mine.waiting = true;
  mine.menuOpens((opened) => {
    Object.assign(mine, { waiting: false, menuOpens: null });
    if (guard === mine) helper.send("aimed", { opened });
  });
});

/**
 * Sent to every frame, and again at each try: only this element of that frame may get the next press.
 * @param {string} frame
 * @param {number} id
 * @param {number} number
 * @param {string} action
 * @param {boolean} isOnGrid
 */
helper.calls.guard = (frame, id, number, action, isOnGrid) => {
  if (guard?.number !== number) {
    guard = {
      number,
      id: frame === helper.frameId ? id : 0,
      until: 0,
      isOnGrid,
      opensFields: action === "click" || action === "double_click",
    };
    const element = guarded();
    const mayBeMenu =
      action === "click" &&
      !isOnGrid &&
      element &&
      !/text|toggle/.test(helper.kinds.declared(helper.kinds.controlOf(element)) ?? "");
    if (mayBeMenu) guard.menuOpens = helper.hover.watchForMenu(element);
    helper.popups.expect(2 * GUARD_MS);
  }
  guard.until = performance.now() + GUARD_MS;
};

helper.calls.unguard = () => {
  guard = null;
};

/**
 * @param {PageElement} surface
 * @param {number[]} spot From the surface's corner.
 */
function locateOn(surface, [across, down]) {
  const { left, top } = surface.getBoundingClientRect();
  const point = [left + across, top + down];
  const hit = helper.dom.elementAt(point[0], point[1]);
  return hit && helper.targets.reaches(hit, surface) ? { label: "", href: "", point } : null;
}

/**
 * @param {number} id
 * @param {number[] | null} spot
 */
helper.calls.locate = (id, spot) => {
  const element = helper.dom.byId(id);
  if (element && spot) return locateOn(element, spot);
  const target = element && !helper.kinds.isDisabled(element) && helper.targets.describeNow(element);
  if (!target) return null;
  const [box] = target.boxes;
  return {
    label: target.label,
    href: typeof element.href === "string" ? element.href.slice(0, 500) : "",
    point: [(box.left + box.right) / 2, (box.top + box.bottom) / 2],
  };
};

// Qt drops these without a word.
globalThis.navigation?.addEventListener("navigate", ({ destination }) => {
  if (/^(mailto|tel|sms|callto|webcal|magnet|geo):/.test(destination.url))
    helper.send("declined", { what: "program" });
});
