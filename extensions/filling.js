// Fills forms with what the person has saved, and only when they have chosen that.

const NOT_TYPED =
  "[type=hidden], [type=search], [type=checkbox], [type=radio], [type=submit], [type=button], [type=file]";
/** @type {Record<string, string>} */
const BY_AUTOCOMPLETE = {
  name: "name",
  "given-name": "given",
  "family-name": "family",
  email: "email",
  tel: "phone",
  "tel-national": "phone",
  "street-address": "street",
  "address-line1": "street",
  "address-line2": "flat",
  "postal-code": "postcode",
  "address-level2": "town",
  "address-level1": "region",
  country: "country",
  "country-name": "country",
};
// The first that matches counts. "other" is a field that only sounds like a detail, such as a card holder's name.
const DETAILS = [
  "other",
  "email",
  "phone",
  "postcode",
  "name",
  "given",
  "family",
  "country",
  "town",
  "region",
  "flat",
  "street",
  "house",
];
const BY_WORDS = DETAILS.map((detail) => ({
  detail,
  pattern: new RegExp(helper.words[`form_${detail}`], "i"),
}));
const BARE_NAME = new RegExp(`^(${helper.words.form_bare_name})\\W*$`, "i");
const HOUSE_ALONE = new RegExp(helper.words.form_house_alone, "i");
const STREET_ITSELF = new RegExp(helper.words.form_street_itself, "i");
const HOUSE_NUMBER = /^\d\S*(?=\s)|\s\d\S*$/;

/** Every frame around it has its origin too. */
const isOwnFrame = () =>
  /^https?:/.test(self.origin) && Array.from(location.ancestorOrigins).every((one) => one === self.origin);

/**
 * A page could collect what is filled into a field that it hides.
 * @param {PageElement} field
 */
function canBeSeen(field) {
  const box = field.getBoundingClientRect();
  if (box.width < 16 || box.height < 10 || box.right + scrollX < 0 || box.bottom + scrollY < 0) return false;
  if (field.disabled || field.readOnly || !helper.isShown(field)) return false;
  return !helper.dom.closest(field, (node) => {
    const style = getComputedStyle(node);
    const clips =
      style.overflow !== "visible" &&
      node !== document.body &&
      Math.min(node.clientWidth, node.clientHeight) < 8;
    return (
      clips ||
      Number(style.opacity) < 0.2 ||
      /inset\((50|100)%/.test(style.clipPath) ||
      /^rect\([01]px/.test(style.clip)
    );
  });
}

/**
 * The visible fields of the form that `field` is in, in the page's order.
 * @param {PageElement} field
 */
function fieldsWith(field) {
  const scope = helper.dom.closest(field, (node) => node.matches("form, dialog, [role=dialog]"));
  const fields = helper.dom.elements().filter((one) => /^(input|select|textarea)$/.test(one.localName));
  return fields
    .filter((one) => !one.matches(NOT_TYPED) && (!scope || helper.dom.contains(scope, one)))
    .slice(0, 100)
    .filter(canBeSeen);
}

/** @param {PageElement} field */
const wordsOf = (field) => [
  helper.nameOf(field),
  `${field.name} ${field.id}`
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_[\]]/g, " ")
    .trim(),
];

/** @param {PageElement} field */
function detailOf(field) {
  const token =
    (field.getAttribute("autocomplete") ?? "")
      .toLowerCase()
      .split(/\s+/)
      .findLast((one) => one !== "webauthn") ?? "";
  if (field.type === "password" || /^(cc-|username|one-time|organization|bday)|password/.test(token))
    return "";
  if (Object.hasOwn(BY_AUTOCOMPLETE, token)) return BY_AUTOCOMPLETE[token];
  for (const words of wordsOf(field)) {
    const detail = BY_WORDS.find(({ pattern }) => pattern.test(words))?.detail;
    if (detail === "other") return "";
    // "Address: house number" names the address, but asks for the number alone.
    if (detail === "street" && HOUSE_ALONE.test(words) && !STREET_ITSELF.test(words)) return "house";
    if (detail) return detail;
    if (BARE_NAME.test(words)) return "name";
  }
  if (field.type === "tel") return "phone";
  return field.type === "email" ? "email" : "";
}

