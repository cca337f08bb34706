// What filling in sign-ins and details share: which fields may be filled, what they are called, and how text goes in.

const NOT_TYPED =
  "[type=hidden], [type=checkbox], [type=radio], [type=submit], [type=button], [type=file], [type=image], [type=reset]";
const SEARCH = new RegExp(helper.words.search, "i");
const HEADINGS = "h1, h2, h3, h4, legend, [role=heading]";
const STRAY_PX = 200;

/** Every frame around it has its origin too. */
const isOwnFrame = () =>
  /^https?:/.test(self.origin) && Array.from(location.ancestorOrigins).every((one) => one === self.origin);

/**
 * Whether the box hides the field, or has pushed it far away from its other content.
 * @param {PageElement} node
 * @param {DOMRect} box
 */
function hides(node, box) {
  const style = getComputedStyle(node);
  if (
    Number(style.opacity) < 0.2 ||
    /inset\((50|100)%/.test(style.clipPath) ||
    /^rect\([01]px/.test(style.clip)
  )
    return true;
  if (node === document.body || node === document.documentElement || style.display === "contents")
    return false;
  const own = node.getBoundingClientRect();
  const around =
    /absolute|fixed/.test(style.position) && node.parentElement?.closest("form")?.getBoundingClientRect();
  if (
    around &&
    around.height > 0 &&
    (own.top > around.bottom + STRAY_PX || own.bottom < around.top - STRAY_PX)
  )
    return true;
  if (style.overflow === "visible" || node.matches("input, select, textarea")) return false;
  const cannotScroll = /hidden|clip/.test(style.overflowY) && style.display !== "inline";
  const isBehindScroller = (/** @type {PageElement} */ one) =>
    /auto|scroll/.test(getComputedStyle(one).overflowY);
  const holdsScroller = () => helper.dom.inside(node, 200).some(isBehindScroller);
  return (
    Math.min(node.clientWidth, node.clientHeight) < 8 ||
    (cannotScroll && !helper.boxes.overlap(own, box) && !holdsScroller())
  );
}

/**
 * Whether something else of the page lies over it. A bar that is pinned to the window will move away.
 * @param {PageElement} field
 * @param {DOMRect} box
 */
function isCovered(field, box) {
  const hit = helper.dom.elementAt((box.left + box.right) / 2, (box.top + box.bottom) / 2);
  if (!hit || hit === field || helper.dom.closest(hit, (node) => node.control === field)) return false;
  if (helper.dom.contains(hit, field)) return Number(getComputedStyle(field).zIndex) < 0;
  if (hit.matches("input, textarea, select")) return true;
  const isPinned = helper.dom.closest(hit, (node) => /fixed|sticky/.test(getComputedStyle(node).position));
  const isClipped = !helper.boxes.overlap(new helper.Sight().clipOf(field), box);
  const isOwnLabel =
    hit.getBoundingClientRect().height <= 1.5 * box.height && /^(label|span)$/.test(hit.localName);
  return !isPinned && !isClipped && !isOwnLabel;
}

/**
 * A page could collect what is filled into a field that it hides.
 * @param {PageElement} field
 */
function canBeSeen(field) {
  const box = field.getBoundingClientRect();
  if (
    box.width < 16 ||
    box.height < 10 ||
    box.right < 0 ||
    box.left > innerWidth ||
    box.bottom + scrollY < -1e4
  )
    return false;
  const isScrolled = helper.dom.closest(field, (node) => node.scrollTop > 0);
  if (box.bottom < 0 && !isScrolled) return false;
  const shown = helper.fields.shown(field);
  if (shown !== field) return !helper.hosts.isHidden(field) && helper.isShown(shown);
  return (
    helper.isShown(field) && !helper.dom.closest(field, (node) => hides(node, box)) && !isCovered(field, box)
  );
}

/** @param {PageElement} field */
const wordsOf = (field) => [
  helper.nameOf(field),
  `${field.name} ${field.id}`
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[-_.:$[\]]/g, " ")
    .trim(),
];

/** @param {PageElement} field */
const searches = (field) =>
  field.matches("[type=search], [role=searchbox], [name=q]") ||
  Boolean(field.closest("search, [role=search]")) ||
  (field.type === "text" && SEARCH.test(wordsOf(field).join(" ")));

/** @param {PageElement} element */
const formOf = (element) =>
  element.form ?? helper.dom.closest(element, (node) => node.matches("form, dialog, [role=dialog]"));

/**
 * The fields and buttons that belong to the same form as `member`, or like it to none. They are in the page's order.
 * @param {PageElement} member
 */
function partsWith(member) {
  const form = formOf(member);
  /** @param {PageElement} one */
  const isPart = (one) =>
    /^(input|select|textarea|button)$/.test(one.localName) ||
    (!(one instanceof HTMLFormElement) && one.role === "button");
  return helper.dom
    .elements()
    .filter((one) => isPart(one) && formOf(one) === form)
    .slice(0, 300);
}

/** @param {PageElement} part */
const isField = (part) =>
  part.matches("input, select, textarea") && !part.matches(NOT_TYPED) && !searches(part);

/**
 * The words of the last heading before the element.
 * @param {PageElement} element
 * @param {PageElement | null} [within]
 */
function headingBefore(element, within = null) {
  const all = helper.dom.elements();
  for (
    let at = all.indexOf(element), steps = 0;
    at >= 0 && steps < 400 && all[at] !== within;
    at--, steps++
  ) {
    const one = all[at];
    if (one instanceof HTMLFormElement || !one.matches(HEADINGS) || !helper.isShown(one)) continue;
    if (one.localName !== "legend" || helper.dom.contains(one.parentElement, element))
      return helper.names.ownText(one, []);
  }
  return "";
}

/**
 * Enters the text as Chromium's own editing does, so that frameworks and masks take it. False if the field did not.
 * @param {PageElement} field
 * @param {string} text
 */
function put(field, text) {
  field.focus?.({ preventScroll: true });
  field.select?.();
  const wasTaken = helper.dom.focused() === field && document.execCommand("insertText", false, text);
  field.blur?.();
  return wasTaken && field.value !== "";
}

helper.filling = { isOwnFrame, canBeSeen, wordsOf, formOf, partsWith, isField, headingBefore, put };
