// Turns all the text that a frame shows into passages: headings, paragraphs, items of lists and tables.

const LONGEST_TEXT = 1500000;
const DEEPEST = 500;
const LONGEST_CELL = 600; // a table with no headings and a longer cell only lays the page out
const UNREAD = new Set(
  "script style noscript template title desc defs canvas video audio rp datalist".split(" "),
);
const FIELDS = new Set(["input", "textarea", "select"]);
const FRAMES = new Set(["iframe", "frame", "object", "embed"]);
const CELL_ROLES = new Set(["cell", "gridcell", "columnheader", "rowheader"]);

/**
 * Whether the element is there for screen readers alone.
 * @param {Element | null} element
 */
function isOnlySpoken(element) {
  if (!element?.textContent.trim() || getComputedStyle(element).position !== "absolute") return false;
  const box = element.getBoundingClientRect();
  return box.width <= 1 || box.height <= 1;
}

/**
 * Whether the element is the drawn copy of what its neighbour says to screen readers.
 * @param {PageElement} element
 */
const isDrawnCopy = (element) =>
  element.getAttribute("aria-hidden") === "true" &&
  element.textContent.length < 200 &&
  [element.previousElementSibling, element.nextElementSibling].some(isOnlySpoken);

/** One walk through a frame, in the order of its text. */
class Walk {
  /** @param {ReadingWords} words */
  constructor(words) {
    this.words = words;
    /** @type {Passage[]} */
    this.passages = [];
    this.length = 0;
    this.isCut = false;
    this.text = "";
    this.linked = 0;
    /** What the next passage begins with: the numbers of the items that it opens. */
    this.marker = "";
  }

  /**
   * @param {string} text
   * @param {Surroundings} around
   */
  write(text, around) {
    this.text += text;
    this.length += text.length;
    if (around.inLink) this.linked += text.replace(/\s+/g, " ").trim().length;
  }

  /** @param {Surroundings} around */
  endPassage({ block, isHeading }) {
    const text = helper.passwords
      .hide(this.text)
      .replace(/[\u00ad\u200b]/g, "")
      .replace(/\s+/g, " ")
      .trim();
    if (text) {
      const linked = Math.min(this.linked, text.length);
      this.passages.push({
        element: block,
        text: this.marker + text,
        isHeading,
        length: text.length,
        linked,
      });
      this.marker = "";
    }
    this.text = "";
    this.linked = 0;
  }

  /**
   * @param {PageElement} element
   * @param {Surroundings} outside
   */
  visit(element, outside) {
    const name = element.localName;
    if (UNREAD.has(name)) return;
    this.isCut ||= this.length > LONGEST_TEXT || outside.depth > DEEPEST;
    if (this.length > LONGEST_TEXT || outside.depth > DEEPEST) return;
    const style = getComputedStyle(element);
    if (style.display === "none" || isDrawnCopy(element)) return;
    const role = element.getAttribute("role") ?? "";
    const isCell = name === "td" || name === "th" || CELL_ROLES.has(role);
    const isInMath = element instanceof MathMLElement;
    const flows = isInMath || /^(inline|contents|ruby)/.test(style.display) || outside.joinsChildren;
    const isBlock = !flows || isCell || /^(li|br|h[1-6])$/.test(name);
    /** @type {Surroundings} */
    const around = {
      ...outside,
      depth: outside.depth + 1,
      block: isBlock || name === "nav" ? element : outside.block,
      isHeading: outside.isHeading || /^h[1-6]$/.test(name) || role === "heading",
      inLink: outside.inLink || name === "button" || (name === "a" && element.hasAttribute("href")),
      joinsChildren: isBlock && /^(p|h[1-6]|a|label)$/.test(name) && /flex/.test(style.display),
    };
    const parts = isBlock || name === "nav";
    const gap = style.display !== "inline" && style.display !== "contents" && !isInMath ? " " : "";
    if (parts) this.endPassage(outside);
    else this.write(isInMath ? helper.wording.mathSign(element) : gap, outside);
    const first = this.passages.length;
    if (name === "ol" || name === "ul") around.list = this.listOf(element, outside);
    if (name === "table" || /^(table|grid|treegrid)$/.test(role)) around.rows = [];
    if (name === "tr" || role === "row") around.rows?.push([]);
    const marker = this.marker;
    if (name === "li" || style.display === "list-item") this.markItem(element, style, around);
    this.visitContent(element, style, around);
    if (parts) this.endPassage(around);
    else this.write(gap, outside);
    if (this.passages.length === first) this.marker = marker;
    if (isCell) this.noteCell(element, first, around);
    if (around.rows && around.rows !== outside.rows) this.joinTable(element, first, around.rows);
    if (name === "blockquote") this.quote(first);
  }

  /**
   * @param {PageElement} element
   * @param {CSSStyleDeclaration} style
   * @param {Surroundings} around
   */
  visitContent(element, style, around) {
    const name = element.localName;
    const shows = style.visibility === "visible" && (style.webkitTextSecurity ?? "none") === "none";
    const raised = name === "sup" && helper.wording.raised(element.textContent.trim());
    if (FRAMES.has(name)) {
      if (shows) this.noteFrame(element, around);
    } else if (FIELDS.has(name) || name === "img") {
      const text =
        name === "img" ? helper.wording.ofPicture(element, this.words) : helper.wording.ofField(element);
      if (shows && text) this.write(` ${text} `, around);
    } else if (helper.passwords.isSpelledBy(element)) {
      this.write(helper.passwords.DOTS, around);
    } else if (raised) {
      if (shows) this.write(raised, around);
    } else {
      const isStruck = style.textDecorationLine.includes("line-through") && element.textContent.trim();
      const [opening, closing] = isStruck
        ? this.words.struck.split("{text}")
        : name === "q"
          ? "“”"
          : ["", ""];
      if (shows) this.write(opening + helper.wording.generated(element, "::before"), around);
      this.visitChildren(element, shows && !helper.wording.isIcon(style), style, around);
      if (shows) this.write(helper.wording.generated(element, "::after") + closing, around);
    }
  }

