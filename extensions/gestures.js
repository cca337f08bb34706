// What an element shows that it wants: a click, a double click, a right click, a hover or a drag.

const { hears, hasListenersForAll } = helper.listening;
const DRAGGABLE =
  "[draggable=true]:not(a, img), [aria-roledescription^=sortable i], [aria-roledescription^=draggable i], " +
  "[aria-grabbed], .ui-sortable-handle, .ui-draggable-handle, [data-rfd-drag-handle-draggable-id]";
const CONTROLS = "a[href], button, input, select, [role=button], [role^=menuitem], [role=slider], [onclick]";
const REVEALING = ["display", "visibility", "opacity", "max-height", "left"];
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
 * @param {PageElement} element
 * @param {Sight} sight
 */
function wantsHover(element, sight) {
  sight.hoverTriggers ??= `:is(${[...new Set(Array.from(document.styleSheets).flatMap(triggersOf))].join()})`;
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
  hiddenControls,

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
