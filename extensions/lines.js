// New lines. Enter sends in a chat, and Shift+Enter runs in a notebook, so a page first gets the break without its key.

let hidesEnter = false;

/** Offers the editor a pasted line break. True if it took charge of that paste. */
helper.calls.pasteLine = () => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", "\n");
  const paste = new ClipboardEvent("paste", {
    clipboardData,
    bubbles: true,
    cancelable: true,
    composed: true,
  });
  const caret = helper.fields.selectionIn(helper.dom.focused())?.anchorNode;
  const from = caret?.parentElement?.isContentEditable ? caret.parentElement : helper.dom.focused();
  const wasTaken = from !== null && !from.dispatchEvent(paste);
  if (wasTaken) helper.dom.afterFrame(helper.typing.report);
  return wasTaken;
};

/** The next Enter makes a line, and the page does not hear its key. */
helper.calls.hideEnter = () => {
  hidesEnter = true;
  return true;
};

/** @param {KeyboardEvent} event */
function hideKey(event) {
  if (!hidesEnter || !event.isTrusted || event.key !== "Enter") return;
  if (event.type === "keyup") hidesEnter = false;
  event.stopImmediatePropagation();
}

for (const type of /** @type {const} */ (["keydown", "keypress", "keyup"])) helper.listen(type, hideKey);

/**
 * The bare line feed just before the caret, as a text node of its own.
 * @param {Selection} selection
 */
function lineFeedBefore({ anchorNode, anchorOffset }) {
  let node = anchorNode;
  let offset = anchorOffset;
  if (!(node instanceof Text) || offset === 0) {
    node = (node instanceof Text ? node.previousSibling : node?.childNodes[offset - 1]) ?? null;
    offset = node instanceof Text ? node.length : 0;
  }
  if (!(node instanceof Text) || node.data[offset - 1] !== "\n") return null;
  if (offset < node.length) node.splitText(offset);
  return offset > 1 ? node.splitText(offset - 1) : node;
}

// Where white space is kept, Chromium makes a bare line feed. That shows as a break, but is a space once it is
// published. So it goes inside a <br>: a page that reads the markup finds the one, and one that reads the text the other.
helper.listen("input", (event) => {
  const field = helper.dom.focused();
  const selection = helper.fields.selectionIn(field);
  if (!hidesEnter || !event.isTrusted || !selection || field?.contentEditable !== "true") return;
  const lineFeed = lineFeedBefore(selection);
  if (!lineFeed) return;
  const next = lineFeed.nextSibling;
  // At the end Chromium adds a second one, which only holds the empty line open.
  const holder = next instanceof Text && next.data === "\n" && !next.nextSibling ? next : null;
  const lineBreak = document.createElement("br");
  lineFeed.replaceWith(lineBreak);
  lineBreak.append("\n");
  holder?.remove();
  const placeCaret = () => {
    const after = new Range();
    after.setStartAfter(lineBreak);
    selection.collapse(after.startContainer, after.startOffset);
  };
  placeCaret();
  if (!holder) return;
  setTimeout(() => {
    if (!lineBreak.isConnected || lineBreak.nextSibling) return; // the editor has drawn the line itself
    lineBreak.after(document.createElement("br"));
    placeCaret();
  });
});
