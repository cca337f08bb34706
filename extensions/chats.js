// Whether a field is the message box of a chat, and where the end of its thread shows.

const SEND = new RegExp(`^(${helper.words.send})`, "i");
const MESSAGE = new RegExp(helper.words.message, "i");
const LOW_BOX_PX = 80;
const LEAST_WORDS_PX = 40;
const TALLEST_BOX_PX = 220;
const LEAST_THREAD_PX = 80;
const MOST_NODES = 400;
/** @type {WeakMap<PageElement, { at: number, thread: PageElement | null, send: PageElement | null }>} */
const known = new WeakMap();

/**
 * The button beside the field that says Send. It may be disabled while the field is empty.
 * @param {PageElement} field
 */
function sendButtonOf(field) {
  /** @param {PageElement} one */
  const sends = (one) => helper.kinds.declared(one) === "button" && SEND.test(helper.nameOf(one));
  /** @type {PageElement | null} */
  let scope = field;
  for (let depth = 0; scope && depth < 7; depth++, scope = helper.dom.parent(scope)) {
    if (scope.getBoundingClientRect().height > 2 * TALLEST_BOX_PX) break;
    const next = scope.nextElementSibling;
    const button = [...helper.dom.inside(scope, 150), next, next?.nextElementSibling]
      .filter(Boolean)
      .find(sends);
    if (button) return button;
  }
  return null;
}

/**
 * The box above the field that holds the messages.
 * @param {PageElement} field
 * @param {Box} box
 * @param {boolean} hasSendButton
 */
function threadOf(field, box, hasSendButton) {
  const isPinned = helper.dom.closest(field, (node) => /sticky|fixed/.test(getComputedStyle(node).position));
  const isLow = box.bottom > 0.7 * innerHeight;
  /** @param {PageElement} node */
  const isThread = (node) => {
    if (helper.aria.role(node) === "log") return true;
    if (
      node.clientHeight < LEAST_THREAD_PX ||
      (helper.dom.contains(node, field) && !(isPinned && hasSendButton))
    )
      return false;
    const scrolls = /auto|scroll/.test(getComputedStyle(node).overflowY);
    const isWide = box.right - box.left > 0.5 * node.clientWidth;
    return (
      (scrolls && (hasSendButton || (isLow && isWide))) ||
      (hasSendButton && node.matches("ul, ol, [aria-live]"))
    );
  };
  for (const above of [20, 50, 90, 150]) {
    const hit = helper.dom.elementAt((box.left + box.right) / 2, box.top - above);
    if (helper.fields.isEditable(hit)) return null; // a form
    const thread = helper.dom.closest(hit, isThread);
    if (thread) return thread;
  }
  return MESSAGE.test(helper.nameOf(field)) && box.bottom - box.top < LOW_BOX_PX
    ? wordsAbove(field, box)
    : null;
}

/**
 * A plain block of words just above a field that has no other field beside it.
 * @param {PageElement} field
 * @param {Box} box
 */
function wordsAbove(field, box) {
  /** @param {PageElement} node */
  const followsWords = ({ previousElementSibling: before }) => {
    const { height, bottom } = before?.getBoundingClientRect() ?? { height: 0, bottom: 0 };
    return height > LEAST_WORDS_PX && Math.abs(box.top - bottom) < LOW_BOX_PX && before?.textContent.trim();
  };
  const last = helper.dom.closest(field, followsWords);
  const around = last?.parentElement ? helper.dom.inside(last.parentElement, MOST_NODES) : [];
  const isAlone = around.filter((one) => helper.fields.isEditable(one) && helper.isShown(one)).length === 1;
  return isAlone ? (last?.previousElementSibling ?? null) : null;
}

/**
 * Where the last words of the thread end, above the message box.
 * @param {PageElement} thread
 * @param {number} limit
 */
function endOfWords(thread, limit) {
  const range = new Range();
  let budget = MOST_NODES;
  /**
   * @param {PageNode} node
   * @returns {number | null}
   */
  const lastIn = (node) => {
    if (node instanceof Text) {
      range.selectNodeContents(node);
      const { top, bottom, width } = range.getBoundingClientRect();
      return width > 1 && node.data.trim() && top < limit && bottom > 0 ? Math.min(bottom, limit) : null;
    }
    const children = Array.from(helper.dom.children(node));
    const isReversed = node instanceof Element && getComputedStyle(node).flexDirection === "column-reverse";
    for (const child of isReversed ? children : children.reverse()) {
      const end = budget-- > 0 ? lastIn(child) : null;
      if (end !== null) return end;
    }
    return null;
  };
  return lastIn(thread);
}

helper.chats = {
  /**
   * Null if the field is no chat's. Else the part of the thread that ends with its last message.
   * @param {PageElement} field
   */
  of(field) {
    const box = helper.fields.shown(field).getBoundingClientRect();
    const last = known.get(field);
    if (!last?.thread?.isConnected && (!last || performance.now() - last.at > 1000)) {
      const mayChat =
        box.height < TALLEST_BOX_PX && field.matches(":not(input), [type=text], input:not([type])");
      const send = mayChat && !helper.fields.isTerminal(field) ? sendButtonOf(field) : null;
      known.set(field, {
        at: performance.now(),
        send,
        thread: mayChat ? threadOf(field, box, send !== null) : null,
      });
    }
    const thread = known.get(field)?.thread;
    if (!thread) return null;
    const { left, top, right, bottom } = thread.getBoundingClientRect();
    const limit = Math.min(bottom, box.top);
    return helper.boxes.toJson({
      left,
      top: Math.max(top, 0),
      right,
      bottom: endOfWords(thread, limit) ?? limit,
    });
  },

  /** @param {PageElement} field */
  hasSendButton: (field) => Boolean(known.get(field)?.send),
};

/**
 * The Send button of that message box.
 * @param {number} id
 */
helper.calls.sendButton = (id) => {
  const field = helper.dom.byId(id);
  const button = field && sendButtonOf(field);
  return button && helper.dom.idOf(button);
};

/**
 * Whether what covers a message box is only a sign that the chat is busy, and no dialog for the person.
 * @param {PageElement} field
 * @param {PageElement | null} cover
 */
function isBusySign(field, cover) {
  /** @param {PageElement} node */
  const isDialog = (node) =>
    !helper.dom.contains(node, field) &&
    (node.localName === "dialog" ||
      /dialog/.test(helper.aria.role(node) ?? "") ||
      getComputedStyle(node).position === "fixed" ||
      node.matches(helper.gestures.CONTROLS) ||
      Boolean(node.querySelector(helper.gestures.CONTROLS)));
  return Boolean(cover) && !helper.dom.closest(cover, isDialog);
}

/**
 * Gives the message box the focus back. Some chats disable it until the answer has come.
 * @param {number} id
 */
helper.calls.refocus = (id) => {
  const field = helper.dom.byId(id);
  if (!field) return false;
  const shown = helper.fields.shown(field);
  const { left, top, right, bottom } = shown.getBoundingClientRect();
  const hit = helper.dom.elementAt((left + right) / 2, (top + bottom) / 2);
  const isCovered = !helper.dom.contains(shown, hit) && !helper.dom.contains(hit, shown);
  if (!helper.isShown(shown) || (isCovered && !isBusySign(field, hit))) return false;
  field.focus?.({ preventScroll: true });
  return true;
};
