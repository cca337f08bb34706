// Decides from all its evidence whether a form signs in, signs up or changes a password, and which field is which.

/**
 * The parts of one such form. It has none of them where the evidence does not tell.
 * @typedef {object} Account
 * @property {PageElement[]} fields
 * @property {PageElement} [user] The field for the name.
 * @property {string} [fixedName] The name, where the page has settled it.
 * @property {PageElement} [current] The field for the password that the person has.
 * @property {PageElement[]} fresh The fields for a new one.
 * @property {boolean} [signsIn] It surely signs in, so a name that stands in it may be replaced.
 */

const { canBeSeen, wordsOf, formOf, partsWith, isField, headingBefore } = helper.filling;
/** @param {string} kind */
const patternOf = (kind) => new RegExp(helper.words[kind], "i");
const NO_PASSWORD = new RegExp(`cc-|one-time-code|${helper.words.not_password}`, "i");
const USER = patternOf("user");
const OLD = patternOf("old_password");
const NEW = patternOf("new_password");
const AGAIN = patternOf("password_again");
const PIN = patternOf("pin");
const CODE = patternOf("not_user");
const SIGN_IN = patternOf("sign_in");
const ONWARD = patternOf("onward");

/** @param {PageElement} field */
const useOf = (field) => field.getAttribute("autocomplete") ?? "";
/** @param {PageElement} field */
const namesOf = (field) => wordsOf(field).join(" ");
/** @param {PageElement} field */
const isPassword = (field) =>
  field.localName === "input" &&
  (field.type === "password" || helper.passwords.fields().includes(field)) &&
  !NO_PASSWORD.test(`${useOf(field)} ${namesOf(field)}`);
/** @param {PageElement} field */
const isPlain = (field) =>
  field.localName === "input" && /^(text|email|tel|number)$/.test(field.type ?? "") && !isPassword(field);
/** @param {PageElement} field */
const namesUser = (field) =>
  /username/.test(useOf(field)) || field.type === "email" || USER.test(namesOf(field));
/** @param {string} name */
const goesOn = (name) => [SIGN_IN, NEW, ONWARD].some((words) => words.test(name));

/**
 * The run of fields that `member` is in, and the name of the button that sends them.
 * One <form>, or none, may hold both a sign-in and a sign-up.
 * @param {PageElement} member
 */
function runAround(member) {
  /** @type {{ fields: PageElement[], buttons: PageElement[] }[]} */
  const runs = [{ fields: [], buttons: [] }];
  for (const part of partsWith(member)) {
    const run = runs[runs.length - 1];
    if (isField(part) && canBeSeen(part)) {
      const isOver =
        run.buttons.length > 0 && (run.fields.some(isPassword) || (!formOf(member) && !isPassword(part)));
      if (isOver) runs.push({ fields: [part], buttons: [] });
      else Object.assign(run, { fields: [...run.fields, part], buttons: [] });
    } else if (helper.kinds.declared(part) === "button" && run.fields.length && helper.isShown(part)) {
      if (part.matches("[type=submit], [type=image]") || goesOn(helper.nameOf(part))) run.buttons.push(part);
    }
  }
  const { fields, buttons } = runs.find(
    (run) => run.fields.includes(member) || run.buttons.includes(member),
  ) ?? { fields: [], buttons: [] };
  const button = buttons.find((one) => one.matches("[type=submit]")) ?? buttons[0];
  return { fields, buttonName: button ? helper.nameOf(button) : "" };
}

/**
 * Above 0 the evidence speaks for a new password, and below 0 for signing in.
 * @param {PageElement[]} fields
 * @param {PageElement | undefined} password
 * @param {string} buttonName
 */
function leaning(fields, password, buttonName) {
  /** @param {string} words */
  const sideOf = (words) => Number(NEW.test(words)) - Number(SIGN_IN.test(words));
  const form = formOf(fields[0]);
  const formWords = ["id", "name", "action"].map(
    (name) => form && Element.prototype.getAttribute.call(form, name),
  );
  const around =
    sideOf(headingBefore(fields[0])) ||
    sideOf(formWords.join(" ")) ||
    sideOf(`${document.title} ${location.pathname}`);
  // Some sign-in forms claim a new password, only to keep browsers from filling them. So that counts for little.
  const declared = password
    ? Number(/new-password/.test(useOf(password))) - 3 * Number(/current-password/.test(useOf(password)))
    : 0;
  const named = password
    ? Number(NEW.test(helper.nameOf(password))) - 2 * Number(OLD.test(namesOf(password)))
    : 0;
  return 3 * sideOf(buttonName) + 2 * named + declared + around;
}

