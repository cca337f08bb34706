// What an element shows that it wants: a click, a double click, a right click, a hover, a drag, a hold or a swipe.

const { hears, hasListenersForAll } = helper.listening;
const DRAGGABLE =
  "[draggable=true]:not(a, img), [aria-roledescription^=sortable i], [aria-roledescription^=draggable i], " +
  "[aria-grabbed], [class*=able-handle], [class*=drag-handle]";
const CONTROLS = "a[href], button, input, select, [role=button], [role^=menuitem], [role=slider], [onclick]";
const REVEALING = ["display", "visibility", "opacity", "max-height", "left", "position"];
const HOLD = new RegExp(helper.words.hold, "i");
const ROWS = "li, tr, article, [role=row], [role=listitem], [role=article]";
const MOST_ROW_BUTTONS = 8;
const hiders = new WeakSet(); // they stay targets while their controls show
const triggersBySheet = new WeakMap();

/**
 * From a rule such as "li:hover > ul { display: block }", the "li".
 * @param {CSSRuleList} rules
 * @returns {Generator<string>}
 */
function* hoverTriggers(rules) {
  for (const rule of /** @type {Iterable<CSSStyleRule>} */ (rules)) {
    if (!rule.selectorText && rule instanceof CSSGroupingRule) yield* hoverTriggers(rule.cssRules);
    if (
      !rule.selectorText?.includes(":hover") ||
      !REVEALING.some((name) => rule.style.getPropertyValue(name))
    )
      continue;
    for (const selector of rule.selectorText.split(/,(?![^(]*\))/)) {
      const trigger =
        selector.match(/^([^(]*[^\s(]):hover\S*\s+\S/)?.[1] ??
        selector.match(/:(?:is|where)\(([^()]+):hover \*\)/)?.[1];
      if (trigger) yield trigger;
    }
  }
}

/** @param {CSSStyleSheet} sheet */
function triggersOf(sheet) {
  try {
    const count = sheet.cssRules.length;
    if (triggersBySheet.get(sheet)?.count !== count)
      triggersBySheet.set(sheet, { count, all: [...hoverTriggers(sheet.cssRules)] });
    return triggersBySheet.get(sheet).all;
  } catch {
    return []; // another origin's sheet
  }
}

/** @param {PageElement} element */
function hiddenControls(element) {
  const controls = Array.prototype.slice.call(element.querySelectorAll(CONTROLS), 0, 40);
  return controls.filter((control) => control.localName !== "input" && !helper.isShown(control));
}

/**
 * Whether it is as wide and as flat as a row of a list.
 * @param {PageElement} element
 */
function hasRowShape(element) {
  const { width, height } = element.getBoundingClientRect();
  return width >= 180 && height >= 18 && height <= 320 && width > 2 * height;
}

/**
 * Whether a row keeps room for buttons that do not show. The rule that shows them may be out of our sight.
 * @param {PageElement} row
 */
function hasFadedButtons(row) {
  if (!hasRowShape(row)) return false;
  const box = row.getBoundingClientRect();
  /** @param {PageElement} control */
  const liesInRow = (control) => {
    const own = control.getBoundingClientRect();
    return own.width >= 12 && own.top >= box.top - 2 && own.bottom <= box.bottom + 2 && own.left >= box.left;
  };
  const hidden = hiddenControls(row);
  return (
    hidden.length > 0 && hidden.length <= MOST_ROW_BUTTONS && hidden.every(liesInRow) && helper.isShown(row)
  );
}

/**
 * Whether it acts on a press and on its release apart, or says that it must be held.
 * @param {PageElement} element
 */
function wantsHold(element) {
  if (!hears(element, "press")) return false;
  const { width, height } = element.getBoundingClientRect();
  if (width > 400 || height > 200) return false;
  if (HOLD.test(`${element.textContent.slice(0, 80)} ${element.ariaLabel} ${element.title}`)) return true;
  const isButton = helper.kinds.declared(element) === "button";
  return (
    isButton && hears(element, "release") && !hears(element, "wholeClick", "move") && !element.closest("form")
  );
}

/**
 * Whether it is a row or a card that follows a pointer or a finger sideways.
 * @param {PageElement} element
 * @param {Sight} sight
 */
function wantsSwipe(element, sight) {
  if (!hears(element, "press", "swipe") || helper.kinds.native(element) || !hasRowShape(element))
    return false;
  if (helper.kinds.isSlider(element) || element.querySelector("[role=slider], [type=range]")) return false;
  const leavesOnlyScrolling = sight.style(element).touchAction.startsWith("pan-y");
  return (leavesOnlyScrolling || hears(element, "swipe")) && element.textContent.trim() !== "";
}

/**
 * @param {PageElement} element
 * @param {Sight} sight
 */
function wantsHover(element, sight) {
  sight.hoverTriggers ??= `:is(${[...new Set(Array.from(document.styleSheets).flatMap(triggersOf))].join()})`;
  if (element.matches(ROWS) && hasFadedButtons(element)) return true;
  if (hears(element, "enter", "move")) {
    if (hiddenControls(element).length) hiders.add(element);
    if (hiders.has(element)) return true;
  }
  // A menu in a sheet that we may not read has this shape.
  const isMenu =
    element.localName === "li" &&
    element.lastElementChild?.localName === "ul" &&
    sight.style(element.lastElementChild).position === "absolute";
  if (!isMenu && !element.matches(sight.hoverTriggers)) return false;
  const next = element.nextElementSibling;
  return (
    hiddenControls(element).length > 0 ||
    Boolean(next && !helper.isShown(next) && hiddenControls(next).length)
  );
}

/**
 * @param {PageElement} element
 * @param {Sight} sight
 */
function wantsDrag(element, sight) {
  if (element.matches(DRAGGABLE)) return true;
  const parent = helper.dom.parent(element);
  if (!parent || helper.scrolling.pans(element, sight)) return false;
  const { cursor } = sight.style(element);
  if ((cursor === "grab" || cursor === "move") && sight.style(parent).cursor !== cursor) return true;
  // Some libraries mark an item only once it is pressed. Its list listens for both ends of the drag.
  return (
    hasListenersForAll(parent, "press", "drop") &&
    parent.childElementCount > 1 &&
    (element.nextElementSibling ?? element.previousElementSibling)?.localName === element.localName
  );
}

helper.gestures = {
  CONTROLS,
  hiddenControls,

  /**
   * Whether it is a row that shows buttons of its own to a pointer. A menu that drops down is no such row.
   * @param {PageElement} element
   * @param {Sight} sight
   */
  hidesButtons(element, sight) {
    if (!hasRowShape(element) || element.closest("nav, [role=menu], [role=menubar], [role=listbox]"))
      return false;
    const neighbour = element.nextElementSibling ?? element.previousElementSibling;
    if (!element.matches(ROWS) && neighbour?.localName !== element.localName) return false;
    if (element.querySelector("video") || sight.style(element).display === "inline") return false;
    const hidden = hiddenControls(element);
    if (!hidden.length) return hears(element, "enter"); // it may make them when the pointer arrives
    /** @param {PageElement} control */
    const isInMenu = (control) => element.contains(control.closest("ul, [role=menu]"));
    const own = hidden.filter((control) => !isInMenu(control));
    return own.length > 0 && own.length <= MOST_ROW_BUTTONS && wantsHover(element, sight);
  },

  /**
   * What it wants beside a click, the likeliest first.
   * @param {PageElement} element
   * @param {Sight} sight
   */
  wanted(element, sight) {
    const wanted = [];
    if (hears(element, "double")) wanted.push("double_click");
    if (wantsDrag(element, sight)) wanted.push("drag");
    if (hears(element, "context")) wanted.push("right_click");
    if (wantsHover(element, sight)) wanted.push("hover");
    if (wantsHold(element)) wanted.push("hold");
    if (!wanted.includes("drag") && wantsSwipe(element, sight)) wanted.push("swipe");
    return wanted;
  },

  /**
   * A list or a grid often listens for all of its items.
   * @param {PageElement} element
   */
  inherited(element) {
    /** @param {"double" | "context"} name */
    const above = (name) =>
      helper.dom.closest(element, (node) => node !== document.body && hears(node, name));
    const edits = element.matches("[role=gridcell]") && !element.closest("[aria-readonly=true]");
    return [(edits || above("double")) && "double_click", above("context") && "right_click"].filter(Boolean);
  },
};
