// The page's text: selecting between two points, and the article for the reading view.

const BLOCKS = "h1, h2, h3, h4, h5, h6, p, li, blockquote, pre, dd, dt, figcaption, td";
const CLUTTER =
  "nav, aside, footer, form[role=search], [role=navigation], [role=complementary], [role=contentinfo], [aria-hidden=true]";
const LONGEST_ARTICLE = 500000;

/**
 * @param {CaretPosition} caret
 * @param {number} step
 * @returns {[Node, number]}
 */
function wordEdge(caret, step) {
  const text = /** @type {PageNode} */ (caret.offsetNode).data ?? "";
  let { offset } = caret;
  while (/\S/.test(text[step < 0 ? offset - 1 : offset] ?? "")) offset += step;
  return [caret.offsetNode, offset];
}

/**
 * Selects whole words, since gaze cannot tell letters apart. Returns the text.
 * @param {number[]} first
 * @param {number[]} second
 */
helper.calls.selectBetween = (first, second) => {
  const carets = [first, second].map(([x, y]) => document.caretPositionFromPoint(x, y)).filter(Boolean);
  const selection = getSelection();
  if (carets.length < 2 || !selection) return "";
  if (carets.some((caret) => /** @type {PageNode} */ (caret.offsetNode).matches?.("input, textarea")))
    return "";
  const probe = new Range();
  probe.setStart(carets[0].offsetNode, carets[0].offset);
  if (probe.comparePoint(carets[1].offsetNode, carets[1].offset) < 0) carets.reverse();
  selection.setBaseAndExtent(...wordEdge(carets[0], -1), ...wordEdge(carets[1], 1));
  return selection.toString().trim().slice(0, LONGEST_ARTICLE).toWellFormed();
};

/** @param {PageElement} element */
const linkLength = (element) =>
  Array.from(element.querySelectorAll("a"), (link) => link.textContent.length).reduce((a, b) => a + b, 0);

/** The smallest element that holds most of the page's prose. */
function articleRoot() {
  const weights = new Map();
  let total = 0;
  for (const paragraph of document.querySelectorAll("p, pre, blockquote")) {
    const weight = paragraph.textContent.trim().length - linkLength(paragraph);
    if (weight < 40 || paragraph.closest(CLUTTER) || !paragraph.checkVisibility()) continue;
    total += weight;
    helper.dom.closest(
      paragraph.parentElement,
      (outer) => !weights.set(outer, (weights.get(outer) ?? 0) + weight),
    );
  }
  let root = document.body;
  for (const [element, weight] of weights) {
    if (weight >= 0.7 * total && root.contains(element)) root = element;
  }
  return root;
}

/** Blocks of plain text as [isHeading, text]. */
helper.calls.article = () => {
  if (helper.pdf.blocks()) return helper.pdf.blocks();
  const root = articleRoot();
  const blocks = [];
  let length = 0;
  for (const element of root.querySelectorAll(BLOCKS)) {
    if (length > LONGEST_ARTICLE) break;
    if (element.closest(CLUTTER) || element.querySelector(BLOCKS) || !element.checkVisibility()) continue;
    const text = /** @type {HTMLElement} */ (element).innerText.trim();
    const isHeading = /^h\d$/.test(element.localName);
    if (!text || (!isHeading && linkLength(element) > 0.7 * text.length)) continue;
    if (element.localName === "td" && text.length < 80) continue;
    length += text.length;
    blocks.push([isHeading, (element.localName === "li" ? `• ${text}` : text).toWellFormed()]);
  }
  if (length >= 200) return blocks;
  const lines = root.innerText.slice(0, LONGEST_ARTICLE).toWellFormed().split("\n");
  return lines.filter((line) => line.trim()).map((line) => [false, line.trim()]);
};
