// Follows the focus while the keyboard is open, and says when the page has dealt with a key.

const POLL_MS = 150;
const FOCUS_WAIT_MS = 600;
const BLANKS = /_[^\p{L}\p{N}]*_[^\p{L}\p{N}]*$/u; // the unfilled end of a mask
// These editors lose a line break that comes without its key.
const NEEDS_THE_KEY = ".ProseMirror, .ql-editor, .public-DraftEditor-content";
const TAKES_PASTES = ".cm-content"; // CodeMirror reads a bare line break at the end as two
/** @type {number | null} */
let poller = null;
let lastReport = "";
/** @type {PageElement | null} */
let lastField = null;

/** @param {PageElement | null} element */
const isFrame = (element) => element?.localName === "iframe" || element?.localName === "frame";

/** @param {PageElement} frame */
function holdsFields(frame) {
  const inner = frame.contentDocument;
  if (!inner) return Boolean(frame.closest("form")); // such as a card's number
  return Boolean(
    inner.body?.isContentEditable ||
      inner.querySelector("input:not([type=hidden]), textarea, [contenteditable]"),
  );
}

/**
 * The fields of the form or dialog that `from` is in, in the page's order.
 * @param {PageElement | null} from
 */
function fieldsAround(from) {
  const scope = helper.dom.closest(from, (node) => node.matches("form, dialog, [role=dialog]"));
  return helper.dom.elements().filter((element) => {
    if (element === from) return true;
    const isField =
      helper.hosts.mayHide(element) || element.hasAttribute?.("contenteditable") || element === document.body;
    if (!(isFrame(element) ? holdsFields(element) : isField && helper.fields.isEditable(element)))
      return false;
    if (Number(element.getAttribute("tabindex")) < 0 && element.localName === "input") return false;
    if (element.closest("[inert], [aria-hidden=true]") || (scope && !helper.dom.contains(scope, element)))
      return false;
    return helper.isShown(helper.fields.shown(element));
  });
}

/**
 * @param {PageElement | null} from
 * @param {number} step
 */
function neighbour(from, step) {
  const fields = fieldsAround(from);
  return (from ? fields[fields.indexOf(from) + step] : fields.at(step > 0 ? 0 : -1)) ?? null;
}

/** @type {{ from: PageElement | null, at: number, ways?: (boolean | null)[] }} */
let around = { from: null, at: 0 };

/**
 * For each way, null, or whether the field there may be a secret. Finding them is too slow for each key.
 * @param {PageElement} from
 */
function neighbours(from) {
  if (around.from !== from || performance.now() - around.at > 1000) {
    /** @param {PageElement | null} field */
    const secrecy = (field) => field && (isFrame(field) || helper.secrets.isSecret(field));
    around = { from, at: performance.now(), ways: [-1, 1].map((step) => secrecy(neighbour(from, step))) };
  }
  return around.ways;
}

function focusState() {
  if (lastField && !lastField.isConnected && helper.dom.focused() === document.body) {
    helper.dom.byId(helper.dom.idOf(lastField))?.focus?.(); // it was redrawn, and the focus fell to the page
  }
  const element = helper.dom.focused();
  lastField = helper.fields.isEditable(element) ? element : null;
  if (!element) return {};
  if (isFrame(element)) return { child: helper.frames.of(element), neighbours: neighbours(element) };
  if (!lastField) return {};
  const field = helper.fields.read(element);
  return {
    field,
    neighbours: neighbours(element),
    suggestions: field.secret ? [] : helper.suggestions.of(element),
  };
}

/** @param {boolean} [settled] */
function report(settled = false) {
  if (poller === null) return;
  const state = focusState();
  const text = JSON.stringify(state);
  if (settled || text !== lastReport) helper.send("focus", { ...state, settled });
  lastReport = text;
}

/** @param {boolean} on */
helper.calls.followFocus = (on) => {
  if (poller !== null) clearInterval(poller);
  poller = on ? setInterval(report, POLL_MS) : null;
  lastReport = "";
  lastField = null;
  report();
};

for (const type of /** @type {const} */ (["input", "focusin"]))
  helper.listen(type, () => poller !== null && setTimeout(report));

helper.listen("submit", () => helper.send("submitted", {}));

// New line and Submit each send an Enter, with a meaning that is announced just before.
/** @type {"line" | "submit" | null} */
let enterMeans = null;
/** @type {HTMLFormElement | null} */
let formToSend = null;

/**
 * Enter sends in a chat, and Shift+Enter runs in a notebook. So the page gets the line break, but not its key.
 * False if the line is there already, and no Shift+Enter must follow.
 */
helper.calls.expectNewLine = () => {
  const field = helper.dom.focused();
  if (!field?.matches(TAKES_PASTES)) {
    enterMeans = field?.matches(NEEDS_THE_KEY) ? null : "line";
    return true;
  }
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", "\n");
  field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  report();
  return false;
};

/** In a form Enter would only make a new line, so it presses the form's button. */
helper.calls.expectSubmit = () => {
  formToSend = helper.dom.focused()?.closest("form") ?? null;
  enterMeans = formToSend && "submit";
};

