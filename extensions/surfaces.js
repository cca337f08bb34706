// Surfaces: boards, sheets, plans and pictures on which the place of a click matters.
// The browser looks for a grid in their picture, and asks here what its cells are called.

const SMALLEST_PX = 110;
const MOST_SURFACES = 4;
const LONGEST_NAME = 40;
const AIMING_CURSORS = new Set(["crosshair", "cell"]);
const { area, overlap } = helper.boxes;
const { hears } = helper.listening;

/**
 * Whether it is a table whose columns are called A, B, C.
 * @param {PageElement} element
 */
function hasSheetHeadings(element) {
  if (!element.matches("table, [role=grid], [role=treegrid]")) return false;
  const cells = Array.prototype.slice.call(element.querySelectorAll("th, td, [role=columnheader]"), 0, 40);
  const headings = cells.map((cell) => cell.textContent.trim()).join(" ");
  return /(^| )(A B C|B C D|C D E)( |$)/.test(headings);
}

/**
 * Whether it draws something though no script can see anything in it, as a closed shadow root in the markup does.
 * @param {PageElement} element
 * @param {Sight} sight
 */
function isSealed(element, sight) {
  if (element.firstElementChild || helper.dom.shadowOf(element) || element.textContent.trim()) return false;
  if (!/^(div|span|section|article|aside|nav|\w+-.+)$/.test(element.localName)) return false;
  const { position, paddingTop, paddingBottom, minHeight, aspectRatio, display } = sight.style(element);
  const parent = helper.dom.parent(element);
  const isStretched = !parent || /flex|grid/.test(sight.style(parent).display) || /grid|table/.test(display);
  const hasOwnSize =
    parseFloat(paddingTop) || parseFloat(paddingBottom) || parseFloat(minHeight) || aspectRatio !== "auto";
  if (isStretched || hasOwnSize || /absolute|fixed/.test(position)) return false;
  const isDecorated = ["::before", "::after"].some(
    (side) => getComputedStyle(element, side).content !== "none",
  );
  const sizesItself = String(element.computedStyleMap().get("height")) === "auto";
  return (
    sizesItself &&
    !isDecorated &&
    (element.clientHeight >= 14 || (display === "inline" && Number(element.offsetWidth) > 14))
  );
}

/**
 * @param {PageElement} element
 * @param {Box} box
 * @param {Sight} sight
 */
function maySurface(element, box, sight) {
  if (box.bottom - box.top >= 14 && isSealed(element, sight)) return true;
  if (Math.min(box.right - box.left, box.bottom - box.top) < SMALLEST_PX) return false;
  if (element.matches("html, body, form, iframe, dialog") || helper.kinds.native(element)) return false;
  const { cursor } = sight.style(element);
  const parent = helper.dom.parent(element);
  const aims = AIMING_CURSORS.has(cursor) && (!parent || sight.style(parent).cursor !== cursor);
  const listens =
    hears(element, "press", "place") || (hears(element, "click") && !element.matches("img, li"));
  return aims || listens || element.localName === "canvas" || hasSheetHeadings(element);
}

/**
 * Whether the place of a click matters, even if its picture shows no grid.
 * @param {PageElement} element
 * @param {Sight} sight
 */
function isPointedAt(element, sight) {
  if (isSealed(element, sight) || AIMING_CURSORS.has(sight.style(element).cursor)) return true;
  if (helper.dom.closest(element, (node) => node.localName === "a" || node.localName === "button"))
    return false;
  const size = area(element.getBoundingClientRect());
  const listener = helper.dom.closest(
    element,
    (node) => hears(node, "click", "press") || area(node.getBoundingClientRect()) > 1.3 * size,
  );
  if (!listener || area(listener.getBoundingClientRect()) > 1.3 * size) return false;
  if (element.localName === "canvas" || element.querySelector("canvas")) return true;
  const hasFewWords = element.localName === "svg" || element.textContent.trim().length < 40;
  return (
    hasFewWords && (hears(listener, "place") || (hears(listener, "press") && element.localName === "svg"))
  );
}

/** @param {PageElement} element */
const isSheet = (element) => helper.dom.closest(element, hasSheetHeadings) !== null;

helper.surfaces = {
  /**
   * What speaks for a click having chosen a spreadsheet's cell: its headings, a canvas, or only a grid.
   * @param {PageElement} element
   * @param {MouseEvent} press
   * @param {boolean} isOnGrid
   */
  sheetUnder(element, press, isOnGrid) {
    if (helper.kinds.declared(element) || !(isOnGrid || element.matches("td, [role=gridcell]"))) return null;
    if (isSheet(helper.dom.targetOf(press)))
      return helper.dom.targetOf(press).closest("th, thead") ? null : "headed";
    const layers = document.elementsFromPoint(press.clientX, press.clientY);
    return [element, ...layers].some((one) => one.localName === "canvas") ? "canvas" : "grid";
  },
};