/**
 * The first step of a sign-in that asks for the password later.
 * @param {PageElement[]} fields
 * @param {string} buttonName
 * @returns {Account}
 */
function firstStep(fields, buttonName) {
  const [field] = fields;
  const isLone = fields.length === 1 && isPlain(field) && namesUser(field);
  const side = isLone ? leaning(fields, undefined, buttonName) : 0;
  const isSure = isLone && (/username/.test(useOf(field)) ? side <= 0 : side < 0 && goesOn(buttonName));
  return { fields, user: isSure ? field : undefined, fresh: [], signsIn: isSure };
}

/**
 * @param {PageElement[]} passwords
 * @param {number} side
 * @param {number} otherFields
 * @returns {Pick<Account, "current" | "fresh">}
 */
function sortPasswords(passwords, side, otherFields) {
  const [first] = passwords;
  const repeats = passwords
    .slice(1)
    .some((one) => AGAIN.test(namesOf(one)) || NEW.test(`${useOf(one)} ${namesOf(one)}`));
  if (passwords.length > 1 && side < 0 && !repeats && !OLD.test(namesOf(first))) {
    const words = passwords.filter((one) => !PIN.test(namesOf(one))); // a bank may ask for a PIN too
    return { current: words.length === 1 ? words[0] : undefined, fresh: [] };
  }
  if (passwords.length > 1) {
    const isOld = (/** @type {PageElement} */ one) =>
      OLD.test(namesOf(one)) || /current-password/.test(useOf(one));
    const current = passwords.find(isOld) ?? (passwords.length === 3 ? first : undefined);
    const fresh = passwords.filter((one) => one !== current);
    const areAlike = fresh.length <= 2 && new Set(fresh.map((one) => PIN.test(namesOf(one)))).size === 1;
    return { current, fresh: areAlike ? fresh : [] };
  }
  if (side > 0) return { fresh: passwords };
  return { current: side < 0 || otherFields <= 1 ? first : undefined, fresh: [] };
}

/**
 * The sign-in, sign-up or change of password that a field or a button belongs to.
 * @param {PageElement} member
 * @returns {Account}
 */
function around(member) {
  const { fields, buttonName } = runAround(member);
  const passwords = fields.filter(isPassword);
  if (!passwords.length) return firstStep(fields, buttonName);
  const side = leaning(fields, passwords[0], buttonName);
  const plain = fields.filter((one) => isPlain(one) && !CODE.test(namesOf(one)));
  const before = plain.filter((one) => fields.indexOf(one) < fields.indexOf(passwords[0]));
  const { current, fresh } = sortPasswords(passwords, side, plain.length);
  /** @param {PageElement} one */
  const isNamedUser = (one) =>
    one.type !== "email" && USER.test(helper.nameOf(one)) && !/mail/i.test(namesOf(one));
  const named =
    plain.find((one) => /username/.test(useOf(one))) ??
    before.find(isNamedUser) ??
    before.findLast(namesUser);
  // Outside a form, a field that is not called a name may be anything.
  const isClose = (/** @type {PageElement} */ one) =>
    formOf(one) ||
    (!one.closest("header, nav, aside") &&
      passwords[0].getBoundingClientRect().top - one.getBoundingClientRect().bottom < 120);
  const user = named ?? (before.length === 1 && isClose(before[0]) ? before[0] : undefined);
  const declared = partsWith(member).find(
    (one) => /username/.test(useOf(one)) && one.value && !fields.includes(one),
  );
  const isFixed = user && (user.disabled || user.readOnly) && user.value;
  return {
    fields,
    user: isFixed ? undefined : user,
    fixedName: isFixed || (user ? "" : declared?.value) || undefined,
    current,
    fresh,
    signsIn: !fresh.length && (side < 0 || plain.length <= 1) && !OLD.test(namesOf(passwords[0])),
  };
}

helper.accounts = { around, isPassword, namesUser, goesOn };
