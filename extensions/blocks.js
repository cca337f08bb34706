// The whole text that the person is writing, and selecting a part of it. A block editor has a field for each paragraph.

const MOST_BLOCKS = 300;
const MOST_TEXT_NODES = 20000;
const LONGEST_IN_VIEW = 6000;
const LONGEST_TEXT = 100000;

/**
 * The focused field, among the like fields of its editor.
 * @param {PageElement} field
 * @returns {PageElement[]}
 */
function blocksAround(field) {
  if (helper.fields.buildOf(field) !== "rich" || field === document.body) return [field];
  const own = field.getBoundingClientRect();
  /** @param {PageElement} one */
  const isBlock = (one) =>
    one.hasAttribute("contenteditable") &&
    helper.kinds.native(one) === "text" &&
    helper.isShown(one) &&
    Math.abs(one.getBoundingClientRect().left - own.left) < 60;
  let blocks = [field];
  let scope = field.parentElement;
  for (
    let depth = 0;
    scope && depth < 6 && !scope.matches("body, form");
    depth++, scope = scope.parentElement
  ) {
    const inside = Array.from(scope.querySelectorAll("[contenteditable]")).filter(isBlock);
    if (inside.length > blocks.length) blocks = inside;
    else if (blocks.length > 1) break;
  }
  const at = Math.max(0, blocks.indexOf(field) - MOST_BLOCKS / 2);
  return blocks.includes(field) ? blocks.slice(at, at + MOST_BLOCKS) : [field];
}

/** Each block's id and text. */
helper.calls.readBlocks = () => {
  const field = helper.dom.focused();
  if (!field || !helper.fields.isEditable(field) || helper.secrets.isSecret(field)) return null;
  return blocksAround(field).map((block) => [
    helper.dom.idOf(block),
    helper.fields.textOf(block).slice(0, LONGEST_TEXT).toWellFormed(),
  ]);
};

/**
 * Selects a part of a block, as a drag of the mouse would. The places count whole characters.
 * @param {number} id
 * @param {number} start
 * @param {number} end
 */
helper.calls.selectPart = (id, start, end) => {
  const block = helper.dom.byId(id);
  if (!block) return false;
  if (helper.dom.focused() !== block) block.focus?.({ preventScroll: true });
  helper.fields.select(block, start, end);
  // Some editors place the caret themselves when they get the focus.
  return new Promise((resolve) =>
    helper.dom.afterFrame(() => {
      helper.fields.select(block, start, end);
      helper.dom.afterFrame(() => {
        helper.typing.report();
        resolve(true);
      });
    }),
  );
};

/** The page's words in and just above the window, which the person may be answering. No field's value is among them. */
helper.calls.wordsInView = () => {
  const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT);
  const parts = [];
  for (let count = 0; count < MOST_TEXT_NODES && walker.nextNode(); count++) {
    const parent = walker.currentNode.parentElement;
    const text = walker.currentNode.nodeValue?.trim();
    if (!text || !parent || parent.closest("nav, textarea, [role=navigation]")) continue;
    const box = parent.getBoundingClientRect();
    if (box.height && box.bottom > -innerHeight && box.top < innerHeight) parts.push(text);
  }
  return parts.join(" ").slice(-LONGEST_IN_VIEW).toWellFormed();
};
