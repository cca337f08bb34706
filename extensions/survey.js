// What was learned of each element since the last full look. A scroll leaves nearly all of it true.

const { overlap } = helper.boxes;
/** @param {PageElement} element */
const boundsOf = (element) => Element.prototype.getBoundingClientRect.call(element);
const pageHeight = () => document.scrollingElement?.scrollHeight;

class Survey {
  constructor() {
    this.elements = helper.dom.elements();
    /** @type {Map<PageElement, Note>} */
    this.notes = new Map();
    /** @type {InView[]} */
    this.visible = [];
    /** @type {Box[]} What has moved against the page since the last look. */
    this.sliding = [];
    /** @type {number[]} */
    this.tops = [];
    /** @type {number[]} */
    this.bottoms = [];
    /** @type {{ control: PageElement, host: PageElement }[] | null} The hidden controls, once looked for. */
    this.hosts = null;
    /** @type {Map<PageElement, string>} The words that tell each element from its namesakes. */
    this.contexts = new Map();
    this.forgetPlaces();
  }

  get outdated() {
    return this.elements !== helper.dom.elements();
  }

  forgetPlaces() {
    this.height = null;
  }

  /**
   * Measuring every element takes a tenth of a second on a huge page, so their places in it are kept.
   * @param {Box} viewport
   * @param {Set<PageElement>} shownBefore
   * @returns {Generator<[PageElement, DOMRect]>}
   */
  *measured(viewport, shownBefore) {
    const { elements } = this;
    const from = scrollY;
    const to = scrollY + viewport.bottom;
    const anew = this.height !== pageHeight();
    if (anew) {
      this.height = pageHeight();
      this.tops = [];
      this.bottoms = [];
    }
    for (let index = 0; index < elements.length; index++) {
      const element = elements[index];
      const away = !anew && (this.tops[index] > to || this.bottoms[index] < from);
      if (away && !shownBefore.has(element)) continue; // what is pinned to the viewport has left its place
      const box = boundsOf(element);
      const { top, bottom } = box;
      const flat = top === bottom && element.localName === "area"; // its place is its image's
      this.tops[index] = flat ? -Infinity : top + from;
      this.bottoms[index] = flat ? Infinity : bottom + from;
      if (top < viewport.bottom && bottom >= 0) yield [element, box];
    }
  }

  /**
   * Finds the elements in view. Each has a `note` that lasts as long as the survey.
   * @param {Sight} sight
   */
  look(sight) {
    const [x, y] = [scrollX, scrollY];
    const { right } = sight.viewport;
    const shownBefore = new Set(this.visible.map(({ element }) => element));
    this.visible = [];
    this.sliding = [];
    for (const [element, measure] of this.measured(sight.viewport, shownBefore)) {
      const box = { left: measure.left, top: measure.top, right: measure.right, bottom: measure.bottom };
      const shows =
        box.right > box.left && box.bottom > box.top
          ? box.left < right && box.right > 0
          : element.localName === "a" || element.localName === "area" || element.localName === "button";
      if (!shows) continue;
      const note = this.notes.get(element) ?? {};
      const slid =
        note.top === undefined || note.left === undefined
          ? /fixed|sticky/.test(sight.style(element).position)
          : Math.abs(note.top - box.top - y) + Math.abs(note.left - box.left - x) > 0.5;
      if (slid) {
        this.sliding.push(box);
        note.found = null;
      }
      note.left = box.left + x;
      note.top = box.top + y;
      this.notes.set(element, note);
      this.visible.push({ element, box, note });
    }
    return this.visible;
  }

  /**
   * What `find` gave before, moved with the page, unless something slid over it or the viewport cut it.
   * @param {InView} item
   * @param {Box} viewport
   * @param {() => Target | null} find
   */
  recall({ box, note }, viewport, find) {
    const whole = box.top > 0 && box.left >= 0 && box.bottom < viewport.bottom && box.right <= viewport.right;
    const clear = whole && box.bottom > box.top && !this.sliding.some((other) => overlap(other, box));
    if (!clear || !note.found || !note.foundAt) {
      const found = find();
      Object.assign(note, { found: clear ? found : null, foundAt: box });
      return found && { ...found, boxes: [...found.boxes] };
    }
    const [dx, dy] = [box.left - note.foundAt.left, box.top - note.foundAt.top];
    /** @param {Box} box */
    const moved = ({ left, top, right, bottom }) =>
      overlap({ left: left + dx, top: top + dy, right: right + dx, bottom: bottom + dy }, viewport);
    const boxes = note.found.boxes.map(moved);
    return boxes[0] ? { ...note.found, boxes: boxes.filter(Boolean) } : find();
  }
}

helper.Survey = Survey;
