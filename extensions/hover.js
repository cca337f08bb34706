// Menus and controls that show while the pointer is over something.

const WAIT_MS = 350;
const MOST_ROWS = 80;
const { area } = helper.boxes;

/**
 * The hidden controls of the element's own corner of the page.
 * @param {PageElement} element
 */
function hiddenAround(element) {
  const own = area(element.getBoundingClientRect());
  let scope = element;
  for (let depth = 0; depth < 3; depth++) {
    const outer = helper.dom.parent(scope);
    if (!outer || area(outer.getBoundingClientRect()) > 6 * own + 4000) break;
    scope = outer;
  }
  const next = scope.nextElementSibling;
  return [scope, next && !helper.isShown(next) && next]
    .filter(Boolean)
    .flatMap(helper.gestures.hiddenControls);
}

// A row that shows its buttons stays listed, though it then hides nothing.
const rows = new WeakSet();

/**
 * The rows that show their buttons to a pointer.
 * @param {Target[]} _targets
 * @param {InView[]} visible
 */
helper.reporters.rows = (_targets, visible) => {
  const sight = new helper.Sight();
  const found = [];
  for (const { element, box, note } of visible) {
    if (found.length >= MOST_ROWS || box.right - box.left < 180 || element instanceof HTMLFormElement)
      continue;
    note.hidesButtons ??= rows.has(element) || helper.gestures.hidesButtons(element, sight);
    const [shown] = note.hidesButtons ? sight.boxes(element) : [];
    if (!shown) continue;
    rows.add(element);
    found.push(helper.boxes.toJson(shown));
  }
  return found;
};

helper.hover = {
  /**
   * Call it before the pointer arrives. It gives null, or a function to call after that, which finds out whether
   * a menu opened. Buttons that appear in the element's own row are no menu.
   * @param {PageElement} element
   */
  watchForMenu(element) {
    const hidden = hiddenAround(element);
    const closed = element.matches("a[href][aria-haspopup][aria-expanded=false]");
    if (!hidden.length && !closed) return null;
    const own = element.getBoundingClientRect();
    /** @param {PageElement} control */
    const isBeyond = (control) => {
      const { top, bottom } = control.getBoundingClientRect();
      return (
        helper.isShown(control) &&
        (top >= own.bottom - 2 || bottom <= own.top + 2 || control.closest("ul")?.contains(element) === false)
      );
    };
    return (/** @type {(opened: boolean) => void} */ then) => {
      const started = performance.now();
      const look = () => {
        if (hidden.some(isBeyond) || (closed && element.ariaExpanded === "true")) then(true);
        else if (performance.now() - started > WAIT_MS) then(false);
        else setTimeout(look, 25);
      };
      look();
    };
  },
};
