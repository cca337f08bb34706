// Which fields hold a secret. A password stays one however the page comes to show it.

const SECRET_USE = /password|cc-|one-time-code/;
const SECRET_NAME = new RegExp(helper.words.secret, "i");
const BARE_CODE = new RegExp(helper.words.code, "i");
const OPEN_CODE = new RegExp(helper.words.open_code, "i");

/**
 * The row of boxes that take a character each, if this is one of them.
 * @param {PageElement} element
 */
function codeBoxes(element) {
  /** @param {PageElement} one */
  const isBox = (one) =>
    one.maxLength === 1 ||
    one.getAttribute("size") === "1" ||
    (one.inputMode === "numeric" && Number(one.offsetWidth) < 1.5 * Number(one.offsetHeight));
  if (element.localName !== "input" || !isBox(element)) return [];
  const row = helper.dom.closest(
    element.parentElement,
    (outer) => outer.querySelectorAll("input").length > 3,
  );
  const boxes = Array.from(row?.querySelectorAll("input") ?? []).filter(isBox);
  return boxes.length > 3 ? boxes : [];
}

/** @param {PageElement} element */
function looksSecret(element) {
  if (SECRET_USE.test(element.getAttribute("autocomplete") ?? "")) return true;
  if ((getComputedStyle(element).webkitTextSecurity ?? "none") !== "none") return true;
  if (element.localName !== "input") return false;
  const names = [element.getAttribute("name"), element.id, helper.nameOf(element)]
    .join(" ")
    .replaceAll("_", " ");
  const longest = element.maxLength ?? -1;
  const numeric =
    element.inputMode === "numeric" || element.type === "number" || (longest > 3 && longest < 9);
  return (
    SECRET_NAME.test(names) ||
    (numeric && BARE_CODE.test(names) && !OPEN_CODE.test(names)) ||
    codeBoxes(element).length > 0
  );
}

helper.secrets = {
  codeBoxes,

  /**
   * Whether the field holds a secret. A field that once did stays secret.
   * @param {PageElement} element
   */
  isSecret(element) {
    if (
      element.type === "password" ||
      (element.matches("input, textarea") && helper.passwords.standsForPassword(element))
    )
      helper.passwords.note(element);
    else if (!helper.passwords.isKnownSecret(element) && looksSecret(element))
      helper.passwords.noteOtherSecret(element);
    const isSecret = helper.passwords.isKnownSecret(element);
    if (isSecret) helper.passwords.noteInUse(element);
    return isSecret;
  },
};

/**
 * Says what a picture of this frame might give away.
 * @param {boolean} wantsText Whether a secret may have been entered elsewhere.
 */
helper.calls.secretsShown = (wantsText) => {
  helper.dom.forgetElements();
  const elements = helper.dom.elements();
  const filled = elements.filter(
    (element) => element.matches("input, textarea") && element.value && element.checkVisibility(),
  );
  const isInField = filled.some(helper.secrets.isSecret);
  const secrets = helper.passwords.texts();
  if (!wantsText && !secrets.length) return { isInField, secrets, text: "" };
  const texts = [
    document.body?.innerText,
    ...elements.map((element) => helper.dom.shadowOf(element)?.textContent),
    ...filled.map((field) => field.value),
  ];
  return { isInField, secrets, text: texts.join("") };
};
