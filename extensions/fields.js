// Text fields: what they hold around the caret, and where that caret shows.

/** @typedef {{ text: string, node: PageNode, offset: number }} Piece */
/** @typedef {{ text: string, box: DOMRect }} Run */

const AROUND_CARET = 20000; // characters on each side
const MOST_DRAWN_NODES = 3000;
const UNSEEN = /[\u200B\uFEFF]/g;
const NOT_TEXT = /gutter|margin|line-?number|measure|helper|minimap|suggest|widget|placeholder/i;
const { overlap } = helper.boxes;
const lastDrawn = new WeakMap();
/** @type {OffscreenCanvasRenderingContext2D | null} */
let ruler = null;
/** @type {PageElement | null} */
let endsInPoint = null;

// A number field says "1" while it shows "1.".
helper.listen("beforeinput", (event) => {
  const field = helper.dom.targetOf(event);
  endsInPoint = field.type === "number" && /[.,]/.test(event.data ?? "") ? field : null;
});

/** @param {PageElement} element */
const isPlain = (element) => element.matches("input, textarea");

/** @param {PageElement | null} element */
function isEditable(element) {
  if (!element || element.readOnly || element.disabled || element.ariaReadOnly === "true") return false;
  if (element.editContext) return true;
  return (
    (isPlain(element) ? helper.kinds.native(element) === "text" : Boolean(element.isContentEditable)) &&
    !helper.forms.hasPicker(element)
  );
}

/**
 * An editor's text as pieces {text, node, offset}, each starting at that place.
 * @param {PageElement} root
 */
function pieces(root) {
  /** @type {Piece[]} */
  const found = [];
  /** @param {PageNode} node */
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) {
      const { data } = /** @type {Text} */ (node);
      const keepsSpace =
        getComputedStyle(/** @type {Element} */ (node.parentElement)).whiteSpaceCollapse !== "collapse";
      if (keepsSpace || /[^ \t\n]/.test(data) || (data === " " && found.length)) {
        found.push({ node, offset: 0, text: data.replace(keepsSpace ? /\u00a0/g : /[\u00a0\n\t]/g, " ") });
      }
    } else if (node.localName === "br") {
      const parent = /** @type {Element} */ (node.parentNode);
      const offset = Array.prototype.indexOf.call(parent.childNodes, node) + 1;
      if (node.nextSibling) found.push({ node: parent, offset, text: "\n" });
    } else if (node.nodeType === Node.ELEMENT_NODE && node.checkVisibility?.()) {
      const style = getComputedStyle(/** @type {Element} */ (node));
      if (!node.isContentEditable && (node.ariaHidden === "true" || style.pointerEvents === "none")) return; // a placeholder
      const isBlock = node !== root && !style.display.startsWith("inline");
      /** @type {PageNode | null} */
      const follows = node.previousElementSibling ?? (found.at(-1)?.node.data ? node.previousSibling : null);
      if (isBlock && follows && follows.localName !== "br" && found.length + follows.childNodes.length) {
        found.push({ node, offset: 0, text: "\n" });
      }
      node.childNodes.forEach(visit);
    }
  };
  visit(root);
  return found;
}

/**
 * How much of the pieces' text lies before a place in the document.
 * @param {Piece[]} all
 * @param {Node} node
 * @param {number} offset
 */
function lengthBefore(all, node, offset) {
  const place = new Range();
  place.setStart(node, offset);
  let low = 0;
  let high = all.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (place.comparePoint(all[middle].node, all[middle].offset) <= 0) low = middle + 1;
    else high = middle;
  }
  const length = all.slice(0, low).reduce((sum, { text }) => sum + text.length, 0);
  return all[low - 1]?.node === node && node.nodeType === Node.TEXT_NODE
    ? length - /** @type {Text} */ (node).length + offset
    : length;
}

/**
 * A shadow root has a selection of its own.
 * @param {PageElement | null} element
 */
function selectionIn(element) {
  const root = /** @type {ShadowRoot | undefined} */ (element?.getRootNode());
  return root?.getSelection?.() ?? getSelection();
}

/** @param {PageElement} element */
function readRich(element) {
  const all = pieces(element);
  const text = all.map((piece) => piece.text).join("");
  const selection = selectionIn(element);
  const range = selection?.rangeCount ? selection.getRangeAt(0) : null;
  if (!range || !element.contains(range.startContainer))
    return { text, start: text.length, end: text.length };
  const line = range.startContainer.childNodes[range.startOffset] ?? range.startContainer;
  return {
    text,
    start: lengthBefore(all, range.startContainer, range.startOffset),
    end: lengthBefore(all, range.endContainer, range.endOffset),
    caret:
      range.getClientRects()[0] ??
      (line instanceof Element ? line : line.parentElement)?.getBoundingClientRect(),
  };
}

/**
 * A plain field does not tell where its caret shows, so that is worked out from the text before it.
 * @param {PageElement} element
 * @param {string} before
 */
