// Shows a PDF as pictures with its text and links over them, since no script reaches into Chromium's own viewer.

/** @typedef {{ lines: [string, number[]][], links: [string, string, number[]][], ratio: number }} PdfPage */

const LIMIT_BYTES = 50e6;
const WIDEST_PX = 1300;
const OWN_VIEWER = "#viewer";
const isPdf = document.contentType === "application/pdf";
let state = isPdf && location.hash !== OWN_VIEWER ? "reading" : "viewer";
/** @type {HTMLElement[]} */
let sheets = [];
/** @type {[boolean, string][]} */
let blocks = [];
/** @type {WeakSet<Element>} The sheets that are near the view. */
const near = new WeakSet();

/** @param {Element} sheet */
const canvasOf = (sheet) => /** @type {HTMLCanvasElement} */ (sheet.firstChild);

// The document's own content policy may forbid style sheets, but not this.
/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {string} style
 * @param {Element} parent
 * @param {Partial<HTMLElementTagNameMap[Name]>} [fields]
 * @returns {HTMLElementTagNameMap[Name]}
 */
function make(name, style, parent, fields = {}) {
  const element = Object.assign(document.createElement(name), fields);
  element.style.cssText = style;
  return parent.appendChild(element);
}

/** @param {number[]} box */
const placed = ([x, y, width, height]) =>
  `position: absolute; left: ${x}%; top: ${y}%; width: ${width}%; height: ${height}%;`;

/**
 * @param {Element} sheet
 * @param {PdfPage} page
 */
function addText(sheet, { lines, links, ratio }) {
  const ruler = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(1, 1).getContext("2d"));
  ruler.font = "100px sans-serif";
  for (const [text, [x, y, width, height]] of lines) {
    const size = height * ratio; // in hundredths of the sheet's width
    const stretch = width / ((size * ruler.measureText(text).width) / 100 || 1);
    const style = `position: absolute; left: ${x}%; top: ${y}%; font: ${size}cqw/1 sans-serif; white-space: pre; color: transparent; transform-origin: 0 0; transform: scaleX(${stretch})`;
    make("div", style, sheet, { textContent: text, dir: "auto" });
  }
  for (const [href, ariaLabel, box] of links) make("a", placed(box), sheet, { href, ariaLabel });
}

/**
 * Only the sheets near the view hold a picture.
 * @param {IntersectionObserverEntry[]} entries
 */
function noteNearness(entries) {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) near.add(target);
    else near.delete(target);
    if (!isIntersecting) Object.assign(canvasOf(target), { width: 0, height: 0 });
  }
  askForPictures();
}

function askForPictures() {
  const width = Math.min(2600, Math.round(sheets[0].clientWidth * devicePixelRatio));
  const pages = sheets.flatMap((sheet, at) =>
    near.has(sheet) && canvasOf(sheet).width < 0.8 * width ? [at] : [],
  );
  if (pages.length) helper.send("pdfPictures", { pages, width });
}

/**
 * @param {{ pages: PdfPage[], blocks: [boolean, string][], hasForm: boolean } | null} found
 * @param {{ save: string, form: string, pixelRatio: number }} words
 */
helper.calls.showPdf = (found, words) => {
  state = found ? "shown" : "viewer";
  if (found) {
    blocks = found.blocks;
    document.body.replaceChildren();
    document.documentElement.style.cssText = "color-scheme: only light";
    document.body.style.cssText = "margin: 0; padding: 0 0 16px; background: #55595e";
    const bar = make("nav", "padding: 14px; text-align: center; font: 20px sans-serif", document.body);
    const link = "color: white; margin: 0 2em";
    make("a", link, bar, { href: location.href, download: "", textContent: words.save });
    if (found.hasForm)
      make("a", link, bar, { href: OWN_VIEWER, textContent: words.form }).addEventListener("click", () =>
        setTimeout(() => location.reload()),
      );
    const nearness = new IntersectionObserver(noteNearness, { rootMargin: "150% 0px" });
    sheets = found.pages.map((page, at) => {
      const style = `position: relative; container-type: inline-size; overflow: clip; content-visibility: auto; width: min(${WIDEST_PX}px, ${(94 * devicePixelRatio) / words.pixelRatio}vw); aspect-ratio: ${1 / page.ratio}; margin: 0 auto 16px; background: white`;
      const sheet = make("section", style, document.body, { id: `page=${at + 1}` });
      make("canvas", placed([0, 0, 100, 100]), sheet, { width: 0, height: 0 });
      addText(sheet, page);
      nearness.observe(sheet);
      return sheet;
    });
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
    helper.listen("resize", askForPictures);
  }
  helper.hooks.reportWanted.notify();
};

/**
 * @param {number} at
 * @param {string} base64
 */
helper.calls.showPdfPicture = async (at, base64) => {
  const picture = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
  const canvas = Object.assign(canvasOf(sheets[at]), { width: picture.width, height: picture.height });
  canvas.getContext("2d")?.drawImage(picture, 0, 0);
};

/** Fetched by the page itself, so with its cookies and from the cache. */
async function content() {
  const response = await fetch(location.href, { cache: "force-cache" });
  if (!response.ok || Number(response.headers.get("Content-Length")) > LIMIT_BYTES) return null;
  const bytes = await response.bytes();
  return bytes.length > LIMIT_BYTES ? null : bytes.toBase64();
}

if (state === "reading") {
  helper.listen("DOMContentLoaded", async () => {
    const file = location.protocol === "file:" ? location.href : null;
    helper.send("pdf", { file, base64: file ? null : await content().catch(() => null) });
  });
}

helper.pdf = { isReading: () => state === "reading", blocks: () => (isPdf ? blocks : null) };
helper.reporters.pdf = () => isPdf && state !== "shown";
