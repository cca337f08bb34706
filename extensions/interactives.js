// Finds this frame's visible targets.

/** @typedef {(element: PageElement, box: Box) => boolean} HitTestPolicy Whether a hit test is needed. */
/** @typedef {{ element: PageElement, box: Box, sign?: string | null, isCell?: boolean, actions: Actions }} Scripted */

const MOST_TARGETS = 2000;
const HIT_TEST_BUDGET_MS = 20;
const { area, overlap, toJson } = helper.boxes;
const PANS = new Set(["map", "carousel"]);
const MOST_HIDDEN_CONTROLS = 200;
const { describe } = helper.targets;
/** @type {InstanceType<typeof helper.Survey> | null} */
let lastSurvey = null;

/**
 * Hit tests are slow. Past the budget, only what something positioned overlaps is tested.
 * @param {InView[]} visible
 * @param {Sight} sight
 * @param {number} budgetMs
 * @returns {HitTestPolicy}
 */
function hitTestPolicy(visible, sight, budgetMs) {
  const started = performance.now();
  /** @type {InView[] | null} */
  let lifted = null;
  /** @param {PageElement} element */
  const isLifted = (element) => {
    const style = sight.style(element);
    return (
      style.position !== "static" ||
      style.transform !== "none" ||
      style.pointerEvents === "none" ||
      element.inert
    );
  };
  return (element, box) => {
    if (!lifted && performance.now() - started < budgetMs) return true;
    lifted ??= visible.filter(({ element, note }) => (note.lifted ??= isLifted(element)));
    return (
      sight.style(element).pointerEvents === "none" ||
      lifted.some((other) => {
        if (other.element.localName === "dialog") return true;
        if (!overlap(other.box, box)) return false;
        return (
          other.element.inert ||
          !(helper.dom.contains(other.element, element) || helper.dom.contains(element, other.element))
        );
      })
    );
  };
}

/**
 * A label is a target of its own only where its control does not show.
 * @param {PageElement[]} labels
 * @param {Found} found
 * @param {Sight} sight
 */
function addLabels(labels, found, sight) {
  for (const label of labels) {
    const { control } = label;
    if (!control) continue;
    const kind = helper.kinds.declared(control);
    if (!kind || helper.kinds.isDisabled(control)) continue;
    const target = describe(label, kind, sight);
    if (target && found.has(control)) found.get(control)?.boxes.push(...target.boxes);
    else if (target) found.set(label, target);
  }
}

/**
 * @param {Found} found
 * @param {Sight} sight
 * @param {InstanceType<typeof helper.Survey>} survey
 */
function addHosts(found, sight, survey) {
  survey.hosts ??= survey.elements
    .filter(helper.hosts.mayHide)
    .slice(0, MOST_HIDDEN_CONTROLS)
    .flatMap((control) => {
      const host = helper.hosts.of(control);
      return host ? [{ control, host }] : [];
    });
  for (const { control, host } of survey.hosts) {
    const kind = control.type === "range" || control.ariaReadOnly === "true" ? "select" : "text";
    const target = describe(host, kind, sight);
    if (!target) continue;
    found.delete(control);
    found.set(host, target);
  }
}

/**
 * Guesses give way to declared controls, and a listener that serves many children is no control.
 * @param {Scripted[]} scripted
 * @param {Found} found
 * @param {Sight} sight
 * @param {HitTestPolicy} policy
 */
function addScripted(scripted, found, sight, policy) {
  const largestInside = new Map();
  /** @param {Target} target */
  const noteInside = ({ element, boxes }) =>
    helper.dom.closest(helper.dom.parent(element), (outer) => {
      if ((largestInside.get(outer) ?? 0) >= area(boxes[0])) return true;
      largestInside.set(outer, area(boxes[0]));
      return false;
    });
  if (scripted.length) found.forEach(noteInside);
  for (const { element, box, sign, isCell, actions } of scripted.reverse()) {
    const inControl = helper.dom.closest(
      element,
      (node) =>
        helper.kinds.declared(node) ||
        helper.kinds.isSlider(node) ||
        helper.kinds.controlOf(node) !== node ||
        helper.kinds.isDisabled(node),
    );
    const inside = largestInside.get(element) ?? 0;
    const reveals = actions.action === "hover";
    const sure = sign === "marked" || isCell || reveals || actions.action === "drag";
    const clickableShare = sure ? 0.6 : 0.25;
    const largestShare = reveals ? 1 : clickableShare;
    const tooLarge = area(box) > area(sight.viewport) * largestShare && window === window.top;
    const isSplitter =
      sight.style(element).cursor.endsWith("-resize") &&
      Math.min(box.right - box.left, box.bottom - box.top) < 12;
    if (inControl || isSplitter || tooLarge || (inside && !reveals && (!sure || inside > area(box) * 0.3)))
      continue;
    const target = describe(element, "button", sight, inside ? undefined : policy);
    if (!target) continue;
    found.set(element, {
      ...target,
      ...actions,
      guessed: true,
      wakes: reveals && helper.listening.hears(element, "move"),
    });
    if (!reveals) noteInside(target);
  }
}

/** @param {Target} target */
function toReport({ element, kind, boxes, label, context, guessed, action, second, further, wakes }) {
  return {
    id: helper.dom.idOf(element),
    kind,
    label,
    boxes: boxes.map(toJson),
    guessed,
    second,
    further,
    context: context || undefined,
    action: action === "click" ? undefined : action,
    href: kind === "link" && typeof element.href === "string" ? element.href.slice(0, 500) : undefined,
    picker: helper.forms.hasPicker(helper.kinds.controlOf(element)) || undefined,
    stepped: (kind === "select" && helper.sliders.isStepped(element)) || undefined,
    minor: (kind === "link" && helper.kinds.isFootnote(element, label)) || undefined,
    wakes: wakes || (kind === "media" && element.localName === "video" && !element.controls) || undefined,
  };
}