function plainCaret(element, before) {
  const style = getComputedStyle(element);
  const box = element.getBoundingClientRect();
  ruler ??= /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(1, 1).getContext("2d"));
  ruler.font = style.font;
  const measure = ruler.measureText.bind(ruler);
  const widths = before.split("\n").map((line) => measure(line).width);
  const room = element.localName === "textarea" ? Math.max(1, element.clientWidth) : Infinity;
  const height = parseFloat(style.lineHeight) || 1.2 * parseFloat(style.fontSize);
  const row = widths.reduce((rows, width) => rows + Math.floor(width / room) + 1, -1);
  const across = (widths[widths.length - 1] % room) - Math.abs(element.scrollLeft);
  const left = style.direction === "rtl" ? box.right - across : box.left + across;
  if (room === Infinity) return { left, top: box.top, bottom: box.bottom };
  const top = box.top + parseFloat(style.paddingTop) + row * height - element.scrollTop;
  return { left, top, bottom: top + height };
}

/**
 * @param {PageElement} element
 * @param {boolean} secret
 */
function readPlain(element, secret) {
  const text = element.value ?? "";
  // E-mail and number fields keep their caret to themselves.
  const start = element.selectionStart ?? text.length;
  const end = element.selectionEnd ?? text.length;
  return { text, start, end, caret: plainCaret(element, secret ? "" : text.slice(0, start)) };
}

/**
 * The words that an editor has drawn, by their places: its lines may stand in any order in the document.
 * @param {PageElement} host
 */
function drawnRuns(host) {
  /** @param {Node} node */
  const skip = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return NodeFilter.FILTER_ACCEPT;
    const element = /** @type {Element} */ (node);
    const holdsNoText =
      isPlain(element) ||
      NOT_TEXT.test(element.getAttribute("class") ?? "") ||
      !element.checkVisibility({ visibilityProperty: true });
    return holdsNoText ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_SKIP;
  };
  const walker = document.createTreeWalker(host, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT, skip);
  /** @type {Run[]} */
  const runs = [];
  const range = new Range();
  while (runs.length < MOST_DRAWN_NODES && walker.nextNode()) {
    range.selectNodeContents(walker.currentNode);
    const [box] = range.getClientRects();
    if (box)
      runs.push({
        box,
        text: /** @type {Text} */ (walker.currentNode).data.replace(/\u00a0/g, " ").replace(UNSEEN, ""),
      });
  }
  /**
   * @param {Run} a
   * @param {Run} b
   */
  const onOneLine = (a, b) => Math.abs(a.box.top - b.box.top) < a.box.height / 2;
  runs.sort((a, b) => (onOneLine(a, b) ? a.box.left - b.box.left : a.box.top - b.box.top));
  return runs.map((run, at) =>
    at && !onOneLine(runs[at - 1], run) ? { ...run, text: `\n${run.text}` } : run,
  );
}

/**
 * Its caret is taken to be where its text last changed.
 * @param {PageElement} host
 */
function readDrawn(host) {
  const runs = drawnRuns(host);
  const text = runs.map((run) => run.text).join("");
  const last = lastDrawn.get(host) ?? { text: "", start: 0 };
  let { start } = last;
  if (text !== last.text) {
    let head = 0;
    let tail = 0;
    const shorter = Math.min(text.length, last.text.length);
    while (head < shorter && text[head] === last.text[head]) head++;
    while (tail < shorter - head && text.at(-1 - tail) === last.text.at(-1 - tail)) tail++;
    start = text.length - tail;
  }
  lastDrawn.set(host, { text, start });
  let passed = 0;
  const box = runs.find((run) => (passed += run.text.length) >= start)?.box;
  return { text, start, end: start, caret: box && { left: box.right, top: box.top, bottom: box.bottom } };
}

// The list of a <datalist> is a native popup. Its entries go to our keyboard instead.
const datalists = new WeakMap();

/** @param {PageElement | null} element */
function takeDatalist(element) {
  if (element?.localName !== "input" || !element.list) return;
  datalists.set(element, element.list);
  element.removeAttribute("list");
}

for (const type of /** @type {const} */ (["focusin", "pointerdown"]))
  helper.listen(type, (event) => takeDatalist(helper.dom.targetOf(event)));

/**
 * "plain" for an input or a textarea, "rich" for an editable element, "drawn" for an editor that draws its own text.
 * @param {PageElement} element
 */
function buildOf(element) {
  if (element.localName === "input") return "plain";
  if (element.editContext || (isPlain(element) && helper.hosts.isHidden(element) && helper.hosts.of(element)))
    return "drawn";
  return isPlain(element) ? "plain" : "rich";
}

/**
 * The place in the document that lies so many whole characters into the pieces' text.
 * @param {Piece[]} all
 * @param {number} count
 * @param {boolean} isStart At the border of two pieces, a start belongs to the later one.
 * @returns {[Node, number] | null}
 */
