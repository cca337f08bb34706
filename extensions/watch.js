// Reports the targets whenever the page may have changed, using a bounded share of its time.

/** @type {(keyof PageEvents)[]} */
const EVENTS = [
  "resize",
  "load",
  "DOMContentLoaded",
  "transitionend",
  "animationend",
  "toggle",
  "change",
  "focusin",
  "mouseover",
  "visibilitychange",
  "fullscreenchange",
];
let lastReport = "";
let reportedAt = 0;
let settling = false;
let parsing = true;
let clickedAt = -Infinity;
const WHILE_LOADING_MS = 400;
const AFTER_CLICK_MS = 700;

/** One kind of look at the page, with its own timer and its own cost. */
class Look {
  /** @param {boolean} onlyScrolled */
  constructor(onlyScrolled) {
    this.onlyScrolled = onlyScrolled;
    /** @type {number | undefined} */
    this.timer = undefined;
    this.dueAt = Infinity;
    this.lastAt = -Infinity;
    this.costMs = 0;
  }

  /**
   * Run no sooner than `pauseMs` after the last run.
   * @param {number} pauseMs
   */
  schedule(pauseMs) {
    const at = Math.max(performance.now(), this.lastAt + pauseMs);
    if (at >= this.dueAt) return;
    clearTimeout(this.timer);
    this.dueAt = at;
    this.timer = setTimeout(() => this.run(), at - performance.now());
  }

  run() {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
    if (settling) return;
    helper.listenAgain();
    if (parsing) followParser();
    const started = performance.now();
    try {
      if (!document.hidden && document.documentElement) report(this.onlyScrolled);
    } finally {
      this.lastAt = performance.now();
      this.costMs = this.lastAt - started;
      if (parsing) changed();
      // Some changes, such as a late font or a new style rule, tell nobody. They are rarer on a settled page.
      full.schedule(Math.max(1000, 80 * full.costMs, Math.min(this.lastAt - reportedAt, 4000)));
    }
  }
}

const full = new Look(false);
const quick = new Look(true);

/** @param {boolean} onlyScrolled */
function report(onlyScrolled) {
  const state = helper.collect(onlyScrolled);
  const text = JSON.stringify(state);
  if (text === lastReport) return;
  lastReport = text;
  reportedAt = performance.now();
  helper.send("targets", {
    ...state,
    top: window === window.top,
    loaded: document.readyState === "complete" && !helper.pdf.isReading(),
  });
}

/** Schedules a full look, since the page may have changed. */
function changed() {
  // The person is waiting for what their click has brought.
  if (performance.now() - clickedAt < AFTER_CLICK_MS) full.schedule(Math.max(30, full.costMs));
  else full.schedule(Math.max(document.readyState === "complete" ? 60 : WHILE_LOADING_MS, 6 * full.costMs));
}

/** @param {Event} event */
const scrolled = (event) => helper.hooks.scrolled.notify(event.target);

const observer = new MutationObserver((records) => {
  for (const { type, target, attributeName, oldValue } of records) {
    if (type === "childList") helper.dom.forgetElements();
    else if (attributeName === "type" && oldValue === "password")
      helper.passwords.note(/** @type {Element} */ (target));
  }
  helper.hooks.mutated.notify();
  changed();
});

/** @param {Document | ShadowRoot} root */
function watchRoot(root) {
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeOldValue: true,
    characterData: true,
  });
  if (root !== document) root.addEventListener("scroll", scrolled, { capture: true, passive: true });
}

/** A record for each node that the parser adds would slow the load, so until its end only attributes are watched. */
function followParser() {
  helper.dom.forgetElements();
  parsing = document.readyState === "loading";
  if (parsing) observer.observe(document, { subtree: true, attributes: true, attributeOldValue: true });
  else watchRoot(document);
}

/** Report now, changed or not. */
helper.calls.refresh = () => {
  settling = false;
  helper.dom.forgetElements(); // a shadow root attached late is no mutation
  helper.frames.announce();
  lastReport = "";
  full.run();
};

/** One report for all the ways in which a load ends, and after the page has been drawn. */
helper.calls.settle = () => {
  if (settling) return;
  settling = true;
  requestIdleCallback(helper.calls.refresh, { timeout: 100 });
};

helper.hooks.changed.add(changed);
helper.hooks.reportWanted.add(helper.calls.refresh);
helper.hooks.scrolled.add(() => quick.schedule(Math.max(30, quick.costMs)));
helper.hooks.shadowRootFound.add(watchRoot);
helper.listen("scroll", scrolled);
for (const type of EVENTS) helper.listen(type, changed);
helper.listen("input", () => helper.send("edited", {}));
helper.listen("pointerup", (event) => event.isTrusted && (clickedAt = performance.now()));
helper.listen("pageshow", helper.calls.settle);
helper.listen("pagehide", () => helper.send("gone", {}));
followParser();
helper.frames.announce();
full.lastAt = performance.now(); // a look at a half-loaded page would only delay it
changed();