/** @param {PageElement} field */
const isEmpty = (field) =>
  field.localName === "select"
    ? Number(field.selectedIndex) < 1 || !field.value
    : !/[\p{L}\p{N}]/u.test(field.value ?? "");

/**
 * As typing would, so that frameworks and masks take it.
 * @param {PageElement} field
 * @param {string} text
 */
function put(field, text) {
  field.focus?.({ preventScroll: true });
  field.select?.();
  if (helper.dom.focused() !== field || !document.execCommand("insertText", false, text)) {
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    field.dispatchEvent(new Event("change", { bubbles: true }));
  }
  field.blur?.();
}

/**
 * @param {HTMLSelectElement} list
 * @param {string} text
 */
function pick(list, text) {
  /** @param {string | undefined} one */
  const same = (one) => one?.trim().localeCompare(text, undefined, { sensitivity: "base" }) === 0;
  const countries = helper.languages.map((language) => new Intl.DisplayNames(language, { type: "region" }));
  /** @param {HTMLOptionElement} option */
  const isThatCountry = ({ value }) =>
    /^[a-z]{2}$/i.test(value) && countries.some((names) => same(names.of(value.toUpperCase())));
  const options = Array.from(list.options).filter((option) => !option.disabled);
  const option =
    options.find(({ label, value }) => same(label) || same(value)) ?? options.find(isThatCountry);
  return (
    option !== undefined &&
    helper.calls.chooseOptions(helper.dom.idOf(list), [[option.index, option.label.slice(0, 200)]])
  );
}

helper.filling = { isOwnFrame, canBeSeen, fieldsWith, wordsOf, put };

/**
 * An empty field in view that asks for a detail of the person, in a form that asks for several.
 * @param {Target[]} targets
 */
helper.reporters.detailsField = (targets) => {
  const fields = targets
    .filter(({ kind }) => kind === "text")
    .slice(0, 30)
    .map(({ element }) => helper.kinds.controlOf(element));
  const empty = fields.filter(
    (field) => field.matches("input, textarea") && isEmpty(field) && detailOf(field),
  );
  return new Set(empty.map(detailOf)).size > 1 && isOwnFrame() ? helper.dom.idOf(empty[0]) : undefined;
};

/**
 * Fills the form's empty fields. Returns how many.
 * @param {number} id
 * @param {Record<string, string>} details
 */
helper.calls.fillDetails = (id, details) => {
  const start = helper.dom.byId(id);
  if (!start || !isOwnFrame()) return 0;
  const fields = fieldsWith(start).map((field) => /** @type {const} */ ([field, detailOf(field)]));
  /** @param {string} wanted */
  const has = (wanted) => fields.some(([, detail]) => detail === wanted);
  /** @type {Record<string, string | undefined>} */
  const texts = {
    ...details,
    name: has("given") && !has("family") ? details.family : `${details.given} ${details.family}`.trim(),
  };
  if (has("house"))
    Object.assign(texts, {
      house: details.street.match(HOUSE_NUMBER)?.[0].trim(),
      street: details.street.replace(HOUSE_NUMBER, "").replace(/^[\s,]+|[\s,]+$/g, ""),
    });
  if (!has("flat") && details.flat) texts.street = `${texts.street}, ${details.flat}`;
  return fields.filter(([field, detail]) => {
    if (!texts[detail] || !isEmpty(field)) return false;
    if (field.localName === "select") return pick(/** @type {HTMLSelectElement} */ (field), texts[detail]);
    put(field, texts[detail]);
    return true;
  }).length;
};
