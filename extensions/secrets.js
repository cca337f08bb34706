// Which fields hold a secret. A password stays one however the page comes to show it.

const SECRET_USE = /password|cc-|one-time-code/;
const SECRET_NAME = new RegExp(helper.secretPatterns.secret, "i");
const BARE_CODE = new RegExp(helper.secretPatterns.code, "i");
const OPEN_CODE = new RegExp(helper.secretPatterns.open_code, "i");
const MOST_PASSWORDS = 20;
const SHORTEST_HIDDEN = 4;
let lastSecret = null;
const known = new WeakSet();
const passwords = new Map(); // each password field of this document, and where it last showed

/** The row of boxes that take a character each, if this is one of them. */
function codeBoxes(element) {
  const isBox = (one) => one.maxLength === 1 || one.getAttribute("size") === "1"
    || (one.inputMode === "numeric" && one.offsetWidth < 1.5 * one.offsetHeight);
  if (element.localName !== "input" || !isBox(element)) return [];
  const row = helper.dom.closest(element.parentElement, (outer) => outer.querySelectorAll("input").length > 3);
  const boxes = Array.from(row?.querySelectorAll("input") ?? []).filter(isBox);
  return boxes.length > 3 ? boxes : [];
}

/** "Show password" may put another field in its place, or beside it. */
function standsForPassword(element) {
  if (passwords.has(element)) return true;
  for (const [password, box] of passwords) {
    if (element.name && element.name === password.name) return true;
    if (element.id && element.id === password.id) return true;
    if (element.value && element.value === password.value) return true;
    const replaced = element.value === password.value && !password.checkVisibility({ visibilityProperty: true });
    if (replaced && box && helper.boxes.overlap(box, element.getBoundingClientRect())) return true;
  }
  return false;
}

function looksSecret(element) {
  if (SECRET_USE.test(element.getAttribute("autocomplete") ?? "")) return true;
  if ((getComputedStyle(element).webkitTextSecurity ?? "none") !== "none") return true;
  if (element.localName !== "input") return false;
  const names = [element.getAttribute("name"), element.id, helper.nameOf(element)].join(" ").replaceAll("_", " ");
  const numeric = element.inputMode === "numeric" || element.type === "number" || (element.maxLength > 3 && element.maxLength < 9);
  return SECRET_NAME.test(names) || (numeric && BARE_CODE.test(names) && !OPEN_CODE.test(names)) || codeBoxes(element).length > 0;
}

helper.secrets = {
  codeBoxes,
  passwordFields: () => Array.from(passwords.keys()),

  notePassword(element) {
    known.add(element);
    const box = element.getBoundingClientRect();
    passwords.set(element, box.width ? box : passwords.get(element));
    if (passwords.size > MOST_PASSWORDS) passwords.delete(passwords.keys().next().value);
  },

  isSecret(element) {
    if (element.type === "password" || (element.matches("input, textarea") && standsForPassword(element))) this.notePassword(element);
    else if (!known.has(element) && looksSecret(element)) known.add(element);
    if (known.has(element)) lastSecret = element;
    return known.has(element);
  },

  /** A page may write a secret out, where it would become a target's name. */
  hide(text) {
    for (const field of [...passwords.keys(), lastSecret]) {
      const value = field?.value ?? "";
      if (value.length >= SHORTEST_HIDDEN) text = text.replaceAll(value, "••••");
    }
    return text;
  },
};
