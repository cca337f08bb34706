// Fills a form with the person's name and address, when they have chosen that. A field in doubt stays empty.

const { isOwnFrame, canBeSeen, wordsOf, formOf, partsWith, isField, headingBefore, put } = helper.filling;
// The HTML standard's tokens. Any other token asks for something that is not stored.
/** @type {Record<string, string>} */
const BY_TOKEN = {
  name: "name",
  "given-name": "given",
  "family-name": "family",
  email: "email",
  tel: "phone",
  "tel-national": "national",
  "tel-country-code": "dialling",
  "street-address": "whole street",
  "address-line1": "street",
  "address-line2": "flat",
  "postal-code": "postcode",
  "address-level2": "town",
  "address-level1": "region",
  country: "country",
  "country-name": "country",
};
const OTHER_TOKENS =
  /^(cc-|tel-|address-|bday|honorific-|organization|transaction-)|password|^(additional-name|nickname|username|one-time-code|language|sex|url|photo|impp)$/;
// The first that matches counts.
const DETAILS = [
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

/**
 * @param {string} words
 * @param {string} [flags]
 */
const asWholeWords = (words, flags = "") => new RegExp(`(?<!\\p{L})(?:${words})(?!\\p{L})`, `iu${flags}`);

const BY_WORDS = DETAILS.map((detail) => ({ detail, pattern: asWholeWords(helper.words[`form_${detail}`]) }));
const DETAIL_WORDS = asWholeWords(DETAILS.map((detail) => helper.words[`form_${detail}`]).join("|"), "g");
const FILLERS = asWholeWords(helper.words.form_filler, "g");
const OTHER = new RegExp(helper.words.form_other, "i");
const SOMEONE_ELSE = asWholeWords(helper.words.form_someone_else);
const BARE_NAME = new RegExp(`^(${helper.words.form_bare_name})$`, "i");
const HOUSE_ALONE = new RegExp(helper.words.form_house_alone, "i");
const STREET_ITSELF = new RegExp(helper.words.form_street_itself, "i");
const HOUSE_NUMBER = /^\d\S*(?=\s)|\s\d\S*$/;
const SETTLE_MS = 300;

/**
 * The detail that the words name. "" if they name none, and null if they only sound like one.
 * @param {string} words
 * @param {boolean} isLabel Every word of a label must be accounted for. A name in the markup has any prefix.
 */
function detailIn(words, isLabel) {
  const bare = words
    .replace(/\(.*?\)|[*:]/g, " ")
    .replace(/\s+/g, " ")
    .trim();
  if (OTHER.test(words) || SOMEONE_ELSE.test(words)) return null;
  const detail = BY_WORDS.find(({ pattern }) => pattern.test(bare))?.detail;
  if (!detail) return BARE_NAME.test(bare) || (!isLabel && /^name( name)?$/i.test(bare)) ? "name" : "";
  const rest = bare.replace(DETAIL_WORDS, " ").replace(FILLERS, " ");
  if (
    /[2-9]/.test(rest) &&
    detail !== "flat" &&
    detail !== "email" &&
    (isLabel || detail === "street" || detail === "phone")
  )
    return null;
  if (isLabel && /\p{L}{2}/u.test(rest)) return null;
  // "Address: house number" names the address, but asks for the number alone.
  return detail === "street" && HOUSE_ALONE.test(bare) && !STREET_ITSELF.test(bare) ? "house" : detail;
}

/** @param {PageElement} field */
function detailOf(field) {
  const tokens = (field.getAttribute("autocomplete") ?? "").toLowerCase().split(/\s+/);
  const token = tokens.findLast((one) => one !== "webauthn") ?? "";
  const [label, name] = wordsOf(field);
  const isText = field.localName !== "input" || /^(text|email|tel|number)$/.test(field.type ?? "");
  if (!isText || tokens.some((one) => /^(work|fax|pager)$/.test(one)) || SOMEONE_ELSE.test(label)) return "";
  if (Object.hasOwn(BY_TOKEN, token)) return BY_TOKEN[token];
  if (OTHER_TOKENS.test(token)) return "";
  const byLabel = label === field.name ? "" : detailIn(label, true);
  const detail = byLabel === "" ? detailIn(name, false) : byLabel;
  if (detail === null || (field.localName === "textarea" && detail !== "street")) return "";
  if (field.type === "email") return "email";
  // A bare "name" in the markup may be that of anything.
  return detail === "name" && !byLabel && label !== field.name && label ? "" : detail;
}

/** @param {PageElement} field */
const isEmpty = (field) =>
  field.localName === "select"
    ? Number(field.selectedIndex) < 1 || !field.value
    : !/[\p{L}\p{N}]/u.test(field.value ?? "");

/** @param {PageElement} field */
const isForSomeoneElse = (field) => SOMEONE_ELSE.test(headingBefore(field, formOf(field)));

/**
 * @param {HTMLSelectElement} list
 * @param {string} text
 */
function optionFor(list, text) {
  /** @param {string | undefined} one */
  const same = (one) => one?.trim().localeCompare(text, undefined, { sensitivity: "base" }) === 0;
  const countries = helper.languages.map((language) => new Intl.DisplayNames(language, { type: "region" }));
  /** @param {HTMLOptionElement} option */
  const isThatCountry = ({ value }) =>
    /^[a-z]{2}$/i.test(value) && countries.some((names) => same(names.of(value.toUpperCase())));
  const options = Array.from(list.options).filter(helper.forms.isUsable);
  return options.find(({ label, value }) => same(label) || same(value)) ?? options.find(isThatCountry);
}

/**
 * What goes into each kind of field, given the other kinds that the form has.
 * @param {Record<string, string>} details
 * @param {Set<string>} asked
 * @returns {Record<string, string | undefined>}
 */
function textsFor(details, asked) {
  const [, dialling, national] = details.phone.match(/^(\+\d{1,3})[ -](.+)$/) ?? [];
  const splitsHouse = asked.has("house");
  const street = splitsHouse
    ? details.street.replace(HOUSE_NUMBER, "").replace(/^[\s,]+|[\s,]+$/g, "")
    : details.street;
  const wholeStreet = [street, asked.has("flat") ? "" : details.flat].filter(Boolean).join(", ");
  return {
    ...details,
    name:
      asked.has("given") && !asked.has("family")
        ? details.family
        : `${details.given} ${details.family}`.trim(),
    dialling,
    national: /^(\+|00)/.test(details.phone) ? national : details.phone,
    house: details.street.match(HOUSE_NUMBER)?.[0].trim(),
    street: wholeStreet,
    "whole street": wholeStreet,
  };
}

/**
 * An empty field in view that asks for a detail of the person, in a form that asks for several.
 * @param {Target[]} targets
 */
helper.reporters.detailsField = (targets) => {
  const empty = targets
    .filter(({ kind }) => kind === "text")
    .slice(0, 30)
    .map(({ element }) => helper.kinds.controlOf(element))
    .filter(
      (field) => field.matches("input, textarea") && isEmpty(field) && isField(field) && detailOf(field),
    );
  const asksSeveral = Array.from(Map.groupBy(empty, formOf).values()).find(
    (fields) => new Set(fields.map(detailOf)).size > 1,
  );
  return asksSeveral && isOwnFrame() ? helper.dom.idOf(asksSeveral[0]) : undefined;
};

/**
 * Fills the form's empty fields. It tells how many kept their text, how many did not, and what its lists should show.
 * @param {number} id
 * @param {Record<string, string>} details
 */
helper.calls.fillDetails = async (id, details) => {
  const start = helper.dom.byId(id);
  if (!start || !isOwnFrame()) return null;
  const fields = partsWith(start)
    .filter((part) => isField(part) && !part.disabled && canBeSeen(part) && !isForSomeoneElse(part))
    .map((field) => ({ field, detail: detailOf(field) }));
  const texts = textsFor(details, new Set(fields.map(({ detail }) => detail)));
  /** @type {[number, number, string][]} */
  const lists = [];
  /** @type {[PageElement, string][]} */
  const written = [];
  fields.forEach(({ field, detail }, at) => {
    const text = texts[detail];
    // The second of two like fields in a row is another line or another part, but an e-mail address is repeated.
    const goesOn = detail !== "email" && fields[at - 1]?.detail === detail;
    const isTooShort = Number(field.maxLength) > 0 && Number(field.maxLength) < (text?.length ?? 0);
    if (!text || goesOn || isTooShort || !isEmpty(field)) return;
    if (field instanceof HTMLSelectElement) {
      const option = optionFor(field, text);
      if (option) lists.push([helper.dom.idOf(field), option.index, option.label.slice(0, 200)]);
    } else if (put(field, text) || !field.readOnly) {
      written.push([field, text]);
    }
  });
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  /** @param {string} text */
  const lettersOf = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const kept = written.filter(
    ([field, text]) => !field.isConnected || lettersOf(field.value ?? "").includes(lettersOf(text)),
  );
  return { filled: kept.length, refused: written.length - kept.length, lists };
};
