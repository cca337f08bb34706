// What choosing a target does, and the further targets for whatever else it wants.

const MOST_SECONDS = 12; // more would crowd the page, so each then waits until its element was clicked
const MOST_PLAIN = 400;
const PICTURES = "img, svg, canvas, video";
let lastClicked = 0;
let offersAll = false;

/**
 * @param {PageElement} element
 * @param {string | null} sign
 * @param {string[]} wanted
 */
function takesClicks(element, sign, wanted) {
  if (helper.kinds.native(element) || helper.kinds.controlOf(element) !== element) return true;
  if (wanted.includes("swipe") && !helper.kinds.declared(element))
    return helper.listening.hears(element, "wholeClick") || sign === "marked";
  const heard = helper.listening.hears(element, "click") || sign === "marked";
  if (wanted.includes("drag")) return heard && !element.hasAttribute("aria-roledescription");
  return (
    heard ||
    Boolean(helper.kinds.declared(element)) ||
    (Boolean(sign) && !wanted.includes("double_click") && helper.listening.hears(element, "press"))
  );
}

helper.actions = {
  /** @param {PageElement} element */
  noteClick(element) {
    lastClicked = helper.dom.idOf(element);
    helper.hooks.changed.notify();
  },

  /**
   * The action of the target itself, and the others.
   * @param {PageElement} element
   * @param {string | null} sign
   * @param {string[]} wanted
   */
  of(element, sign, wanted) {
    if (!wanted.length) return { action: "click" };
    // A player takes clicks too, but they would pause it.
    if (wanted.includes("hover") && element.querySelector("video") && !helper.kinds.declared(element))
      return { action: "hover" };
    return takesClicks(element, sign, wanted)
      ? { action: "click", others: wanted }
      : { action: wanted[0], others: wanted.slice(1) };
  },

  /** @param {Target[]} targets */
  seconds(targets) {
    const few = targets.reduce((count, { others }) => count + (others?.length ?? 0), 0) <= MOST_SECONDS;
    return targets.flatMap((target) => {
      const { element, kind, action, others = [] } = target;
      if (kind === "text" || kind === "media" || helper.sliders.isStepped(element)) return [];
      const isLast = helper.dom.idOf(element) === lastClicked;
      const isItem =
        isLast &&
        !element.matches("button, input, select") &&
        element.closest("li, tr, [role=row], [role=option], [role=treeitem], [role=gridcell]");
      const all = new Set([
        ...(few || isLast ? others : []),
        ...(isItem ? helper.gestures.inherited(element) : []),
      ]);
      all.delete(action);
      if (helper.kinds.declared(element)) all.delete("hover"); // choosing it opens its menu first
      return Array.from(all, (other) => ({ ...target, action: other, second: true, further: true }));
    });
  },

  /**
   * While the person picks something to act on: the words, pictures and places to drop that are no control.
   * @param {InView[]} visible
   * @param {Found} found
   */
  plain(visible, found) {
    if (!offersAll) return [];
    /** @param {PageElement} element */
    const hasWords = (element) =>
      Array.prototype.some.call(
        element.childNodes,
        (node) => node.nodeType === Node.TEXT_NODE && node.data.trim(),
      );
    const taken = new Set(
      Array.from(found.values())
        .filter(({ action }) => action !== "hover")
        .map(({ element }) => element),
    );
    const plain = [];
    for (const { element } of visible) {
      if (plain.length >= MOST_PLAIN || found.has(element) || element.matches("html, body")) continue;
      const isContent = hasWords(element) || element.matches(PICTURES);
      if (!isContent && !helper.listening.hears(element, "drop")) continue;
      if (helper.dom.closest(element, (node) => taken.has(node))) continue;
      if (isContent) taken.add(element);
      plain.push(element);
    }
    return plain;
  },
};

/** @param {boolean} on */
helper.calls.offerAll = (on) => {
  offersAll = on;
  helper.hooks.reportWanted.notify();
};
