// Looks a moment later at what the person did, and tells the browser if the page has not kept it.

/** @typedef {"value" | "toggle" | "text"} Loss */

const PATIENCE_MS = 2000; // a page may first ask its server
const POLL_MS = 200;
const TEXT_PATIENCE_MS = 900;
const TEXT_WATCH_MS = 2500;
const TAIL = 40;
let changes = 0;
/** @type {number | undefined} */
let timer;

helper.hooks.mutated.add(() => changes++);

/** Counts up whenever the document changes. */
helper.calls.changes = () => new Promise((resolve) => helper.dom.afterFrame(() => resolve(changes + 1)));

/** @param {PageElement} element */
function tickOf(element) {
  const control = helper.kinds.controlOf(element);
  if (control.localName === "input") return `${control.checked} ${control.indeterminate}`;
  return helper.aria.get(control, "ariaChecked");
}

helper.outcomes = {
  /**
   * Tells of the loss unless `holds` is true after a while. A later action on the page calls that off.
   * @param {PageElement} element
   * @param {() => boolean} holds
   * @param {Loss} what
   */
  expect(element, holds, what) {
    clearTimeout(timer);
    const hadPopup = helper.popups.open().length;
    timer = setTimeout(() => {
      const asks = helper.popups.open().length > hadPopup;
      if (element.isConnected && !holds() && !asks) helper.send("lost", { what });
    }, PATIENCE_MS);
  },

  /**
   * Call it at the press on a tick box or a switch.
   * @param {PageElement} element
   */
  expectFlip(element) {
    const control = helper.kinds.controlOf(element);
    const before = tickOf(element);
    const isRadio = control.type === "radio" || helper.aria.role(control).endsWith("radio");
    if (before === null || (isRadio && before.startsWith("true"))) return;
    helper.outcomes.expect(element, () => tickOf(element) !== before || !helper.isShown(element), "toggle");
  },
};

// A page that echoes an older text from its server takes back what was typed since.
/** @type {{ field: PageElement, letters: string, typedAt: number, lostAt: number | null } | null} */
let typed = null;
/** @type {number | undefined} */
let poller;

/**
 * Masks and formats add signs and change capitals, so only letters and digits are compared.
 * @param {string} text
 */
const lettersOf = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function stopWatching() {
  if (typed?.lostAt) helper.send("lost", { what: "text" });
  typed = null;
  clearInterval(poller);
}

function lookAtText() {
  if (!typed) return;
  const now = performance.now();
  if (!typed.field.isConnected) {
    typed.lostAt = null;
    stopWatching();
    return;
  }
  const { before, selected, after, readable } = helper.fields.read(typed.field);
  if (!readable || lettersOf(before + selected + after).includes(typed.letters)) {
    typed.lostAt = null;
    if (readable) typed.letters = lettersOf(before.slice(-TAIL));
    if (now - typed.typedAt > TEXT_WATCH_MS) stopWatching();
  } else if (now - (typed.lostAt ??= now) > TEXT_PATIENCE_MS) {
    stopWatching();
  }
}

/** @param {KeyboardEvent} event */
const writes = (event) => event.key.length === 1 && !event.ctrlKey && !event.metaKey;

helper.listen("keydown", (event) => {
  if (!event.isTrusted || event.key === "Shift") return;
  const field = helper.dom.focused();
  if (!writes(event) || typed?.field !== field) stopWatching();
  if (!writes(event) || !field || !helper.fields.isEditable(field)) return;
  const { build, selected, before, after, longest } = helper.fields.read(field);
  // A mask overwrites, and a comma may turn the text into a tag. Neither loses anything.
  const mayReplace =
    selected !== "" || longest === 1 || (after !== "" && build === "plain") || /[,;:]/.test(event.key);
  const startsMarkup = event.key === " " && /(^|\n)\d+[.)]$/.test(before);
  if (build === "drawn" || mayReplace || startsMarkup || !/\p{L}/u.test(before + event.key)) {
    stopWatching();
    return;
  }
  if (!typed) poller = setInterval(lookAtText, POLL_MS);
  typed ??= { field, letters: lettersOf(before.slice(-TAIL)), typedAt: 0, lostAt: null };
  typed.typedAt = performance.now();
});

helper.listen("keyup", () => typed && helper.dom.afterFrame(lookAtText));

helper.listen("pointerdown", (event) => {
  if (!event.isTrusted) return;
  clearTimeout(timer);
  stopWatching();
});
