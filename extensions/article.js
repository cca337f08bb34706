// Tells a page's main text from its menus and margins. Text stays in unless there is evidence against it.

const MAIN = "main, [role=main]";
const CONTENT = `${MAIN}, article, [role=article]`;
const MENU = "nav, search, [role=navigation], [role=search], [role=menu], [role=menubar], [role=toolbar]";
const MARGIN = "aside, footer, [role=complementary], [role=contentinfo]";
const BANNER = "header, [role=banner]";
const WARNING = "[role=alert], [role=note]";
const MENU_NAME =
  /\b(nav\w*|\w*nav|\w*menu|menubar|breadcrumbs?|crumbs|share|sharing|social|pagination|pager|toolbar|skip\w*|headerlink|editsection)\b/;
const MARGIN_NAME =
  /\b(\w*sidebar|\w*footer|cookies?|consent|newsletter|ads?|advert\w*|sponsored|promo|related|copyright)\b/;
const BANNER_NAME = /\b(\w*header|masthead|topbar)\b/;
const WARNING_NAME = /\b(warning|alert|caution|danger|important|urgent|emergency|error)\b/;
const CORE_SHARE = 0.85;
const SHORTEST_SENTENCE = 40;
const FRAME_PATIENCE_MS = 300;

/** @typedef {{ length: number, linked: number, prose: number }} Amount */
/** @typedef {"" | "menu" | "margin" | "banner" | "warning"} Region */

/** @param {Passage} passage */
const isLinks = (passage) => passage.linked > 0.6 * passage.length;

/**
 * The words of an element's id and classes. A name such as "has-sidebar" is not that of a sidebar.
 * @param {PageElement} element
 */
const namesOf = (element) =>
  `${element.getAttribute("id") ?? ""} ${element.getAttribute("class") ?? ""}`
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll("_", " ")
    .toLowerCase()
    .replace(/\b(has|no|with|without)[ -]+\w+/g, "");

/**
 * How much text each element holds.
 * @param {Passage[]} passages
 */
function amountsOf(passages) {
  /** @type {Map<PageElement, Amount>} */
  const amounts = new Map();
  for (const passage of passages) {
    helper.dom.closest(passage.element, (element) => {
      const amount = amounts.get(element) ?? { length: 0, linked: 0, prose: 0 };
      amount.length += passage.length;
      amount.linked += passage.linked;
      amount.prose += isLinks(passage) ? 0 : passage.length - passage.linked;
      amounts.set(element, amount);
    });
  }
  return amounts;
}

/**
 * What an element says that it is, by its tag, role or name.
 * @param {PageElement} element
 * @param {Amount} amount
 * @returns {Region}
 */
function claimOf(element, amount) {
  const names = namesOf(element);
  const linkShare = amount.linked / amount.length;
  if (element.matches(MENU) || (linkShare > 0.5 && MENU_NAME.test(names))) return "menu";
  if (/\b(cookies?|consent)\b/.test(names)) return "margin";
  if (element.matches(WARNING) || WARNING_NAME.test(names)) return "warning";
  if (element.matches(MARGIN) || MARGIN_NAME.test(names) || MENU_NAME.test(names)) return "margin";
  return element.matches(BANNER) || BANNER_NAME.test(names) ? "banner" : "";
}

/**
 * The elements that claim to be something other than the main text. One that holds most of the prose is not believed.
 * @param {Passage[]} passages
 */
function regionsOf(passages) {
  const amounts = amountsOf(passages);
  const prose = amounts.get(document.documentElement)?.prose ?? 0;
  const wrappers = new Set();
  for (const element of amounts.keys())
    if (element.matches(MAIN)) helper.dom.closest(element, (outer) => !wrappers.add(outer));
  /** @type {Map<PageElement, Region>} */
  const regions = new Map();
  for (const [element, amount] of amounts) {
    const isWhole = element === document.body || element === document.documentElement;
    const isDeclared = wrappers.size > 0 && element.matches(`${MENU}, ${MARGIN}`);
    if (isWhole || wrappers.has(element) || (amount.prose > 0.5 * prose && !isDeclared)) continue;
    regions.set(element, claimOf(element, amount));
  }
  return regions;
}

/**
 * The element that holds the main text: the one that says so, or else the smallest with most of the prose and its title.
 * @param {Passage[]} passages Those outside menus and margins.
 * @returns {PageElement}
 */