function placeIn(all, count, isStart) {
  let left = count;
  for (const { text, node, offset } of all) {
    const isText = node.nodeType === Node.TEXT_NODE;
    if (left === 0 && isText && !count) return [node, 0];
    let units = 0;
    for (const character of text) {
      const isSeen = character.replace(UNSEEN, "") !== "";
      if (left === 0 && isSeen && isText) return [node, units];
      units += character.length;
      if (isSeen) left--;
      if (left === 0 && isSeen && (!isStart || !isText)) return isText ? [node, units] : [node, offset];
    }
  }
  return null;
}

/**
 * @param {PageElement} element
 * @param {number} start
 * @param {number} end
 */
function select(element, start, end) {
  if (isPlain(element)) {
    const characters = Array.from(element.value ?? "");
    /** @param {number} count */
    const unitsOf = (count) => characters.slice(0, count).join("").length;
    element.setSelectionRange?.(unitsOf(start), unitsOf(end));
    return;
  }
  const all = pieces(element);
  const to =
    placeIn(all, end, false) ??
    /** @type {[Node, number]} */ ([element, end ? element.childNodes.length : 0]);
  const from = (start < end && placeIn(all, start, true)) || to;
  selectionIn(element)?.setBaseAndExtent(...from, ...to);
  (from[0] instanceof Element ? from[0] : from[0].parentElement)?.scrollIntoView({
    block: "nearest",
    behavior: "instant",
  });
}

helper.fields = {
  select,

  /** @param {PageElement} element */
  textOf: (element) =>
    isPlain(element) ? (element.value ?? "") : readRich(element).text.replace(UNSEEN, ""),

  isEditable,
  buildOf,
  selectionIn,

  /**
   * There every key is input to a program, and none may be sent unasked.
   * @param {PageElement} element
   */
  isTerminal: (element) => /\bterminal\b/i.test(`${element.className} ${element.ariaLabel}`),

  /**
   * What the person sees as the field.
   * @param {PageElement} element
   */
  shown: (element) => (helper.hosts.mayHide(element) && helper.hosts.of(element)) || element,

  /** @param {PageElement} element */
  read(element) {
    takeDatalist(element);
    const build = buildOf(element);
    const shown = this.shown(element);
    const secret = helper.secrets.isSecret(element);
    const readers = {
      drawn: () => readDrawn(shown),
      rich: () => readRich(element),
      plain: () => readPlain(element, secret),
    };
    const { text, start, end, caret } = readers[build]();
    /**
     * @param {number} from
     * @param {number} to
     */
    const part = (from, to) => text.slice(Math.max(0, from), to).replace(UNSEEN, "").toWellFormed();
    const whole = shown.getBoundingClientRect();
    const box = overlap(whole, new helper.Sight().clipOf(shown)) ?? whole;
    /**
     * @param {number} value
     * @param {number} low
     * @param {number} high
     */
    const within = (value, low, high) => Math.round(Math.max(low, Math.min(value, high)));
    /** @type {PageElement[]} */
    const boxes = helper.secrets.codeBoxes(element);
    /** @param {PageElement[]} some */
    const valuesOf = (some) => some.map(({ value }) => value).join("");
    const oneLine =
      element.localName === "input" ||
      element.matches("[role=spinbutton], [aria-multiline=false]") ||
      this.isTerminal(element);
    const editorType = oneLine ? "text" : "lines";
    return {
      id: helper.dom.idOf(element),
      label: helper.nameOf(element),
      name: element.getAttribute("name") ?? "",
      type: element.localName === "input" ? element.type : editorType,
      mode: element.inputMode ?? "",
      build,
      secret,
      verbatim: element.matches("[autocapitalize=off], [autocapitalize=none]") || !element.spellcheck,
      searches: oneLine && element.matches("[role=combobox], [role=searchbox], [type=search]"),
      before: part(start - AROUND_CARET, start),
      selected: part(start, Math.min(end, start + AROUND_CARET)),
      after: part(end, end + AROUND_CARET),
      longest: element.maxLength ?? -1,
      otherBoxes: [
        valuesOf(boxes.slice(0, boxes.indexOf(element))),
        valuesOf(boxes.slice(boxes.indexOf(element) + 1)),
      ],
      // The caret of an e-mail field cannot be read, nor a number that is half written.
      caretKnown: build === "rich" || (build === "plain" && element.selectionStart !== null),
      readable: !element.validity?.badInput && element !== endsInPoint && (build !== "drawn" || text !== ""),
      leftward: getComputedStyle(element).direction === "rtl",
      options: Array.from(datalists.get(element)?.options ?? [], (option) => option.value).slice(0, 200),
      box: helper.boxes.toJson(box),
      caret: [
        within(caret?.left ?? 0, box.left, box.right),
        within(caret ? (caret.top + caret.bottom) / 2 : 0, box.top + 8, box.bottom - 8),
      ],
    };
  },
};
