// Remembers the fields that are known to hold a password or another secret, and keeps their text out of names.

const MOST_PASSWORDS = 20;
const SHORTEST_HIDDEN = 4;
/** @type {WeakSet<Element>} */
const knownSecrets = new WeakSet();
/** @type {Map<PageElement, DOMRect | undefined>} Each password field, and where it last showed. */
const passwords = new Map();
/** @type {PageElement | null} */
let secretInUse = null;
/** @type {WeakMap<Element, string>} What was last entered in a secret field. The page may empty the field, and write that out. */
const entered = new WeakMap();

helper.listen("input", (event) => {
  const field = helper.dom.targetOf(event);
  if (field.type === "password") helper.passwords.note(field);
  if (knownSecrets.has(field)) entered.set(field, field.value ?? "");
});

helper.passwords = {
  DOTS: "••••",

  fields: () => Array.from(passwords.keys()),

  /** @param {PageElement} element A password field. */
  note(element) {
    knownSecrets.add(element);
    const box = element.getBoundingClientRect();
    passwords.set(element, box.width ? box : passwords.get(element));
    if (passwords.size > MOST_PASSWORDS) {
      const [oldest] = passwords.keys();
      passwords.delete(oldest);
    }
  },

  /** @param {Element} element A field for a secret that is no password, such as a card's number. */
  noteOtherSecret(element) {
    knownSecrets.add(element);
  },

  /** @param {PageElement} element The secret field that was met last. Its text is hidden like a password. */
  noteInUse(element) {
    secretInUse = element;
  },

  /** @param {Element} element */
  isKnownSecret: (element) => knownSecrets.has(element),

  /**
   * Whether the field is a password field, or one that "Show password" has put in its place or beside it.
   * @param {PageElement} element
   */
  standsForPassword(element) {
    if (passwords.has(element)) return true;
    for (const [password, box] of passwords) {
      if (element.name && element.name === password.name) return true;
      if (element.id && element.id === password.id) return true;
      if (element.value && element.value === password.value) return true;
      const replaced =
        element.value === password.value && !password.checkVisibility({ visibilityProperty: true });
      if (replaced && box && helper.boxes.overlap(box, element.getBoundingClientRect())) return true;
    }
    return false;
  },

  /** The secrets that were entered in this frame. Of one that is no password, only a long one is told. */
  texts() {
    /** @param {PageElement | null} field */
    const textsOf = (field) => (field ? [field.value ?? "", entered.get(field) ?? ""] : []);
    const others = textsOf(secretInUse).filter((text) => text.length >= SHORTEST_HIDDEN);
    return [...Array.from(passwords.keys()).flatMap(textsOf), ...others].filter(Boolean);
  },

  /**
   * Whether the element's children spell a password, with a box for each character.
   * @param {PageElement} element
   */
  isSpelledBy(element) {
    if (!passwords.size || element.childElementCount < SHORTEST_HIDDEN) return false;
    const texts = helper.passwords.texts().filter((text) => text.length === element.childElementCount);
    return texts.some((text) => text.replace(/\s/g, "") === element.textContent.replace(/\s/g, ""));
  },

  /**
   * Replaces the secrets in a text with dots. A page may write one out, where it would be spoken or name a target.
   * @param {string} text
   */
  hide(text) {
    for (const secret of helper.passwords.texts()) {
      if (secret.length >= SHORTEST_HIDDEN) text = text.replaceAll(secret, helper.passwords.DOTS);
    }
    return text;
  },
};