/** @param {KeyboardEvent} event */
function hearKey(event) {
  if (!event.isTrusted) return;
  if (event.type === "keyup" && poller !== null && !/^(Control|Shift|Alt|Meta)$/.test(event.key))
    helper.dom.afterFrame(() => report(true));
  if (event.key !== "Enter" || !enterMeans) return;
  const means = enterMeans;
  if (event.type === "keyup" || means === "submit") enterMeans = null;
  if (means === "line") {
    event.stopImmediatePropagation();
    return;
  }
  /** @type {Iterable<HTMLButtonElement | HTMLInputElement>} */
  const controls = formToSend?.querySelectorAll("button, input") ?? [];
  const button = Array.from(controls).find((one) => one.type === "submit");
  if (!button || button.disabled) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  button.click();
}

for (const type of /** @type {const} */ (["keydown", "keypress", "keyup"])) helper.listen(type, hearKey);

/** @param {PageElement | null} element */
const caretOf = (element) => `${element?.selectionStart} ${element?.selectionEnd}`;

/**
 * Puts the caret at the end, unless the page placed it. True if that takes a key, as only an editor knows its end.
 * @param {PageElement} element
 * @param {string | null} unplaced
 */
function placeCaret(element, unplaced) {
  if (element.matches("[role=spinbutton]:not(input)") || helper.fields.isTerminal(element)) return false;
  const build = helper.fields.buildOf(element);
  if (build !== "plain") return build === "drawn" || Boolean(getSelection()?.isCollapsed);
  if (unplaced !== null && caretOf(element) !== unplaced) return false;
  const blank = element.selectionStart === null ? -1 : (element.value ?? "").search(BLANKS);
  if (blank >= 0) element.setSelectionRange?.(blank, blank);
  else getSelection()?.modify("move", "forward", "documentboundary");
  return false;
}

/**
 * Home and End set the least and the most in a number field, and move in a list. False if a key must do it.
 * @param {boolean} forward
 */
helper.calls.caretToEdge = (forward) => {
  if (helper.dom.focused()?.localName !== "input") return false;
  getSelection()?.modify("move", forward ? "forward" : "backward", "documentboundary");
  return true;
};

/**
 * Focuses the next field or the one before. With `entering`, this frame's first or last.
 * @param {number} step
 * @param {boolean} entering
 */
helper.calls.stepField = (step, entering) => {
  const field = neighbour(entering ? null : helper.dom.focused(), step);
  if (!field) return null;
  const unplaced = caretOf(field);
  helper.fields.shown(field).scrollIntoView({ block: "nearest", behavior: "instant" });
  field.focus?.();
  if (isFrame(field)) return { child: helper.frames.of(field).frame };
  helper.suggestions.startAfresh();
  return new Promise((resolve) =>
    helper.dom.afterFrame(() => {
      const focused = helper.dom.focused();
      resolve({
        needsEnd:
          focused !== null &&
          helper.fields.isEditable(focused) &&
          placeCaret(focused, focused === field ? unplaced : null),
      });
    }),
  );
};

helper.calls.announceField = () => {
  if (document.hasFocus() && helper.fields.isEditable(helper.dom.focused())) helper.send("field", {});
};

/** @type {PageElement | null} */
let resumable = null;
helper.listen("focusin", () => (resumable = null));
helper.listen("keyup", () => (resumable = poller === null ? resumable : lastField));

/**
 * A click would move the caret of an editor that was only left for a moment, or undo what the page has selected.
 * @param {number} id
 */
helper.calls.resumeTyping = (id) => {
  const element = helper.kinds.controlOf(helper.dom.byId(id));
  if (!element || element !== helper.dom.focused() || !helper.fields.isEditable(element)) return false;
  return (
    element.selectionStart !== element.selectionEnd ||
    (element === resumable && element.localName !== "input")
  );
};

helper.typing = {
  /**
   * After our click: asks for the keyboard if that put the focus into a field at that place.
   * @param {PageElement} clicked
   * @param {MouseEvent} event
   * @param {PageElement | null} focusedBefore
   */
  afterClick(clicked, { clientX: x, clientY: y }, focusedBefore) {
    const control = helper.kinds.controlOf(clicked);
    const started = performance.now();
    const atRelease = helper.dom.focused();
    const unplaced = caretOf(helper.dom.focused());
    const meant = helper.fields.isEditable(control);
    /** @param {PageElement} field */
    const isHere = (field) => {
      const box = helper.fields.shown(field).getBoundingClientRect();
      return (
        helper.dom.contains(clicked, field) ||
        (x >= box.left && x <= box.right && y >= box.top && y <= box.bottom)
      );
    };
    const check = () => {
      const late = performance.now() - started > FOCUS_WAIT_MS;
      if (late && meant && !helper.fields.isEditable(helper.dom.focused())) control.focus?.();
      const field = helper.dom.focused();
      const isNew = field !== focusedBefore;
      if (
        field &&
        helper.fields.isEditable(field) &&
        (meant ? isNew || field === control || late : isNew && isHere(field))
      ) {
        const placed = field === atRelease ? unplaced : "0 0";
        helper.send("field", { needsEnd: placeCaret(field, placed) });
      } else if (!late) {
        setTimeout(check, 40);
      }
    };
    helper.suggestions.startAfresh();
    helper.dom.afterFrame(check);
  },
};
