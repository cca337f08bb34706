// Controls that hide behind a picture of themselves: code editors, searchable lists and sliders.
// The element that is seen is their host, and is the target.

const TINY_PX = 8;
const EDITOR = /editor|terminal|xterm|codemirror/i;

/** @param {PageElement} control */
function isHidden(control) {
  /** @param {PageElement} element */
  const isTiny = (element) => {
    const { width, height } = element.getBoundingClientRect();
    return Math.min(width, height) < TINY_PX;
  };
  if (isTiny(control) || control.getBoundingClientRect().right < 0) return true;
  const { opacity, clip, clipPath, zIndex } = getComputedStyle(control);
  if (
    clip !== "auto" ||
    clipPath !== "none" ||
    Number(zIndex) < 0 ||
    (opacity === "0" && control.localName !== "input")
  )
    return true;
  const parent = control.parentElement;
  return parent !== null && getComputedStyle(parent).overflow !== "visible" && isTiny(parent);
}

/**
 * Pages also hide fields for copying, and to catch robots.
 * @param {PageElement} host
 * @param {PageElement} control
 */
function looksUsable(host, control) {
  if (control.type === "range" || control.matches("[role=combobox], [aria-autocomplete=list]")) return true;
  if (Number(control.tabIndex) < 0 || control.readOnly) return false;
  const box = host.getBoundingClientRect();
  const middle = helper.dom.elementAt((box.left + box.right) / 2, (box.top + box.bottom) / 2);
  return (
    [host, middle].some((one) => one && getComputedStyle(one).cursor === "text") ||
    EDITOR.test(`${host.getAttribute("class")} ${host.parentElement?.getAttribute("class")}`) ||
    (control.localName === "textarea" && helper.listening.hears(host, "press", "click"))
  );
}

helper.hosts = {
  /** @param {PageElement} element */
  mayHide(element) {
    const { localName } = element;
    if (localName === "input") return element.type === "range" || helper.kinds.native(element) === "text";
    return localName === "textarea" || Boolean(element.editContext);
  },

  /**
   * Null for a control that shows itself, or does not show at all.
   * @param {PageElement} control
   */
  of(control) {
    if (
      control.disabled ||
      control.ariaHidden === "true" ||
      !control.checkVisibility({ visibilityProperty: true })
    )
      return null;
    if (!isHidden(control)) return null;
    const [wide, high] = control.type === "range" ? [TINY_PX, TINY_PX] : [30, 14];
    const host = helper.dom.closest(helper.dom.parent(control), (outer) => {
      const { width, height } = outer.getBoundingClientRect();
      return width >= wide && height >= high;
    });
    if (!host || host.matches("html, body, form") || !looksUsable(host, control)) return null;
    helper.kinds.noteHost(host, control);
    return host;
  },
};
