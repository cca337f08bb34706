// What kind of target an element is, if any.

const BY_ROLE = new Map(
  Object.entries({
    link: "link",
    button: "button",
    tab: "button",
    menuitem: "button",
    option: "button",
    treeitem: "button",
    slider: "select",
    checkbox: "toggle",
    radio: "toggle",
    switch: "toggle",
    menuitemcheckbox: "toggle",
    menuitemradio: "toggle",
    textbox: "text",
    searchbox: "text",
    spinbutton: "text",
    combobox: "select",
  }),
);
const BY_INPUT_TYPE = new Map(
  Object.entries({
    submit: "button",
    button: "button",
    reset: "button",
    image: "button",
    file: "button",
    checkbox: "toggle",
    radio: "toggle",
    range: "select",
    color: "select",
  }),
);
const HANDLERS = "[onclick], [onmousedown], [onmouseup], [aria-haspopup][tabindex]";
const CELLS = "[role=gridcell], [role=grid] td:not([role]), [role=columnheader]:is([tabindex], [aria-sort])";
const ROWS = "li, tr, [role=row], [role=listitem]";
const SLIDER_HANDLE = /slider.*(handle|thumb)/i;
const controlsByHost = new WeakMap();

/**
 * @param {PageElement} element
 * @returns {string | null}
 */
function nativeKind(element) {
  switch (element.localName) {
    case "a":
    case "area":
      return element.hasAttribute("href") || element.hasAttribute("xlink:href") ? "link" : null;
    case "button":
    case "summary":
      return "button";
    case "input":
      return element.type === "hidden" ? null : (BY_INPUT_TYPE.get(element.type ?? "") ?? "text");
    case "textarea":
      return "text";
    case "select":
      return "select";
    case "video":
    case "audio":
      return "media";
    case "html":
      return null;
    default:
      return element.isContentEditable &&
        (element === document.body || !element.parentElement?.isContentEditable)
        ? "text"
        : null;
  }
}

/**
 * An item whose list listens for it.
 * @param {PageElement} element
 */
function isServedRow(element) {
  if (!element.matches(ROWS)) return false;
  const list = element.parentElement;
  const lists = [list, list?.parentElement].filter(Boolean).filter((one) => one !== document.body);
  return (
    element.hasAttribute("tabindex") ||
    lists.some((one) => helper.listening.hears(one, "click", "press", "double"))
  );
}

/**
 * Frameworks name their handlers in attributes such as "x-click", or as "click:" in a list of actions.
 * @param {PageElement} element
 */
function signInAttributes(element) {
  for (const name of element.getAttributeNames()) {
    if (/^(data-)?(?!data-)\w+(-on)?[-:]click$/.test(name) && /[(=]/.test(element.getAttribute(name) ?? ""))
      return "marked";
    if (/^\w+action$/.test(name) && /(^|;)\s*(click:|[\w.]+$)/.test(element.getAttribute(name) ?? ""))
      return "heard";
  }
  return null;
}

helper.kinds = {
  native: nativeKind,

  /**
   * The kind that markup declares.
   * @param {PageElement} element
   */
  declared(element) {
    const native = nativeKind(element);
    const role = BY_ROLE.get(helper.aria.role(element));
    return (native === "link" || native === "button") && role === "toggle" ? role : (native ?? role ?? null);
  },

  /** @param {PageElement} element */
  isDisabled(element) {
    return element.matches(":disabled") || helper.aria.get(element, "ariaDisabled") === "true";
  },

  /**
   * Many tables call themselves a grid. One that acts takes the focus, or listens.
   * @param {PageElement} element
   */
  isCell(element) {
    if (!element.matches(CELLS)) return false;
    const grid = element.closest("[role=grid], [role=treegrid]") ?? element;
    /** @param {PageElement} node */
    const acts = (node) =>
      node.hasAttribute("tabindex") || helper.listening.hears(node, "click", "press", "double");
    const last = grid.parentElement?.parentElement;
    return (
      helper.dom.closest(element, (node) => node === last || acts(node)) !== last ||
      helper.listening.hears(window, "double") ||
      Boolean(grid.querySelector("[role=gridcell][tabindex]"))
    );
  },

  /**
   * Whether the element is a slider that a script has made.
   * @param {PageElement} element
   */
  isSlider(element) {
    if (element.localName === "input") return false;
    return (
      helper.aria.role(element) === "slider" ||
      (element.hasAttribute("tabindex") && SLIDER_HANDLE.test(element.getAttribute("class") ?? ""))
    );
  },

  /**
   * Notes that `host` is what the person sees of the hidden `control`.
   * @param {PageElement} host
   * @param {PageElement} control
   */
  noteHost(host, control) {
    controlsByHost.set(host, control);
  },

  /**
   * The control that a label, or the visible host of a hidden control, stands for.
   * @template {PageElement | null} Given
   * @param {Given} element
   * @returns {PageElement | Given}
   */
  controlOf(element) {
    return (
      (element?.localName === "label" ? element.control : element && controlsByHost.get(element)) ?? element
    );
  },

  /**
   * "marked" if the page shows that a script handles clicks here, "heard" if it only listens.
   * @param {PageElement} element
   * @param {Sight} sight
   */
  scripted(element, sight) {
    if (element.matches(HANDLERS)) return "marked";
    if (sight.style(element).cursor === "pointer") {
      const parent = helper.dom.parent(element);
      if (!parent || sight.style(parent).cursor !== "pointer") return "marked";
    }
    const listens = helper.listening.hears(element, "click", "press") || isServedRow(element);
    return signInAttributes(element) ?? (listens ? "heard" : null);
  },

  /**
   * @param {PageElement} element
   * @param {string} label
   */
  isFootnote(element, label) {
    if (label.length > 16 || element.localName !== "a") return false;
    const raised =
      element.parentElement?.localName === "sup" || element.firstElementChild?.localName === "sup";
    return (
      element.matches("[role=doc-noteref]") ||
      (raised && label.length <= 12) ||
      (/^\[\w{1,4}\]$/.test(label) && Boolean(element.hash))
    );
  },
};
