// Lists and dates are set with real keys. The page hears only of the value at which those keys arrive,
// since a list that navigates on a change must not act on the entries that they pass.

/**
 * A control that keys are on their way to.
 * @typedef {object} Setting
 * @property {PageElement} element
 * @property {() => boolean} hasArrived
 * @property {number} keys How many have been let go since the last question.
 * @property {string | null} style Its own style attribute, if it had to be uncovered to take the focus.
 * @property {boolean} uncovered
 */

const KEYS_MS = 3500;
const UNCOVERED =
  "display:block!important;visibility:visible!important;opacity:0!important;position:fixed!important";
/** @type {Setting | null} */
let setting = null;
/** @type {number | undefined} */
let abandonTimer;

/** @param {Event} event */
function hush(event) {
  if (!setting || !event.isTrusted) return;
  const isOurs = helper.dom.targetOf(event) === setting.element;
  if (event instanceof KeyboardEvent) {
    if (event.type === "keyup") setting.keys++;
    if (!isOurs) event.preventDefault(); // the focus has gone, and the key must not land elsewhere
    if (!isOurs || event.type !== "keyup" || !setting.hasArrived()) event.stopImmediatePropagation();
  } else if (isOurs && !setting.hasArrived()) {
    event.stopImmediatePropagation();
  }
}

for (const type of /** @type {const} */ (["keydown", "keypress", "keyup", "input", "change"]))
  helper.listenFirst(type, hush);

function endSetting() {
  clearTimeout(abandonTimer);
  if (setting?.uncovered && setting.style === null) setting.element.removeAttribute("style");
  else if (setting?.uncovered) setting.element.setAttribute("style", setting.style ?? "");
  setting = null;
}

function keepWaiting() {
  clearTimeout(abandonTimer);
  abandonTimer = setTimeout(endSetting, 2 * KEYS_MS);
}

/**
 * Gives the control the focus. False if it cannot take it.
 * @param {PageElement} element
 * @param {() => boolean} hasArrived
 */
function beginSetting(element, hasArrived) {
  endSetting();
  const uncovered = !element.checkVisibility({ visibilityProperty: true });
  setting = { element, hasArrived, keys: 0, style: element.getAttribute("style"), uncovered };
  if (uncovered && element.style) element.style.cssText += UNCOVERED;
  element.focus?.({ preventScroll: true });
  keepWaiting();
  return helper.dom.focused() === element;
}

/** @param {number} id */
const controlById = (id) => helper.kinds.controlOf(helper.dom.byId(id));

/**
 * Announces keys that lead to an entry of a list, and says how many entries further down it lies.
 * Null if the list has changed, or takes no keys.
 * @param {number} id
 * @param {number} index
 * @param {string} label
 */
helper.calls.aimAtOption = (id, index, label) => {
  const list = /** @type {HTMLSelectElement | null} */ (controlById(id));
  if (!list || list.options[index]?.label.slice(0, 200) !== label) return null;
  const wanted = list.options[index];
  if (setting?.element !== list && !beginSetting(list, () => wanted.selected)) return null;
  const from = list.selectedIndex;
  const passed = Array.from(list.options)
    .slice(Math.min(from, index) + 1, Math.max(from, index))
    .filter(helper.forms.isUsable);
  return wanted.selected ? 0 : Math.sign(index - from) * (passed.length + 1);
};

/**
 * The order in which this computer shows the parts of a date or a time.
 * @param {string} type
 */
function partsOf(type) {
  /** @type {Intl.DateTimeFormatOptions} */
  const day = { year: "numeric", month: "numeric", day: "numeric" };
  /** @type {Intl.DateTimeFormatOptions} */
  const time = { hour: "numeric", minute: "numeric" };
  /** @type {Record<string, Intl.DateTimeFormatOptions>} */
  const options = {
    date: day,
    time,
    month: { year: "numeric", month: "long" },
    "datetime-local": { ...day, ...time },
  };
  if (!options[type]) return ["week", "year"];
  return new Intl.DateTimeFormat(undefined, options[type])
    .formatToParts(0)
    .map((part) => part.type)
    .filter((part) => part !== "literal");
}

/**
 * Announces keys that lead to a date or a time, and gives its parts in the order in which they show.
 * @param {number} id
 * @param {string} value
 */
helper.calls.aimAtMoment = (id, value) => {
  const field = controlById(id);
  if (!field) return null;
  const hasArrived = () => (value ? Boolean(field.value?.startsWith(value)) : !field.value);
  return beginSetting(field, hasArrived) ? partsOf(field.type ?? "") : null;
};

// A page may set the old value again at once, and the new one only when its server has agreed.
const arrivedOnce = new WeakSet();
helper.listenFirst("input", (event) => {
  if (setting && event.isTrusted && setting.hasArrived()) arrivedOnce.add(setting);
});

/**
 * Waits for that many keys, and says whether the control then holds what was aimed at.
 * @param {number} count
 */
helper.calls.afterKeys = (count) => {
  const mine = setting;
  const started = performance.now();
  keepWaiting();
  return new Promise((resolve) => {
    const look = () => {
      if (mine && mine.keys < count && performance.now() - started < KEYS_MS) {
        setTimeout(look, 10);
        return;
      }
      if (mine) mine.keys = 0;
      resolve(Boolean(mine && (mine.hasArrived() || arrivedOnce.has(mine))));
    };
    look();
  });
};

/** The keys are through. If they arrived, the page must keep their value. */
helper.calls.endKeys = () => {
  const mine = setting;
  endSetting();
  if (mine && arrivedOnce.has(mine)) helper.outcomes.expect(mine.element, mine.hasArrived, "value");
};

/**
 * In a list of several choices, the entries that must be clicked to arrive at `choices`. Null if it has changed.
 * @param {number} id
 * @param {[number, string][]} choices
 */
helper.calls.optionsToFlip = (id, choices) => {
  const list = /** @type {HTMLSelectElement | null} */ (controlById(id));
  if (!list || choices.some(([index, label]) => list.options[index]?.label.slice(0, 200) !== label))
    return null;
  const wanted = new Set(choices.map(([index]) => index));
  return Array.from(list.options)
    .filter((option) => helper.forms.isUsable(option) && option.selected !== wanted.has(option.index))
    .map(helper.dom.idOf);
};
