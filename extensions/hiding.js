// Hides the elements that the filter lists name. It never clicks, so it accepts no cookies for anyone.

const MOST_NAMES = 20000;
const WAIT_MS = 80;
const SPARED = "data-gazebrowser-spared";
const told = new Set();
const waiting = new Set();
/** @type {CSSStyleSheet[] | null} */
let sheets = null;
/** @type {number | null} */
let timer = null;

function tell() {
  timer = null;
  /** @type {string[]} */
  const classes = [];
  /** @type {string[]} */
  const ids = [];
  /**
   * @param {string[]} names
   * @param {string} sign
   * @param {string | null} name
   */
  const note = (names, sign, name) => {
    if (!name || told.size >= MOST_NAMES || told.has(sign + name)) return;
    told.add(sign + name);
    names.push(name.toWellFormed());
  };
  for (const element of waiting) {
    note(ids, "#", element.getAttribute("id"));
    for (const name of element.classList) note(classes, ".", name);
  }
  waiting.clear();
  if (classes.length || ids.length) helper.send("hidingNames", { classes, ids });
  if (sheets?.length) keepPageUsable();
}

/**
 * @param {(Node & Partial<ParentNode>) | null} root
 * @param {boolean} deep
 */
function look(root, deep) {
  if (root instanceof Element) waiting.add(root);
  if (deep) root?.querySelectorAll?.("[id], [class]").forEach((element) => waiting.add(element));
  timer ??= setTimeout(tell, WAIT_MS);
}

/** The banners that our rules hide, and that would otherwise lie over the page. */
function hiddenBanners() {
  /** @param {PageElement} element */
  const floats = (element) =>
    getComputedStyle(element).position === "fixed" ||
    Array.from(element.children).some((child) => getComputedStyle(child).position === "fixed");
  const near = document.querySelectorAll(
    "body > *, body > * > *, [role=dialog], [role=alertdialog], dialog[open]",
  );
  return Array.from(near)
    .slice(0, 500)
    .filter(
      (element) =>
        getComputedStyle(element).getPropertyValue("--gazebrowser-hidden") &&
        !element.checkVisibility() &&
        floats(element),
    );
}

/** A banner may have locked the page behind it. A lock on scrolling is lifted; any other needs the banner back. */
function keepPageUsable() {
  const roots = [document.documentElement, document.body].filter(Boolean);
  const stuck = roots.filter((root) => getComputedStyle(root).overflowY === "hidden");
  const inert =
    document.querySelector("body > [inert], dialog:modal") ||
    (document.body && getComputedStyle(document.body).pointerEvents === "none");
  const banners = stuck.length || inert ? hiddenBanners() : [];
  if (inert) banners.forEach((banner) => banner.hasAttribute(SPARED) || banner.setAttribute(SPARED, ""));
  else if (banners.length) stuck.forEach((root) => root.style.setProperty("overflow-y", "auto", "important"));
}

/**
 * A sheet made by script needs no leave from the page's content policy, and a rule that is invalid spoils no other.
 * @param {string[]} selectors
 * @param {boolean} watchNames
 */
helper.calls.hide = (selectors, watchNames) => {
  if (!sheets) {
    sheets = [];
    CSS.registerProperty({ name: "--gazebrowser-hidden", syntax: "*", inherits: false });
    new MutationObserver((records) => {
      for (const { type, target, addedNodes } of watchNames ? records : []) {
        if (type === "attributes") look(target, false);
        else addedNodes.forEach((node) => look(node, true));
      }
      look(null, false);
    }).observe(document, {
      subtree: true,
      childList: true,
      attributeFilter: ["id", "class", "inert", "open"],
    });
    look(document, watchNames);
  }
  if (!selectors.length) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    selectors
      .map((one) => `:is(${one}):not([${SPARED}]) { display: none !important; --gazebrowser-hidden: 1 }`)
      .join("\n"),
  );
  sheets.push(sheet);
  document.adoptedStyleSheets = [
    ...document.adoptedStyleSheets.filter((one) => !sheets?.includes(one)),
    ...sheets,
  ];
  look(null, false); // a check of styles now would hold up a page that is still being parsed
  helper.hooks.changed.notify();
};

if (/^https?:/.test(self.origin))
  helper.send("hiding", {
    url: /^https?:/.test(location.href) ? location.href : self.origin,
    isTop: window === window.top,
  });
