// What an element says beside its text: a list's numbers, a picture's description, a field's value, an exponent.

const ROMAN_DIGITS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});
const PLAIN_SIGNS = "0123456789+-−";
const RAISED_SIGNS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻";
const SMALLEST_PICTURE_PX = 80; // a smaller one stands in a line of text, like a word
const MATH_SIGNS = new Map([
  ["mfrac", "/"],
  ["msup", "^"],
]);

/** @param {number} number */
function roman(number) {
  let digits = "";
  for (const [digit, value] of ROMAN_DIGITS) {
    digits += digit.repeat(Math.floor(number / value));
    number %= value;
  }
  return digits;
}

/**
 * @param {number} number
 * @returns {string}
 */
const letters = (number) =>
  number < 1 ? "" : letters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));

helper.wording = {
  /**
   * An item's number as its list writes it.
   * @param {number} number
   * @param {string} style The item's `list-style-type`.
   */
  numbered(number, style) {
    let mark = String(number);
    if (number > 0 && number < 4000 && /roman/.test(style)) mark = roman(number);
    if (number > 0 && /alpha|latin/.test(style)) mark = letters(number);
    return `${style.startsWith("lower") ? mark.toLowerCase() : mark}.`;
  },

  /**
   * A number in raised digits, so that 10³ does not become 103. Null if the text is no number.
   * @param {string} text
   */
  raised: (text) =>
    /^[-−+]?\d+$/.test(text)
      ? Array.from(text, (sign) => RAISED_SIGNS[PLAIN_SIGNS.indexOf(sign)]).join("")
      : null,

  /**
   * The sign that a formula's layout stands for, to put before this part of it.
   * @param {PageElement} element
   */
  mathSign: (element) =>
    (element.previousElementSibling && MATH_SIGNS.get(element.parentElement?.localName ?? "")) || "",

  /**
   * The words that a style sheet puts before or after an element, such as "Warning:".
   * @param {PageElement} element
   * @param {"::before" | "::after"} side
   */
  generated(element, side) {
    const style = getComputedStyle(element, side);
    const text = /^"([^"\\]*)"$/.exec(style.content)?.[1] ?? "";
    const shows = /\p{L}{2}|\d/u.test(text) && style.display !== "none" && style.visibility === "visible";
    return shows && !helper.wording.isIcon(style) ? ` ${text} ` : "";
  },

  /**
   * Whether the text is the name of an icon, which its font draws in its place.
   * @param {CSSStyleDeclaration} style
   */
  isIcon: (style) => /^[^,]*(icons?\b|material symbols|awesome)/i.test(style.fontFamily),

  /**
   * @param {PageElement} picture
   * @param {ReadingWords} words
   */
  ofPicture(picture, words) {
    const text = (picture.getAttribute("alt") ?? picture.getAttribute("aria-label") ?? "").trim();
    if (!text || picture.closest("a, figure")?.textContent.includes(text)) return "";
    const isLarge = picture.getBoundingClientRect().height >= SMALLEST_PICTURE_PX;
    return isLarge ? words.picture.replace("{text}", () => text) : text;
  },

  /**
   * What a field shows, unless that is a secret.
   * @param {PageElement} field
   */
  ofField(field) {
    if (field.type === "checkbox" || field.type === "radio") return field.checked ? "☑" : "☐";
    if (/^(file|image|color)$/.test(field.type ?? "") || helper.secrets.isSecret(field)) return "";
    if (!field.options) return field.value ?? "";
    return Array.from(field.options)
      .filter((option) => option.selected)
      .map((option) => option.label)
      .join(", ");
  },
};
