// The menus, dialogs and lists that are open over the page, and ways to close them.

const DECLARED = "dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true], :popover-open";
const EXPANDED = "[aria-expanded=true]:is([aria-haspopup]:not([aria-haspopup=false]), [role=combobox])";
const NO_POPUP = "[role=tooltip], [role=status], [role=alert], [role=progressbar]";
const ITEM_ROLES = /^(option|menuitem)/;
const CLOSES = new RegExp(`^(×|✕|✖|x|${helper.words.close})$`, "i");
// A layer that shows this soon after input answers it. Suggestions wait for a pause, and for their server.
const ANSWER_MS = { pointerdown: 1500, keydown: 4000 };
const TOOLBAR_PX = 34; // a lower layer is a row of icons, which covers nothing
const MARGIN_PX = 24;
const { area } = helper.boxes;
/** @type {Map<PageElement, boolean>} */
let layers = new Map(); // each floating element that shows, and whether it answered our input
let expectedUntil = 0;
/** @type {PageElement[]} */
let open = [];
/** @type {PageElement | null} */
let closing = null;
const stubborn = new WeakSet();

for (const type of /** @type {const} */ (["pointerdown", "keydown"]))
  helper.listen(type, (event) => event.isTrusted && helper.popups.expect(ANSWER_MS[type]));

const viewportArea = () => innerWidth * innerHeight;

/**
 * @param {PageElement | null | undefined} element
 * @param {Sight} sight
 */
const isPlaced = (element, sight) => !!element && sight.style(element).position === "absolute";

/** @param {PageElement} element */
function isOpen(element) {
  if (!element.isConnected) return false;
  if (element.matches("[aria-expanded]") && !layers.has(element)) return element.matches(EXPANDED);
  const box = element.getBoundingClientRect();
  return helper.isShown(element) && box.left < innerWidth && box.top < innerHeight && box.bottom > 0;
}

/**
 * @param {PageElement} layer
 * @param {Target[]} targets
 */
function isPopup(layer, targets) {
  if (layer.closest(NO_POPUP) || layer.matches(":has(> [role=alert], > [role=status])")) return false;
  const covers =
    area(layer.getBoundingClientRect()) > 0.8 * viewportArea() &&
    helper.dom.contains(layer, helper.dom.elementAt(innerWidth / 2, innerHeight / 2));
  return (
    covers ||
    helper.dom
      .inside(layer, 200)
      .some((one) => one.localName === "li" || ITEM_ROLES.test(helper.aria.role(one))) ||
    (layer.getBoundingClientRect().height > TOOLBAR_PX &&
      targets.some(({ element }) => element !== layer && helper.dom.contains(layer, element)))
  );
}

helper.popups = {
  open: () => open.filter((popup) => isOpen(popup) && (layers.has(popup) || popup.matches(DECLARED))),

  /**
   * "declared" if markup says that it is or has a popup, "layer" if it floats over the page.
   * @param {PageElement} element
   * @param {Sight} sight
   */
  sortOf(element, sight) {
    if (element.matches(`${DECLARED}, ${EXPANDED}`)) return "declared";
    const { position, zIndex } = sight.style(element);
    if (position !== "fixed" && position !== "absolute") return null;
    // An app that places all of its panels itself gives them low numbers.
    const raised =
      Number(zIndex) > (isPlaced(element.offsetParent, sight) ? 9 : 0) ||
      element.parentElement === document.body ||
      element.matches("[role=menu], [role=listbox], ul");
    return position === "fixed" || raised ? "layer" : null;
  },

  /**
   * Takes the candidates that are in view. True if something is open.
   * @param {{ element: PageElement, box: Box, sort: string }[]} candidates
   * @param {Target[]} targets
   * @param {boolean} onlyScrolled
   */
  update(candidates, targets, onlyScrolled) {
    const answers = !onlyScrolled && performance.now() < expectedUntil;
    const shown = candidates.filter(({ element, box }) => area(box) > 600 && helper.isShown(element));
    const floating = shown.filter(({ element }) => !element.matches(EXPANDED));
    layers = new Map(floating.map(({ element }) => [element, layers.get(element) ?? answers]));
    open = shown
      .filter(
        ({ element, sort }) =>
          !stubborn.has(element) &&
          (sort === "declared" || (layers.get(element) && isPopup(element, targets))),
      )
      .map(({ element }) => element);
    return open.length > 0;
  },

  /** @param {number} milliseconds */
  expect(milliseconds) {
    expectedUntil = performance.now() + milliseconds;
  },

  /** @param {PageElement} element */
  holds: (element) => open.some((popup) => helper.dom.contains(popup, element)),

  /** Of those that leave most of the page free. */
  boxes: () =>
    open
      .map((popup) => popup.getBoundingClientRect())
      .filter((box) => area(box) < 0.6 * viewportArea())
      .map(helper.boxes.toJson),
};

/**
 * @param {number} x
 * @param {number} y
 */
function isBare(x, y) {
  const hit = helper.dom.elementAt(x, y);
  if (!hit || hit.matches("iframe, frame, canvas, video")) return false;
  if (helper.dom.contains(closing, hit) && area(hit.getBoundingClientRect()) < 0.6 * viewportArea())
    return false;
  const controls = new Set(helper.targets.offered().map(({ element }) => element));
  return !helper.dom.closest(
    hit,
    (node) => controls.has(node) || helper.kinds.declared(node) || node.localName === "label",
  );
}

helper.calls.beginDismissing = () => {
  const all = helper.popups.open();
  closing = all.at(-1) ?? open.at(-1) ?? null;
  return closing !== null;
};

/** "closed", "open", or "moving" while it fades. */
helper.calls.dismissal = () => {
  if (!closing || !isOpen(closing)) return "closed";
  /** @param {Animation} animation */
  const ends = (animation) =>
    animation.playState === "running" && animation.effect?.getTiming().iterations !== Infinity;
  return document.getAnimations().some(ends) ? "moving" : "open";
};

/** A point beside it where a click hits no control. The nearer, the less likely it closes something else too. */
helper.calls.pointBeside = () => {
  if (!closing) return null;
  const { left, top, right, bottom } = closing.getBoundingClientRect();
  const xs = [0.02, 0.98, 0.25, 0.75, 0.5].map((x) => x * innerWidth);
  const ys = [0.98, 0.02, 0.5, 0.75, 0.25].map((y) => y * innerHeight);
  const points = [
    [right + MARGIN_PX, (top + bottom) / 2],
    [left - MARGIN_PX, (top + bottom) / 2],
    [(left + right) / 2, bottom + MARGIN_PX],
    ...ys.flatMap((y) => xs.map((x) => [x, y])),
  ];
  return points.find(([x, y]) => isBare(x, y)) ?? null;
};

/** Its own close button, or the button that opened it. Never one that agrees to anything. */
helper.calls.closingButton = () => {
  /** @param {Target} target */
  const closes = ({ element, label }) => CLOSES.test(label) && helper.dom.contains(closing, element);
  const button =
    helper.targets.offered().find(closes) ??
    helper.targets.offered().find(({ element }) => element.matches(EXPANDED));
  return button ? helper.dom.idOf(button.element) : null;
};

helper.calls.giveUpDismissing = () => {
  if (closing && !closing.matches(`${DECLARED}, ${EXPANDED}`)) stubborn.add(closing); // then it is a part of the page
  helper.hooks.changed.notify();
};
