// Follows the focus while the keyboard is open, and says when the page has dealt with a key.

const POLL_MS = 150;
const FOCUS_WAIT_MS = 600;
const LONGEST_FOCUS_WAIT_MS = 1500; // a dialog's field takes the focus when the dialog has slid in
const BLANKS = /_[^\p{L}\p{N}]*_[^\p{L}\p{N}]*$/u; // the unfilled end of a mask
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

/**
 * Whether the focus is inside a closed shadow root that no script can reach. Only Qt then knows the field.
 * @param {PageElement | null} element
 */
function hidesFocus(element) {
  if (!element || element.matches("body, html, dialog, [tabindex]") || helper.kinds.native(element))
    return false;
  const scrolls = element.scrollHeight > element.clientHeight + 4 && element.firstElementChild;
  return /^(div|span|p|section|article|aside|main|nav|\w+-.+)$/.test(element.localName) && !scrolls;
}

let keyCount = 0;

/** @param {PageElement} host */
function describeSealed(host) {
  const box = helper.boxes.toJson(host.getBoundingClientRect());
  return { id: helper.dom.idOf(host), box, keys: keyCount };
}

function focusState() {
  if (lastField && !lastField.isConnected && helper.dom.focused() === document.body) {
    helper.dom.byId(helper.dom.idOf(lastField))?.focus?.(); // it was redrawn, and the focus fell to the page
  }
  const element = helper.dom.focused();
  lastField = helper.fields.isEditable(element) ? element : null;
  if (!element) return {};
  if (isFrame(element)) return { child: helper.frames.of(element), neighbours: neighbours(element) };
  if (hidesFocus(element)) return { sealed: describeSealed(element) };
  if (!lastField) return {};
  const field = helper.fields.read(element);
  const thread = field.secret || field.searches ? null : helper.chats.of(element);
  return {
    field,
    thread,
    maySend: thread !== null || helper.chats.hasSendButton(element),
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

/** @type {HTMLFormElement | null} */
let formToSend = null;

/** In a form Enter would only make a new line, so it presses the form's button. */
helper.calls.expectSubmit = () => {
  formToSend = helper.dom.focused()?.closest("form") ?? null;
};

/** @param {KeyboardEvent} event */
function hearKey(event) {
  if (!event.isTrusted) return;
  if (event.type === "keyup" && poller !== null && !/^(Control|Shift|Alt|Meta)$/.test(event.key))
    helper.dom.afterFrame(() => report(true));
  if (event.type === "keyup") setTimeout(() => keyCount++, POLL_MS); // by then Qt knows the new text
  if (event.key !== "Enter" || !formToSend) return;
  /** @type {Iterable<HTMLButtonElement | HTMLInputElement>} */
  const controls = formToSend.querySelectorAll("button, input");
  formToSend = null;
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
  const focused = helper.dom.focused();
  const takesText = helper.fields.isEditable(focused) || hidesFocus(focused);
  if (document.hasFocus() && takesText) helper.send("field", {});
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

const leftFields = new WeakSet();
helper.listen("focusout", (event) => leftFields.add(helper.dom.targetOf(event)));

let focusWaits = 0;
// A new click or key ends the wait after the last click. The second press of a double click is no new one.
helper.listen("mousedown", (event) => event.detail < 2 && focusWaits++);
helper.listen("keydown", () => focusWaits++);

/**
 * Asks for the keyboard if the page now takes text for the cell that was clicked, and says whether it does.
 * @param {boolean} isSheet Without that, only a hidden field counts.
 * @param {boolean} wasOpened The cell's editor shows its text, which the first key should replace.
 */
helper.calls.announceCell = (isSheet, wasOpened) => {
  const field = helper.dom.focused();
  if (
    !field ||
    !helper.fields.isEditable(field) ||
    !(isSheet || !helper.isShown(field) || helper.hosts.isHidden(field))
  )
    return false;
  focusWaits++;
  if (wasOpened) document.execCommand("selectAll");
  helper.send("field", {});
  return true;
};

helper.typing = {
  /** Tells the browser of the focused field now, if that has changed. */
  report: () => report(),

  /**
   * After our click: asks for the keyboard if that put the focus into a field.
   * @param {PageElement} clicked
   * @param {PageElement | null} focusedBefore
   */
  afterClick(clicked, focusedBefore) {
    const control = helper.kinds.controlOf(clicked);
    const started = performance.now();
    const atRelease = helper.dom.focused();
    const unplaced = caretOf(helper.dom.focused());
    const meant = helper.fields.isEditable(control);
    const wait = ++focusWaits;
    /** @param {PageElement} field Pages also focus hidden fields, to copy from them. */
    const shows = (field) =>
      helper.dom.contains(clicked, field) || helper.isShown(helper.fields.shown(field));
    const wasInPopup = helper.popups.holds(clicked);
    /** @param {PageElement} field A calendar or a list that closes hands the focus back to its field. */
    const isHandedBack = (field) => {
      const { before, selected, after } = helper.fields.read(field);
      const isUsed = before + after !== "" || leftFields.has(field);
      return wasInPopup && isUsed && !selected && !helper.popups.holds(field) && !helper.isShown(clicked);
    };
    const check = () => {
      if (wait !== focusWaits) return;
      const waited = performance.now() - started;
      const late = waited > FOCUS_WAIT_MS;
      if (late && meant && !helper.fields.isEditable(helper.dom.focused())) control.focus?.();
      const field = helper.dom.focused();
      const isNew = field !== focusedBefore;
      if (
        field &&
        helper.fields.isEditable(field) &&
        (meant ? isNew || field === control || late : isNew && shows(field) && !isHandedBack(field))
      ) {
        const placed = field === atRelease ? unplaced : "0 0";
        helper.send("field", { needsEnd: placeCaret(field, placed) });
      } else if (waited < LONGEST_FOCUS_WAIT_MS) {
        setTimeout(check, 40);
      }
    };
    helper.suggestions.startAfresh();
    helper.dom.afterFrame(check);
  },
};
