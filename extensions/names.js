// An element's accessible name. It never holds what was typed into a field.

/**
 * How many more nodes a name may be read from, and which it leaves out.
 * @typedef {{ nodes: number, hiddenToo?: boolean, without?: Node[] }} Budget
 */

const LONGEST = 120;
const FIELDS = "input:not([type=hidden]), select, textarea";
const LONGEST_CONTEXT = 50;
const ICON_CLASS = /^((?:[a-z]+-)?icon|[a-z]+)-([a-z][a-z-]+)$/;
const ICON_STYLE = /^(solid|regular|light|brands|fw|lg|sm|xs|small|large|button|only|stroke|fill|picker.*)$/;
const SILENT = new Set(["script", "style", "noscript", "template", "select", "textarea", "desc"]);

/** @param {string | null | undefined} text */
function tidy(text) {
  // Icon fonts live in the private use area.
  return helper.passwords
    .hide((text ?? "").slice(0, 2000))
    .replace(/[\uE000-\uF8FF\u200B]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * @param {PageNode} node
 * @param {Budget} budget
 * @returns {string}
 */
function spoken(node, budget) {
  if (node.nodeType === Node.TEXT_NODE) return node.data ?? "";
  const element = /** @type {PageElement} */ (node);
  if (node.nodeType !== Node.ELEMENT_NODE || SILENT.has(element.localName) || --budget.nodes < 0) return "";
  if (element.getAttribute("aria-hidden") === "true" && !budget.hiddenToo) return "";
  const { display, visibility, opacity, position } = getComputedStyle(element);
  if ((opacity === "0" || element.localName === "ul") && position === "absolute" && !budget.hiddenToo)
    return ""; // a menu
  if ((display === "none" && element.localName !== "title") || visibility === "hidden") return "";
  if (element.isContentEditable || budget.without?.includes(element)) return "";
  if (helper.kinds.controlOf(element).localName === "textarea" && element.localName !== "label") return "";
  const own = element.getAttribute("aria-label") || element.getAttribute("alt");
  const text = own || content(element, budget) || element.getAttribute("title") || "";
  return display === "inline" && !own && element.localName !== "br" ? text : ` ${text} `;
}

/**
 * @param {PageNode} element
 * @param {Budget} [budget]
 * @returns {string}
 */
function content(element, budget = { nodes: 80 }) {
  let text = "";
  for (const child of helper.dom.children(element)) {
    text += spoken(child, budget);
    if (budget.nodes < 0) break;
  }
  return text;
}

/** @param {PageElement} element */
function referenced(element) {
  const root = /** @type {PageNode} */ (element.getRootNode());
  const sources = (element.getAttribute("aria-labelledby") ?? "").split(/\s+/).filter(Boolean);
  return sources
    .map((id) => root.getElementById?.(id))
    .filter(Boolean)
    .filter((source) => !source.isContentEditable && source.localName !== "textarea")
    .map((source) => source.getAttribute("aria-label") || tidy(content(source)) || source.textContent)
    .join(" ");
}

/**
 * Badly built forms name a field only by the text beside it.
 * @param {PageElement} element
 */
function beside(element) {
  const after = element.type === "checkbox" || element.type === "radio";
  for (
    let node = /** @type {PageElement | null} */ (element), depth = 0;
    node && depth < 3;
    node = node.parentElement, depth++
  ) {
    /** @param {PageNode} from
     * @returns {PageNode | null}
     */
    const step = (from) => (after ? from.nextSibling : from.previousSibling);
    for (let other = step(node), count = 0; other && count < 3; other = step(other), count++) {
      if (other.matches?.("a[href], button")) continue;
      const text = tidy(spoken(other, { nodes: 10 }));
      // Words that share a box with another field name that one.
      if (text) return text.length < 60 && !other.querySelector?.(FIELDS) ? text : "";
    }
  }
  return "";
}

/**
 * Words that a style sheet puts there.
 * @param {PageElement} element
 */
function generated(element) {
  /**
   * @param {PageElement} one
   * @param {string} side
   */
  const words = (one, side) => getComputedStyle(one, side).content.match(/^"(.*\p{L}{2}.*)"$/u)?.[1] ?? "";
  return [element, element.firstElementChild]
    .map((one) => (one ? words(one, "::before") + words(one, "::after") : ""))
    .join("");
}

/** @param {PageElement} cell */
function columnName(cell) {
  const column = Array.prototype.indexOf.call(cell.parentElement?.children ?? [], cell);
  const heads =
    cell.closest("[role=grid], [role=treegrid]")?.querySelectorAll("[role=columnheader], thead th") ?? [];
  const head =
    Array.from(heads).find((one) => cell.ariaColIndex && one.ariaColIndex === cell.ariaColIndex) ??
    heads[column];
  return head && !head.querySelector("table") ? content(head) : "";
}

/**
 * From a class such as "set-arrow-left", the "arrow-left", if the class looks like that of an icon.
 * @param {string} name
 * @param {PageElement} element
 */
function pictureIn(name, element) {
  const [, set, picture] = name.match(ICON_CLASS) ?? [];
  if (!set || set === "btn") return "";
  const isIcon =
    set.endsWith("icon") ||
    (element.localName === "i" && set.length <= 3) ||
    (element.matches("i, span, svg") && element.classList.contains(set)) ||
    (element.localName === "button" && set.length === 2 && element.classList[0] === name);
  return isIcon ? picture : "";
}

/**
 * The last resort for a bare icon: what its author called the picture.
 * @param {PageElement} element
 */
function iconName(element) {
  for (const one of [element, ...Array.prototype.slice.call(element.querySelectorAll("*"), 0, 4)]) {
    const fromClass = Array.from(one.classList, (name) => pictureIn(name, one)).find(
      (name) => name && !ICON_STYLE.test(name),
    );
    const name =
      one.getAttribute("data-icon") ??
      one.getAttribute("data-testid")?.match(/^(\w+)Icon$/)?.[1] ??
      fromClass;
    if (name)
      return name
        .replace(/([a-z])([A-Z])/g, "$1 $2")
        .replace(/[-_]/g, " ")
        .replace(/^./, (/** @type {string} */ first) => first.toUpperCase());
  }
  return "";
}

/** @param {PageElement} element */
function* candidates(element) {
  yield referenced(element);
  yield helper.aria.get(element, "ariaLabel");
  yield Array.from(element.labels ?? [], (label) => content(label)).join(" ");
  const isField = element.matches("input, select, textarea") || element.isContentEditable;
  if (element.matches("input[type=submit], input[type=button], input[type=reset]")) {
    yield element.value || (element.type === "button" ? "" : element.type);
  }
  yield element.getAttribute("alt");
  const isSlider = helper.kinds.isSlider(element);
  if (!isField && !isSlider && !element.matches("video, audio, [role=textbox]")) yield content(element);
  for (const name of ["title", "placeholder", "aria-placeholder", "data-placeholder"]) {
    yield element.getAttribute(name);
  }
  if (isField || isSlider) {
    yield beside(element);
    yield element.getAttribute("name");
  } else if (!element.matches("video, audio, [role=textbox]")) {
    yield generated(element);
    if (helper.kinds.isCell(element)) yield columnName(element);
    yield content(element, { nodes: 40, hiddenToo: true });
    yield iconName(element);
  }
  // A component often carries the name of the one control that it wraps.
  const { host } = /** @type {PageNode} */ (element.getRootNode());
  if (host)
    yield helper.aria.get(host, "ariaLabel") ?? host.getAttribute("label") ?? host.getAttribute("title");
}

/** @param {PageElement} element */
helper.nameOf = (element) => {
  for (const candidate of candidates(element)) {
    const name = tidy(candidate);
    if (name) return name.slice(0, LONGEST).toWellFormed();
  }
  return "";
};

helper.names = {
  /**
   * Its words, but for those of the elements in `without`.
   * @param {PageElement} element
   * @param {PageElement[]} without
   */
  ownText: (element, without) => tidy(content(element, { nodes: 40, without })),

  /**
   * A row or a card is called by its heading, else by its first words. In any other box, links are mere neighbours.
   * @param {PageElement} row
   * @param {PageElement} control
   * @param {boolean} isRow
   */
  ofRow(row, control, isRow) {
    const heading = row.querySelector("h1, h2, h3, h4, h5, h6, th, [role=rowheader], legend");
    const buttons = Array.prototype.slice.call(
      row.querySelectorAll(`button, input, [role=button], [role=checkbox]${isRow ? "" : ", a"}`),
      0,
      40,
    );
    const words = (heading && this.ownText(heading, [control])) || this.ownText(row, [control, ...buttons]);
    const cut =
      words.length > LONGEST_CONTEXT ? words.slice(0, LONGEST_CONTEXT).replace(/\s+\S*$/, "") : words;
    return cut.toWellFormed();
  },

  /**
   * Of a cell, a seat or a piece, which may be named only in a tooltip or a data attribute.
   * @param {PageElement} element
   */
  ofPart(element) {
    const data = ["square", "piece", "seat"].map((name) => element.getAttribute(`data-${name}`));
    const named = content(element, { nodes: 12 }) || element.title || element.getAttribute("alt");
    return tidy(element.ariaLabel || data.find(Boolean) || named).toWellFormed();
  },

  /**
   * Of something whose content is no name, such as the stars of a rating.
   * @param {PageElement} element
   */
  ofGroup: (element) =>
    tidy(referenced(element) || element.ariaLabel || element.title || beside(element))
      .slice(0, LONGEST)
      .toWellFormed(),
};