  /**
   * @param {PageElement} element
   * @param {boolean} showsText
   * @param {CSSStyleDeclaration} style
   * @param {Surroundings} around
   */
  visitChildren(element, showsText, style, around) {
    const keepsLines = style.getPropertyValue("white-space-collapse") !== "collapse";
    for (const child of helper.dom.children(element)) {
      if (child instanceof Element) this.visit(child, around);
      if (!(child instanceof Text) || !showsText) continue;
      const text = child.data.slice(0, LONGEST_TEXT);
      this.isCut ||= text.length < child.length;
      (keepsLines ? text.split("\n") : [text]).forEach((line, index) => {
        if (index) this.endPassage(around);
        this.write(line, around);
      });
    }
  }

  /**
   * @param {PageElement} element
   * @param {Surroundings} outside
   */
  listOf(element, outside) {
    const level = (outside.list?.level ?? 0) + 1;
    if (!(element instanceof HTMLOListElement)) return { level, isOrdered: false, next: 1, step: 1 };
    const countsDown = element.reversed && !element.hasAttribute("start");
    const next = countsDown ? element.querySelectorAll(":scope > li").length : element.start;
    return { level, isOrdered: true, next, step: element.reversed ? -1 : 1 };
  }

  /**
   * @param {PageElement} item
   * @param {CSSStyleDeclaration} style
   * @param {Surroundings} around
   */
  markItem(item, style, { list }) {
    if (!list || item.localName === "summary") return;
    if (item instanceof HTMLLIElement && item.hasAttribute("value")) list.next = item.value;
    const type = style.listStyleType;
    const isCounted = () =>
      [item, ...item.children].some((one) => /counter/.test(getComputedStyle(one, "::before").content));
    if (
      /decimal|roman|alpha|latin|greek|hebrew/.test(type) ||
      (list.isOrdered && (type !== "none" || isCounted()))
    )
      this.marker += `${helper.wording.numbered(list.next, type)} `;
    else if (type !== "none") this.marker += list.level > 1 ? "◦ " : "• ";
    list.next += list.step;
  }

  /**
   * @param {PageElement} element
   * @param {Surroundings} around
   */
  noteFrame(element, around) {
    const { width, height } = element.getBoundingClientRect();
    if (!element.contentWindow || Math.min(width, height) < 20) return;
    this.endPassage(around);
    // Its text is not known here, so its size stands for that.
    const length = Math.round((width * height) / 1000);
    this.passages.push({ element, text: "", isHeading: false, length, linked: 0, isFrame: true });
  }

  /**
   * @param {PageElement} element
   * @param {number} first
   * @param {Surroundings} around
   */
  noteCell(element, first, { rows }) {
    const isCell = element instanceof HTMLTableCellElement;
    rows
      ?.at(-1)
      ?.push({
        passages: this.passages.slice(first),
        isHeading: element.matches("th, thead > tr > *, [role=columnheader], [role=rowheader]"),
        columns: isCell ? element.colSpan : 1,
        rows: isCell ? element.rowSpan || 1000 : 1,
      });
  }

  /**
   * Puts one passage in the place of those of the cells, if the table holds data.
   * @param {PageElement} element
   * @param {number} first
   * @param {WalkedCell[][]} rows
   */
  joinTable(element, first, rows) {
    const cells = rows.flat();
    const inCells = new Set(cells.flatMap((cell) => cell.passages));
    /** @param {WalkedCell} cell */
    const textOf = (cell) => cell.passages.map((passage) => passage.text).join(" ");
    const laysOut =
      element.matches("[role=presentation], [role=none]") ||
      rows.every((row) => row.length < 2) ||
      Array.from(inCells).some((passage) => passage.isFrame || passage.table) ||
      (!cells.some((cell) => cell.isHeading) &&
        cells.some(
          (cell) => textOf(cell).length > LONGEST_CELL || cell.passages.some((one) => one.isHeading),
        ));
    if (laysOut || !inCells.size) return;
    /** @type {Passage} */
    const joined = { element, text: "", isHeading: false, length: 0, linked: 0 };
    for (const passage of inCells) {
      joined.length += passage.length;
      joined.linked += passage.linked;
    }
    joined.table = rows.map((row) =>
      row.map((cell) => [textOf(cell), cell.isHeading, cell.columns, cell.rows]),
    );
    const captions = this.passages.splice(first).filter((passage) => !inCells.has(passage));
    this.passages = this.passages.concat(captions, joined);
  }

  /** @param {number} first */
  quote(first) {
    const quoted = this.passages.slice(first).filter((passage) => passage.text);
    if (!quoted.length || /^["“„«‘•\d]/.test(quoted[0].text)) return;
    quoted[0].text = `“${quoted[0].text}`;
    quoted[quoted.length - 1].text += "”";
  }
}

/**
 * The frame's passages, and whether there is more text than they hold.
 * @param {ReadingWords} words
 */
helper.passages = (words) => {
  helper.dom.forgetElements();
  // A password may be written out above its field.
  for (const element of helper.dom.elements())
    if (element.type === "password") helper.passwords.note(element);
  const walk = new Walk(words);
  const block = document.documentElement;
  const around = { block, depth: 0, isHeading: false, inLink: false, joinsChildren: false };
  walk.visit(document.body ?? block, around);
  walk.endPassage(around);
  return { passages: walk.passages, isCut: walk.isCut };
};
