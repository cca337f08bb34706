// Controls whose native picker is a popup window. The browser shows a screen of its own instead.
// A colour needs nothing here: Qt asks the browser for it.

const PICKERS = new Set(["date", "time", "month", "week", "datetime-local"]);
const MOST_OPTIONS = 10000;

/** @param {PageElement} element */
const hasPicker = (element) =>
  element.localName === "select" || (element.localName === "input" && PICKERS.has(element.type ?? ""));

/** @param {PageElement} element */
function opensPopup(element) {
  if (!hasPicker(element)) return false;
  return element.localName !== "select" || (!element.multiple && Number(element.size) <= 1);
}

/** @param {PageElement} element */
function request(element) {
  if (!element.disabled && !element.readOnly && navigator.userActivation.isActive) {
    helper.send("picker", { id: helper.dom.idOf(element) });
  }
}

/** @param {Event} event */
function intercept(event) {
  const target = helper.dom.targetOf(event);
  const element = target instanceof Element ? helper.dom.closest(target, opensPopup) : null;
  if (!element) return;
  const isSelect = element.localName === "select";
  const { key, altKey } = /** @type {KeyboardEvent} */ (event);
  const opens =
    event.type === "keydown"
      ? [" ", "F4"].includes(key) || (altKey && key.startsWith("Arrow")) || (key === "Enter" && isSelect)
      : event.type === (isSelect ? "mousedown" : "click");
  if (!opens) return;
  event.preventDefault();
  request(element);
}

for (const type of /** @type {const} */ (["mousedown", "click", "keydown"])) helper.listen(type, intercept);

helper.listen("gazebrowser-picker", (event) => {
  event.stopImmediatePropagation();
  const [element] = event.composedPath();
  if (element instanceof Element && hasPicker(element)) request(element);
});

/** @param {number} id */
const control = (id) => helper.kinds.controlOf(helper.dom.byId(id));

/** @param {HTMLOptionElement} option */
const isUsable = (option) =>
  !option.matches(":disabled") && !option.hidden && option.style.display !== "none";

helper.forms = { hasPicker, isUsable };

/** @param {number} id */
helper.calls.picker = (id) => {
  const element = control(id);
  if (!element || !hasPicker(element) || element.readOnly) return null;
  const options = Array.from(element.options ?? [])
    .slice(0, MOST_OPTIONS)
    .map((option, index) => ({
      index,
      label: option.label.slice(0, 200),
      chosen: option.selected,
      group: option.closest("optgroup")?.label.slice(0, 200) ?? "",
      usable: isUsable(option),
    }));
  return {
    label: helper.nameOf(element),
    type: element.type,
    value: element.value,
    options,
    secret: (element.getAttribute("autocomplete") ?? "").includes("cc-"),
    min: element.min ?? "",
    max: element.max ?? "",
    step: element.step ?? "",
  };
};
