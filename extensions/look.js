// Brings the high-contrast theme to a page. Chromium itself darkens it.

const CONTRAST = `
  :root, body { background: #000 !important }
  :not(img, video, canvas, svg, svg *, iframe) { color: #fff !important; border-color: #fff !important; text-shadow: none !important }
  :is(p, li, td, th, h1, h2, h3, h4, h5, h6, label, main, article, header, nav, footer, aside, input, select, textarea, button) { background-color: #000 !important }
  :any-link, :any-link :not(img, svg, svg *) { color: #ffe600 !important; text-decoration: underline !important }
  :is(input, select, textarea, button) { outline: 2px solid #fff }`;
// A PDF's text lies unseen over its picture.
const DARK_PDF = "canvas { filter: invert(1) hue-rotate(180deg) } section { background: #000 !important }";
/** @type {CSSStyleSheet | null} */
let sheet = null;

/** @param {string} theme */
function rulesFor(theme) {
  if (helper.pdf.blocks()) return theme === "light" ? "" : DARK_PDF;
  return theme === "contrast" ? CONTRAST : "";
}

/** @param {string} theme */
helper.calls.wearTheme = (theme) => {
  const rules = rulesFor(theme);
  if (!rules && !sheet) return;
  (sheet ??= new CSSStyleSheet()).replaceSync(rules);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets.filter((one) => one !== sheet), sheet];
};

helper.send("wantsTheme", {});
