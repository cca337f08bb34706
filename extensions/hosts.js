// Controls that hide behind a picture of themselves: code editors, searchable lists and sliders.
// The element that is seen is their host, and is the target.

const TINY_PX = 8;
const EDITOR = /editor|terminal/i;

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
 * The outermost box that makes a field transparent, if that is hardly larger than the field. Its label shows
 * in its place until it has the focus.
 * @param {PageElement} control
 */
function veilOf(control) {
  if (control.type === "range" || control.checkVisibility({ opacityProperty: true })) return null;
  let veil = control;
  helper.dom.closest(control, (node) => {
    if (getComputedStyle(node).opacity === "0") veil = node;
  });
  const own = control.getBoundingClientRect();
  const box = veil.getBoundingClientRect();
  return veil !== control && box.height < 3 * own.height + 20 ? veil : null;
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
    (control.localName === "textarea" &&
      [host, ...host.children].some((one) => helper.listening.hears(one, "press", "click")))
  );
}

/**
 * Whether the host is the picture of a transparent field, and no trap for robots.
 * @param {PageElement} host
 * @param {PageElement} control
 */
function showsInItsPlace(host, control) {
  const box = host.getBoundingClientRect();
  const own = control.getBoundingClientRect();
  const isClose = box.height < 3 * own.height + 40 && Boolean(helper.boxes.overlap(box, own));
  const takesFocus = Number(control.tabIndex) >= 0 && !control.closest("[aria-hidden=true]");
  const { cursor, borderBottomWidth } = getComputedStyle(host);
  const invites = cursor === "text" || parseFloat(borderBottomWidth) > 0;
  const isWrapped = helper.dom.closest(
    host,
    (node) => node.localName === "label" || helper.dom.shadowOf(node)?.delegatesFocus,
  );
  return (
    isClose && takesFocus && (invites || Boolean(isWrapped) || helper.listening.hears(host, "click", "press"))
  );
}

helper.hosts = {
  isHidden,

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
    const isVeiled = Boolean(veilOf(control));
    if (!isVeiled && !isHidden(control)) return null;
    const [wide, high] = control.type === "range" ? [TINY_PX, TINY_PX] : [30, 14];
    const host = helper.dom.closest(helper.dom.parent(control), (outer) => {
      const { width, height } = outer.getBoundingClientRect();
      return width >= wide && height >= high && (!isVeiled || helper.isShown(outer));
    });
    if (!host || host.matches("html, body, form")) return null;
    if (!(isVeiled ? showsInItsPlace(host, control) : looksUsable(host, control))) return null;
    helper.kinds.noteHost(host, control);
    return host;
  },
};
