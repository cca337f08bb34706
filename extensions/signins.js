// Finds sign-in forms, tells what was sent with one, and fills one in when the person has chosen that.

const { isOwnFrame, canBeSeen, fieldsWith, wordsOf, put } = helper.filling;
const NO_PASSWORD = new RegExp(`cc-|one-time-code|${helper.words.not_password}`, "i");
const USER = new RegExp(helper.words.user, "i");
const OLD = new RegExp(helper.words.old_password, "i");
const NEW = new RegExp(helper.words.new_password, "i");
const SIGN_IN = new RegExp(helper.words.sign_in, "i");
const ONWARD = new RegExp(helper.words.onward, "i");
const typed = new WeakMap(); // some pages replace a password with its hash as they send it

/** @param {PageElement} field */
const useOf = (field) => field.getAttribute("autocomplete") ?? "";
/** @param {PageElement} field */
const allWords = (field) => [useOf(field), ...wordsOf(field)].join(" ");
/** @param {PageElement} field */
const isPassword = (field) =>
  (field.type === "password" || helper.passwords.fields().includes(field)) &&
  !NO_PASSWORD.test(allWords(field));
/** @param {PageElement} field */
const submitWords = (field) =>
  helper.nameOf(field.form?.querySelector("[type=submit], button:not([type])") ?? field);

/**
 * The parts of the sign-in that `field` belongs to. The first step of some has a name and no password.
 * @param {PageElement} field
 */
function signInAround(field) {
  const fields = fieldsWith(field).filter((one) => one.localName === "input");
  const passwords = fields.filter(isPassword);
  const before = fields
    .slice(0, passwords.length ? fields.indexOf(passwords[0]) : undefined)
    .filter((one) => /^(text|email|tel)$/.test(one.type ?? ""));
  const declared = fields.find((one) => /username/.test(useOf(one)));
  if (!passwords.length) {
    const lone =
      fields.length === 1 &&
      USER.test(allWords(field)) &&
      SIGN_IN.test(`${submitWords(field)} ${location.pathname}`);
    return { user: declared ?? (lone ? field : null), fresh: [] };
  }
  const user =
    declared ?? before.findLast((one) => USER.test(allWords(one)) || one.type === "email") ?? before.at(-1);
  const [first] = passwords;
  if (passwords.length > 1) {
    const current = OLD.test(allWords(first)) || passwords.length > 2 ? first : null;
    return { user, current, fresh: passwords.filter((one) => one !== current) };
  }
  // Some sign-in forms claim a new password, only to keep browsers from filling them.
  return {
    user,
    current: first,
    fresh: NEW.test(`${allWords(first)} ${submitWords(first)}`) ? passwords : [],
  };
}

/** @returns {PageElement[]} */
const passwordFields = () =>
  [...document.querySelectorAll("input[type=password]"), ...helper.passwords.fields()].filter(
    (one) => isPassword(one) && canBeSeen(one),
  );

/** @param {Target[]} targets */
helper.reporters.signIn = (targets) => {
  if (!isOwnFrame()) return undefined;
  const inputs = targets
    .filter(({ kind }) => kind === "text")
    .slice(0, 30)
    .map(({ element }) => helper.kinds.controlOf(element));
  const field =
    inputs.find(isPassword) ??
    inputs.find(
      (one) =>
        one.localName === "input" &&
        (/username/.test(useOf(one)) || (inputs.length < 3 && USER.test(allWords(one)))),
    );
  const { user, current, fresh = [] } = field ? signInAround(field) : {};
  const navigations = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  return {
    origin: self.origin,
    field: field && helper.dom.idOf(field),
    asksPassword: passwordFields().length > 0,
    canFill: (current ?? (fresh.length ? null : user))?.value === "",
    wantsNew: fresh[0]?.value === "",
    parts: [user, current, ...fresh].filter(Boolean).map(helper.dom.idOf),
    secondStep: !user,
    fresh: fresh.map(helper.dom.idOf),
    longest: fresh[0]?.maxLength,
    refused: navigations[0]?.responseStatus >= 400,
  };
};

helper.listen("input", (event) => {
  const field = helper.dom.targetOf(event);
  if (event.isTrusted && field.localName === "input") typed.set(field, field.value);
});

/** @param {PageElement} near */
function tellAttempt(near) {
  const field =
    isOwnFrame() &&
    (passwordFields().find((one) => one.value && (!one.form || !near.form || one.form === near.form)) ??
      fieldsWith(near).find((one) => typed.has(one)));
  if (!field) return;
  const { user, current, fresh } = signInAround(field);
  const secret = fresh.find((one) => one.value) ?? current;
  // A password that the page put there itself is not the person's.
  const password = (secret && typed.get(secret)) ?? "";
  /** @type {PageElement | null | undefined} */
  const declaredUser = field.form?.querySelector("[autocomplete~=username]");
  const name = user?.value ?? declaredUser?.value ?? "";
  if (password || (user?.value && !secret))
    helper.send("signIn", {
      origin: self.origin,
      user: name.slice(0, 500).toWellFormed(),
      password: password.slice(0, 500).toWellFormed(),
    });
}

helper.listen("submit", (event) => tellAttempt(event.submitter ?? /** @type {Element} */ (event.target)));
helper.listen(
  "keydown",
  (event) =>
    event.key === "Enter" &&
    helper.dom.targetOf(event).localName === "input" &&
    tellAttempt(helper.dom.targetOf(event)),
);
helper.listen("click", (event) => {
  const path = /** @type {PageElement[]} */ (event.composedPath());
  const button = path.find((node) => node.matches?.("button, [type=submit], [type=button], [role=button]"));
  if (!button) return;
  const name = helper.nameOf(button);
  if (event.isTrusted && [SIGN_IN, NEW, ONWARD].some((words) => words.test(name))) tellAttempt(button);
});

/**
 * @param {number} id
 * @param {string} origin
 */
function signInFor(id, origin) {
  const field = helper.dom.byId(id);
  return field && isOwnFrame() && origin === self.origin ? signInAround(field) : null;
}

/**
 * @param {PageElement} field
 * @param {string} password
 */
function putPassword(field, password) {
  helper.passwords.note(field);
  put(field, password);
}

/**
 * @param {number} id
 * @param {string} origin
 * @param {string} name
 * @param {string} password
 */
helper.calls.fillSignIn = (id, origin, name, password) => {
  const { user, current } = signInFor(id, origin) ?? {};
  if (user && name) put(user, name);
  if (current) putPassword(current, password);
  return Boolean(user || current);
};

/**
 * @param {number} id
 * @param {string} origin
 * @param {string} password
 */
helper.calls.fillNewPassword = (id, origin, password) => {
  const { fresh = [] } = signInFor(id, origin) ?? {};
  for (const field of fresh) putPassword(field, password);
  return fresh.length > 0;
};
