// What the page suggests for the field that is being typed into.

const MOST = 8;
const NEAR_PX = 80;
const WIDEST_MENU_PX = 700;
const OPTION_ROLES = /^(option|menuitem|treeitem)/;
let before = new Set();

/** @param {PageElement} element */
const isOption = (element) => OPTION_ROLES.test(helper.aria.role(element));
/** @param {PageElement} element */
const isListItem = (element) => element.localName === "li";

/**
 * @param {PageElement} root
 * @param {(element: PageElement) => boolean} test
 */
const within = (root, test) => helper.dom.inside(root, 1500).filter(test).slice(0, 200);

/** @param {PageElement} field */
function declaredLists(field) {
  const owners = [field, field.closest("[role=combobox]")].filter(Boolean);
  const ids = owners.flatMap((one) =>
    `${one.getAttribute("aria-controls") ?? ""} ${one.getAttribute("aria-owns") ?? ""}`.split(/\s+/),
  );
  const root = /** @type {PageNode} */ (field.getRootNode());
  const lists = ids.map((id) => id && (root.getElementById?.(id) ?? document.getElementById(id)));
  const named = [...lists, ...(field.ariaControlsElements ?? [])];
  return named.filter(Boolean).filter((list) => !helper.dom.contains(list, field));
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function gapBetween(a, b) {
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
}

/** @param {PageElement} list */
function itemsOf(list) {
  const options = within(list, isOption).filter(helper.isShown);
  if (options.length) return options;
  // A calendar or a toolbar also opens beside a field, but its items stand side by side.
  const targets = helper.targets
    .offered()
    .filter(
      ({ element, kind }) =>
        /link|button|toggle/.test(kind ?? "") && element !== list && helper.dom.contains(list, element),
    );
  const items = targets.length
    ? targets.map(({ element }) => element)
    : within(list, isListItem).filter(helper.isShown);
  const width = list.getBoundingClientRect().width;
  /** @param {PageElement} item */
  const isRow = (item) => (item.closest("li") ?? item).getBoundingClientRect().width > width / 2;
  return items.filter(isRow).length > items.length / 2 ? items.filter(isRow) : [];
}

/**
 * A list with no roles, which came into being under the field while the person typed.
 * @param {Box} box
 */
function appearedBelow(box) {
  const fresh = helper.targets
    .offered()
    .filter(
      ({ element, kind, boxes: [first] }) =>
        /link|button/.test(kind ?? "") &&
        !before.has(helper.dom.idOf(element)) &&
        first.top >= box.bottom - 2 &&
        first.left < box.right &&
        first.right > box.left &&
        helper.dom.closest(element, (node) => isListItem(node) || isOption(node)),
    );
  return fresh.some(({ boxes: [first] }) => gapBetween(first, box) < NEAR_PX)
    ? fresh.map(({ element }) => element)
    : [];
}

/**
 * The lists of a popup that holds the field. A small menu with no other field is itself the list.
 * @param {PageElement} field
 * @param {PageElement} popup
 */
function listsBeside(field, popup) {
  const lists = within(popup, (one) => /^(listbox|menu)$/.test(helper.aria.role(one)));
  const others = within(
    popup,
    (one) => one !== field && helper.fields.isEditable(one) && helper.isShown(one),
  );
  const isMenu =
    popup.getBoundingClientRect().width < WIDEST_MENU_PX && field.localName === "input" && !others.length;
  return isMenu && itemsOf(popup).length > 1 ? [...lists, popup] : lists;
}

helper.listen("keydown", (event) => event.key === "Enter" && setTimeout(helper.suggestions.startAfresh, 500));

helper.suggestions = {
  startAfresh() {
    before = new Set(helper.targets.offered().map(({ element }) => helper.dom.idOf(element)));
  },

  /** @param {PageElement} field */
  of(field) {
    const box = helper.fields.shown(field).getBoundingClientRect();
    const opened = helper.popups
      .open()
      .filter((popup) => gapBetween(popup.getBoundingClientRect(), box) < NEAR_PX)
      .flatMap((popup) => (helper.dom.contains(popup, field) ? listsBeside(field, popup) : [popup]));
    const items =
      [...declaredLists(field), ...opened].map(itemsOf).find((found) => found.length) ?? appearedBelow(box);
    return items
      .filter((item) => !helper.kinds.isDisabled(item) && !within(item, isOption).length)
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .slice(0, MOST)
      .map((item) => ({ id: helper.dom.idOf(item), label: helper.nameOf(item) }))
      .filter(({ label }) => label);
  },
};

/**
 * A list may run past the edge of the window.
 * @param {number} id
 */
helper.calls.bringIntoView = (id) => {
  const element = helper.dom.byId(id);
  if (element && !helper.targets.describeNow(element))
    element.scrollIntoView({ block: "nearest", behavior: "instant" });
};