/**
 * Which of the lists an element belongs in.
 * @param {PageElement} element
 * @param {Sight} sight
 * @returns {Classification}
 */
function classify(element, sight) {
  if (element.matches("iframe, frame, object, embed")) return { isFrame: true };
  const sort = {
    scrolls: helper.scrolling.sortOf(element, sight),
    popup: helper.popups.sortOf(element, sight),
  };
  const kind = helper.kinds.declared(element) ?? (helper.kinds.isSlider(element) ? "select" : null);
  if (kind && helper.kinds.isDisabled(element)) return sort;
  if (!kind && element.localName === "label" && element.control) return { ...sort, isLabel: true };
  if (!kind && (element === document.body || element === document.documentElement)) return sort;
  const wanted = helper.gestures.wanted(element, sight);
  if (kind)
    return {
      ...sort,
      kind,
      actions: helper.actions.of(element, null, wanted),
      isRating: !helper.kinds.native(element) && helper.sliders.mayBeRating(element),
    };
  const sign = helper.kinds.scripted(element, sight);
  const isCell = helper.kinds.isCell(element);
  // A tip or a menu that is made only when the pointer arrives.
  const isPlain = !sign && !wanted.length && !element.firstElementChild?.firstElementChild?.firstElementChild;
  if (isPlain && helper.listening.hears(element, "enter") && !element.querySelector("a[href], button"))
    wanted.push("hover");
  const actions =
    (sign || isCell || wanted.length > 0) &&
    !PANS.has(sort.scrolls ?? "") &&
    helper.actions.of(element, sign, wanted);
  return { ...sort, sign, isCell, actions, isRating: helper.sliders.mayBeRating(element) };
}

/**
 * After a scroll alone, it builds on the last look.
 * @param {boolean} [onlyScrolled]
 */
helper.collect = (onlyScrolled = false) => {
  const survey = onlyScrolled && lastSurvey && !lastSurvey.outdated ? lastSurvey : new helper.Survey();
  const quick = survey === lastSurvey;
  lastSurvey = survey;
  const sight = new helper.Sight();
  const visible = survey.look(sight);
  const policy = hitTestPolicy(visible, sight, quick ? 0 : HIT_TEST_BUDGET_MS);
  const found = new Map();
  /** @type {PageElement[]} */
  const labels = [];
  /** @type {Scripted[]} */
  const scripted = [];
  /** @type {[PageElement, string][]} */
  const scrollers = [];
  /** @type {ReturnType<typeof helper.frames.describe>[]} */
  const frames = [];
  /** @type {{ element: PageElement, box: Box, sort: string }[]} */
  const popups = [];
  /** @type {PageElement[]} */
  const ratings = [];
  /** @param {InView} item */
  const sort = (item) => {
    const { element, box, note } = item;
    const { isFrame, scrolls, popup, kind, isLabel, isRating, sign, isCell, actions } = (note.sort ??=
      classify(element, sight));
    if (isFrame) frames.push(helper.frames.describe(element, sight, !quick || policy(element, box)));
    if (scrolls) scrollers.push([element, scrolls]);
    if (popup) popups.push({ element, box, sort: popup });
    if (isLabel) labels.push(element);
    if (isRating) ratings.push(element);
    if (actions && !kind) scripted.push({ element, box, sign, isCell, actions });
    const target = kind && survey.recall(item, sight.viewport, () => describe(element, kind, sight, policy));
    if (target) found.set(element, Object.assign(target, actions));
  };
  for (const item of visible) {
    if (found.size >= MOST_TARGETS) break;
    try {
      sort(item);
    } catch {
      // A form's fields can take the names of its methods. One such element must not hide the others.
    }
  }
  addLabels(labels, found, sight);
  addHosts(found, sight, survey);
  addScripted(
    scripted.filter(({ element }) => !(element instanceof HTMLFormElement)),
    found,
    sight,
    policy,
  );
  for (const rating of ratings.reverse()) helper.sliders.join(rating, found, sight);
  helper.twins.drop(found);
  const plain = helper.actions
    .plain(visible, found)
    .map((element) => describe(element, "button", sight, policy));
  const offered = [
    ...found.values(),
    ...plain.filter(Boolean).map((target) => ({ ...target, guessed: true })),
  ];
  helper.targets.offer(offered);
  helper.twins.tellApart(offered, survey.contexts);
  helper.identity.carryOver(offered);
  const popup = helper.popups.update(popups, offered, onlyScrolled);
  const boxes = scrollers
    .map(([element, by]) => helper.scrolling.describe(element, by, sight))
    .filter(Boolean);
  const outline = helper.outline.of(new Set(offered.map(({ element }) => element)));
  const reported = [...offered, ...helper.actions.seconds(offered)].map((target) => ({
    ...toReport(target),
    outline: outline.get(target.element),
  }));
  return {
    targets: [...reported, ...boxes],
    frames: frames.filter(Boolean),
    ...helper.scrolling.page(sight),
    popup,
    popupBoxes: helper.popups.boxes(),
    scroll: [scrollX, scrollY],
    ...Object.fromEntries(
      Object.entries(helper.reporters).map(([name, tell]) => [name, tell(offered, visible)]),
    ),
  };
};

helper.hooks.scrolled.add((target) => {
  if (target !== document) lastSurvey?.forgetPlaces();
});

// The redrawn twin of a removed element may be there already, and a look passes the id on to it.
helper.hooks.lookingUp.add((id) => {
  if (helper.identity.wasRemoved(id)) helper.collect();
});
