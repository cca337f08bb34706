// Reports the sign-in forms in view, tells what was sent with one, and fills one in when the person has chosen that.

const { isOwnFrame, canBeSeen, put } = helper.filling;
const { around, isPassword, namesUser, goesOn } = helper.accounts;
const MOST_FORMS = 3;
const typed = new WeakMap(); // some pages replace a password with its hash as they send it

/** @returns {PageElement[]} */
const passwordFields = () =>
  [...document.querySelectorAll("input[type=password]"), ...helper.passwords.fields()].filter(
    (one) => isPassword(one) && canBeSeen(one),
  );

/** @param {PageElement} field */
function describe(field) {
  const { fields, user, fixedName, current, fresh } = around(field);
  const toFill = current ?? (fresh.length ? null : user);
  const form = {
    field: helper.dom.idOf(field),
    canFill: toFill?.value === "" && !toFill.disabled,
    wantsNew: fresh[0]?.value === "",
    parts: [user, current, ...fresh].filter(Boolean).map(helper.dom.idOf),
    secondStep: !user,
    name: fixedName?.slice(0, 500).toWellFormed(),
    fresh: fresh.map(helper.dom.idOf),
    longest: fresh[0]?.maxLength,
  };
  return { fields, form };
}

/** @param {Target[]} targets */
helper.reporters.signIn = (targets) => {
  if (!isOwnFrame()) return undefined;
  const inputs = targets
    .filter(({ kind }) => kind === "text")
    .slice(0, 30)
    .map(({ element }) => helper.kinds.controlOf(element))
    .filter((one) => one.localName === "input");
  /** @type {ReturnType<typeof describe>[]} */
  const described = [];
  for (const field of [
    ...inputs.filter(isPassword),
    ...(inputs.length < 4 ? inputs.filter(namesUser) : []),
  ]) {
    const isKnown = described.some(({ fields }) => fields.includes(field));
    if (!isKnown && described.length < MOST_FORMS) described.push(describe(field));
  }
  const navigations = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  return {
    origin: self.origin,
    forms: described.map(({ form }) => form).filter(({ parts }) => parts.length),
    asksPassword: passwordFields().length > 0,
    refused: navigations[0]?.responseStatus >= 400,
  };
};

/** @type {PageElement | null} */
let lastTypedIn = null;

helper.listen("input", (event) => {
  const field = helper.dom.targetOf(event);
  if (!event.isTrusted || field.localName !== "input") return;
  typed.set(field, field.value);
  lastTypedIn = field;
});

/** @param {PageElement | null} near */
function tellAttempt(near) {
  if (!near || !lastTypedIn?.isConnected || !isOwnFrame()) return;
  const own = around(near);
  const { user, fixedName, current, fresh } = own.fields.length ? own : around(lastTypedIn);
  const secret = fresh.find((one) => one.value) ?? current;
  // A password that the page put there itself is not the person's.
  const password = (secret && typed.get(secret)) ?? "";
  const name = user?.value ?? fixedName ?? "";
  if (password || (name && !secret))
    helper.send("signIn", {
      origin: self.origin,
      user: name.slice(0, 500).toWellFormed(),
      password: password.slice(0, 500).toWellFormed(),
    });
}

helper.listen("submit", (event) => {
  const isOwn = helper.dom.contains(/** @type {Element} */ (event.target), lastTypedIn);
  tellAttempt(event.submitter ?? (isOwn ? lastTypedIn : null));
});

helper.listen("keydown", (event) => {
  const field = helper.dom.targetOf(event);
  if (event.key === "Enter" && field.localName === "input") tellAttempt(field);
});

helper.listen("click", (event) => {
  const target = helper.dom.targetOf(event);
  if (!event.isTrusted || !lastTypedIn || !(target instanceof Element)) return;
  const button = helper.dom.closest(target, (node) => /button|link/.test(helper.kinds.declared(node) ?? ""));
  const leadsAway = button?.matches("a[href]:not([href^='#'], [href^='javascript:'], [role=button])");
  if (button && !leadsAway && goesOn(helper.nameOf(button))) tellAttempt(button);
});

/**
 * @param {number} id
 * @param {string} origin
 */
function accountFor(id, origin) {
  const field = helper.dom.byId(id);
  return field && isOwnFrame() && origin === self.origin ? around(field) : null;
}

/**
 * @param {PageElement} field
 * @param {string} password
 */
function putPassword(field, password) {
  helper.passwords.note(field);
  return put(field, password) && field.value === password;
}

/**
 * False if a field did not take its text.
 * @param {number} id
 * @param {string} origin
 * @param {string} name
 * @param {string} password
 */
helper.calls.fillSignIn = (id, origin, name, password) => {
  const { user, fixedName, current, signsIn } = accountFor(id, origin) ?? {};
  if (!(user || current) || (name && fixedName && fixedName.trim().toLowerCase() !== name.toLowerCase()))
    return false;
  const needsName = user && name && signsIn && user.value !== name;
  if (needsName && !put(user, name)) return false;
  return !current || putPassword(current, password);
};

/**
 * @param {number} id
 * @param {string} origin
 * @param {string} password
 */
helper.calls.fillNewPassword = (id, origin, password) => {
  const { fresh = [] } = accountFor(id, origin) ?? {};
  return fresh.length > 0 && fresh.every((field) => putPassword(field, password));
};
