// An element's role and states, whether its attributes or its ElementInternals give them.

/** @typedef {"role" | `aria${string}`} AriaName */

/** @type {WeakMap<EventTarget, Record<string, string>>} */
const fromInternals = new WeakMap();
/** @type {EventTarget | null} */
let pointedAt = null;

// listeners.js first points at the element, and then tells a name and its value.
helper.listen("gazebrowser-internals", (event) => {
  event.stopImmediatePropagation();
  pointedAt = event.relatedTarget ?? event.composedPath()[0];
});

helper.listen("gazebrowser-aria", (event) => {
  event.stopImmediatePropagation();
  const [, name, value] = String(event.detail).match(/^(\w+) (.*)$/s) ?? [];
  if (!pointedAt || !name) return;
  fromInternals.set(pointedAt, { ...fromInternals.get(pointedAt), [name]: value });
  pointedAt = null;
  helper.hooks.changed.notify();
});

helper.aria = {
  /**
   * The value of a property such as "ariaChecked", or null.
   * @param {PageElement} element
   * @param {keyof ARIAMixin & AriaName} name
   * @returns {string | null}
   */
  get: (element, name) =>
    /** @type {string | null} */ (element[name]) ?? (fromInternals.get(element)?.[name] || null),

  /**
   * The first role that it declares, or "".
   * @param {PageElement} element
   */
  role: (element) =>
    (element.getAttribute("role") ?? fromInternals.get(element)?.role ?? "").trim().split(" ")[0],
};