function coreOf(passages) {
  const amounts = amountsOf(passages);
  const { prose, length } = amounts.get(document.documentElement) ?? { prose: 0, length: 0 };
  /** @type {PageElement} */
  let core = document.documentElement;
  for (const [element, amount] of amounts) {
    if (element.matches(MAIN) && amount.prose >= 0.25 * prose) return element;
    // The main text of a front page or an index is its links.
    const holdsMost = amount.prose >= CORE_SHARE * prose && amount.length >= 0.6 * length;
    if (holdsMost && helper.dom.contains(core, element)) core = element;
  }
  const start = passages.findIndex((passage) => helper.dom.contains(core, passage.element));
  const title = passages.slice(0, start + 1).findLast((passage) => passage.isHeading)?.element ?? core;
  const article = helper.dom.closest(core, (outer) => outer.matches(CONTENT));
  return article ?? helper.dom.closest(core, (outer) => helper.dom.contains(outer, title)) ?? core;
}

/**
 * Says of each passage whether it is main text, a part of a menu, or something else that is left out.
 * @param {Passage[]} passages
 * @returns {("main" | "menu" | "other")[]}
 */
function partsOf(passages) {
  const regions = regionsOf(passages);
  /**
   * @param {Passage} passage
   * @param {Region} region
   */
  const holder = (passage, region) =>
    helper.dom.closest(passage.element, (outer) => regions.get(outer) === region);
  const core = coreOf(passages.filter((passage) => !holder(passage, "menu") && !holder(passage, "margin")));
  const isWholePage = core === document.body || core === document.documentElement;
  return passages.map((passage) => {
    const isInCore = helper.dom.contains(core, passage.element);
    const isProse = !isLinks(passage) && !passage.isFrame;
    if (isProse && holder(passage, "warning")) return "main";
    const isLong = isProse && passage.length > 2 * SHORTEST_SENTENCE;
    if (isInCore && !isWholePage) {
      // Within the text, a name is too little evidence.
      const isMenu = (/** @type {PageElement} */ outer) =>
        regions.get(outer) === "menu" && outer.matches(MENU);
      return isLong || !helper.dom.closest(passage.element, isMenu) ? "main" : "other";
    }
    if (holder(passage, "menu")) return isLong ? "other" : "menu";
    const edge = holder(passage, "margin") ?? holder(passage, "banner");
    const isInContent =
      edge && helper.dom.closest(edge, (outer) => outer.matches(CONTENT) || outer.localName === "section");
    if (isInCore && (!edge || isInContent)) return "main";
    if (holder(passage, "margin")) return isLinks(passage) && !isInCore ? "menu" : "other";
    if (passage.element.localName === "h1" || (passage.isFrame && !edge)) return "main";
    return isProse && (!edge || passage.length > SHORTEST_SENTENCE || edge.querySelector("h1"))
      ? "main"
      : "other";
  });
}

/**
 * Waits a moment for the frames that have not yet said who they are.
 * @param {PageElement[]} frames
 */
async function meet(frames) {
  const strangers = frames.filter((frame) => !helper.frames.of(frame).frame);
  for (const frame of strangers) frame.contentWindow?.postMessage({ gazeBrowserAsk: true }, "*");
  if (strangers.length) await new Promise((resolve) => setTimeout(resolve, FRAME_PATIENCE_MS));
}

/**
 * All the text of this frame. `FrameText` in `gazebrowser/web/replies.py` explains it.
 * @param {ReadingWords} words
 */
helper.calls.article = async (words) => {
  const ofPdf = helper.pdf.blocks()?.map(([isHeading, text]) => ({ part: "main", isHeading, text }));
  if (ofPdf) return { passages: ofPdf, isCut: false, secrets: [] };
  const { passages, isCut } = helper.passages(words);
  const parts = partsOf(passages);
  await meet(passages.filter((passage) => passage.isFrame).map((passage) => passage.element));
  return {
    passages: passages.map(({ element, isHeading, text, table, isFrame }, index) => ({
      part: parts[index],
      isHeading,
      text,
      table,
      frame: isFrame ? (helper.frames.of(element).frame ?? "") : undefined,
    })),
    isCut,
    secrets: helper.passwords.texts(),
  };
};