/**
 * @param {Target[]} targets
 * @param {InView[]} visible
 */
helper.reporters.surfaces = (targets, visible) => {
  const sight = new helper.Sight();
  const declared = targets.filter(({ guessed }) => !guessed);
  /** @type {{ element: PageElement, box: Box }[]} */
  const found = [];
  for (const { element, box, note } of visible.toReversed()) {
    if (found.length >= MOST_SURFACES) break;
    if (element instanceof HTMLFormElement || !(note.isSurface ??= maySurface(element, box, sight))) continue;
    const [shown] = sight.boxes(element);
    if (!shown || helper.scrolling.pans(element, sight) === "carousel") continue;
    /** @param {Box[]} boxes */
    const shareOf = (boxes) =>
      boxes.map((one) => overlap(one, shown)).reduce((sum, part) => sum + (part ? area(part) : 0), 0) /
      area(shown);
    const holdsSurface = found.some((inner) => helper.dom.contains(element, inner.element));
    if (holdsSurface || shareOf(declared.map(({ boxes }) => boxes[0])) > 0.4) continue;
    const isPicture = element.matches("canvas, svg") || isSheet(element);
    if (!isPicture && element.textContent.length > area(box) / 400) continue; // a page of words
    if (sight.reachable([shown], (hit) => helper.dom.contains(element, hit)))
      found.push({ element, box: shown });
  }
  return found.map(({ element, box }) => {
    const { left, top } = element.getBoundingClientRect();
    return {
      id: helper.dom.idOf(element),
      label: helper.names.ofGroup(element),
      box: helper.boxes.toJson(box),
      origin: [left, top],
      pointed: isPointedAt(element, sight),
      pans: helper.scrolling.pans(element, sight) !== null,
    };
  });
};

/**
 * The words of the small thing at a point.
 * @param {number} x
 * @param {number} y
 * @param {number} widest
 * @param {number} tallest
 */
function wordsAt(x, y, widest, tallest) {
  const names = new Set();
  helper.dom.closest(helper.dom.elementAt(x, y), (node) => {
    const { width, height } = node.getBoundingClientRect();
    if (width > widest || height > tallest) return true;
    const name = helper.names.ofPart(node);
    if (name && !Array.from(names).some((inner) => name.includes(inner))) names.add(name);
    return names.size === 2; // a piece, and its square
  });
  const words = Array.from(names).reverse().join(": ");
  return words.length <= LONGEST_NAME ? words : "";
}

/**
 * The headings of a grid's columns or rows, from the first band around it that has mostly different ones.
 * @param {number[]} middles
 * @param {((middle: number) => string)[]} readers
 */
function headings(middles, readers) {
  for (const read of readers) {
    const words = middles.map(read);
    if (new Set(words.filter(Boolean)).size >= Math.max(2, 0.4 * middles.length)) return words;
  }
  return middles.map(() => "");
}

/**
 * What each cell holds and what its column and its row are called; null for a cell that a click would not reach.
 * @param {number} id
 * @param {number[][]} cells Each is [x, y, width, height], from the surface's corner.
 */
helper.calls.readCells = (id, cells) => {
  const element = helper.dom.byId(id);
  if (!element || !cells.length) return null;
  const corner = element.getBoundingClientRect();
  const points = cells.map(([x, y, width, height]) => [
    corner.left + x + width / 2,
    corner.top + y + height / 2,
  ]);
  const xs = [...new Set(points.map(([x]) => x))];
  const ys = [...new Set(points.map(([, y]) => y))];
  const widest = 1.5 * Math.max(...cells.map((cell) => cell[2]));
  const tallest = 1.5 * Math.max(...cells.map((cell) => cell[3]));
  // The first squares of a board or a plan are no headings.
  const areSquares = Math.abs(widest - tallest) < 0.25 * widest;
  const top = corner.top + cells[0][1];
  const left = corner.left + cells[0][0];
  const columns = headings(
    xs,
    [-10, ...(areSquares ? [] : [ys[0] - top]), -35, -60].map(
      (down) => (x) => wordsAt(x, top + down, widest, 120),
    ),
  );
  const rows = headings(
    ys,
    [-12, ...(areSquares ? [] : [xs[0] - left])].map(
      (across) => (y) => wordsAt(left + across, y, 160, 2 * tallest),
    ),
  );
  return points.map(([x, y], index) => {
    const hit = helper.dom.elementAt(x, y);
    if (!hit || !helper.targets.reaches(hit, element)) return null;
    const [, , width, height] = cells[index];
    const holds = wordsAt(x, y, 1.5 * width, 1.5 * height);
    return [holds, columns[xs.indexOf(x)], rows[ys.indexOf(y)]];
  });
};
