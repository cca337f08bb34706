// Keeps each thing on offer once, and tells apart those that share a name.

const ROWS = "tr, [role=row], li, [role=listitem]";
const MOST_CONTEXTS = 120;

/**
 * @param {Target} outer
 * @param {Target[]} inner
 */
function repeatsItsContent(outer, inner) {
  const { element } = outer;
  if (inner.some((one) => helper.sliders.isStepped(one.element))) return outer.guessed;
  if (helper.kinds.isCell(element))
    return (
      outer.action === "click" &&
      !helper.names.ownText(
        element,
        inner.map((one) => one.element),
      )
    );
  // Choosing the head of a hover menu opens that menu.
  /** @param {Target} target */
  const isHead = ({ action, kind, label }) =>
    action === "click" && kind !== "toggle" && label && outer.label.startsWith(label);
  if (outer.action !== "click") return outer.action === "hover" && inner.some(isHead);
  if (inner.length !== 1) return false;
  const [only] = inner;
  if (only.kind === "toggle" && !outer.guessed && outer.kind !== "toggle") return false; // an item, and its tick box
  if (
    Array.from(element.querySelectorAll("img, video, canvas")).some(
      (picture) => !only.element.contains(picture),
    )
  )
    return false;
  return (
    only.action === "click" && (outer.label === only.label || !helper.names.ownText(element, [only.element]))
  );
}

/** @param {Found} found */
function dropContainers(found) {
  /** @param {Target} target */
  const isContainer = ({ element }) =>
    element.firstElementChild &&
    !helper.kinds.native(element) &&
    helper.kinds.controlOf(element) === element &&
    !helper.sliders.isStepped(element);
  /** @type {Map<PageElement, Target[]>} */
  const containers = new Map(
    Array.from(found.values())
      .filter(isContainer)
      .map(({ element }) => [element, []]),
  );
  if (!containers.size) return;
  for (const target of found.values()) {
    const container = helper.dom.closest(helper.dom.parent(target.element), (node) => containers.has(node));
    if (container) containers.get(container)?.push(target);
  }
  for (const [element, inner] of containers) {
    const outer = /** @type {Target} */ (found.get(element));
    if (inner.length && repeatsItsContent(outer, inner)) found.delete(element);
    else if (inner.some((one) => one.label === outer.label)) outer.second = outer.action !== "click";
  }
}

/**
 * The caption of a list or a field often takes clicks for it.
 * @param {Found} found
 */
function dropCaptions(found) {
  for (const { element, kind } of Array.from(found.values())) {
    if (kind !== "select" && kind !== "text") continue;
    for (const caption of helper.kinds.controlOf(element).ariaLabelledByElements ?? []) {
      if (found.get(caption)?.guessed && !caption.contains(element)) found.delete(caption);
    }
  }
}

/**
 * The words of the row, the card or else the smallest box that holds this one of its namesakes alone.
 * @param {Target} target
 * @param {Map<PageElement, number> | null} counts
 */
function contextOf({ element, label }, counts) {
  const own = [];
  for (
    let outer = helper.dom.parent(element);
    outer && own.length < 6 && (counts?.get(outer) ?? 1) === 1;
    outer = helper.dom.parent(outer)
  ) {
    own.push(outer);
  }
  const preferred =
    own.find((outer) => outer.matches(ROWS)) ??
    own.find((outer) => outer.querySelector("h1, h2, h3, h4, h5, h6"));
  for (const outer of [preferred, ...(counts ? own : [])].filter(Boolean)) {
    const words = helper.names.ofRow(outer, element, outer === preferred);
    if (/\p{L}/u.test(words) && words !== label) return label.includes(words) ? "" : words;
  }
  return "";
}

/** @param {Target[]} targets */
function ancestorCounts(targets) {
  const counts = new Map();
  for (const { element } of targets)
    helper.dom.closest(element, (node) => !counts.set(node, (counts.get(node) ?? 0) + 1));
  return counts;
}

helper.twins = {
  /** @param {Found} found */
  drop(found) {
    dropCaptions(found);
    dropContainers(found);
  },

  /**
   * `known` keeps the contexts until the page changes.
   * @param {Target[]} targets
   * @param {Map<PageElement, string>} known
   */
  tellApart(targets, known) {
    let budget = MOST_CONTEXTS;
    // Only in a repeated pattern do the words around them tell namesakes apart.
    /** @param {Target} target */
    const patternOf = ({ label, element }) =>
      [label, element.localName, element.classList[0], element.parentElement?.localName].join("\n");
    for (const namesakes of Map.groupBy(targets, patternOf).values()) {
      const [{ element: first, kind, label }] = namesakes;
      const alike =
        namesakes.length > 1 &&
        !namesakes.every(({ element }) => element.href && element.href === first.href);
      // A row's tick box names its row even when it is the only one in view.
      const inTable = kind === "toggle" && first.closest("tr, [role=row]") && (!label || first.ariaLabel);
      if (!alike && !inTable) continue;
      let counts = null;
      for (const target of namesakes) {
        if (!known.has(target.element) && budget-- > 0) {
          known.set(target.element, contextOf(target, alike ? (counts ??= ancestorCounts(namesakes)) : null));
        }
        target.context = known.get(target.element);
      }
    }
  },
};
