// Selects the page's text between two points.

const LONGEST_SELECTION = 500000;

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
  return helper.passwords.hide(selection.toString()).trim().slice(0, LONGEST_SELECTION).toWellFormed();
};
