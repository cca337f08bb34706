// The types that several page scripts share. This file is only checked, and never loaded.

/** `gazebrowser/web/scripts.py` gives these to the scripts, which add all the rest. */
declare namespace helper {
  const secret: string;
  /** For each kind in `assets/languages/CODE/words.json`, a regular expression for its words in any language. */
  const words: Record<string, string>;
  const languages: string[];
}

/** Calls `helper.calls[name]`, if `frame` is this frame or null. */
declare function gazeBrowserCall(
  frame: string | null,
  name: string,
  args: unknown[],
  replyId: number | null,
): unknown;

/** The properties that only some elements have. */
type OccasionalProperties = Omit<HTMLInputElement, keyof Element> &
  Pick<HTMLSelectElement, "options" | "selectedIndex"> &
  Pick<HTMLAreaElement, "coords" | "shape" | "hash" | "href"> &
  Pick<HTMLIFrameElement, "contentWindow" | "contentDocument"> &
  Pick<HTMLMediaElement, "controls"> & { control: PageElement | null; editContext: object | null };

/** Any element of a page. The scripts tell its sort by `localName`, and try the properties that it may have. */
type PageElement = Element & Partial<OccasionalProperties>;

/** A node of any sort, on which an element's properties may be tried. */
type PageNode = Node &
  Partial<
    Omit<PageElement & Text & Pick<ShadowRoot, "host" | "getElementById">, keyof Node | "ownerDocument">
  >;

/** A rectangle in this frame's viewport. */
interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

type Sight = InstanceType<typeof helper.Sight>;

/** Something that can be chosen. `FoundTarget` in `gazebrowser/web/messages.py` explains the flags. */
interface Target {
  element: PageElement;
  kind: string | null;
  boxes: Box[];
  label: string;
  action: string;
  /** What it wants beside `action`. */
  others?: string[];
  context?: string;
  guessed?: boolean;
  second?: boolean;
  further?: boolean;
  wakes?: boolean;
}

/** The targets that a look has found so far. */
type Found = Map<PageElement, Target>;

/** An element that a survey has found in view. */
interface InView {
  element: PageElement;
  box: Box;
  note: Note;
}

type Actions = Pick<Target, "action" | "others">;

/** Which of a report's lists an element belongs in. */
interface Classification {
  isFrame?: boolean;
  scrolls?: string | null;
  popup?: string | null;
  kind?: string;
  isLabel?: boolean;
  isRating?: boolean;
  sign?: string | null;
  isCell?: boolean;
  actions?: Actions | false;
}

/** What a survey remembers of an element. */
interface Note {
  left?: number;
  top?: number;
  lifted?: boolean;
  isSurface?: boolean;
  hidesButtons?: boolean;
  sort?: Classification;
  found?: Target | null;
  foundAt?: Box;
}

/** The translated words that the reading view adds. `{text}` stands for the page's own. */
interface ReadingWords {
  picture: string;
  struck: string;
}

/** A heading, a paragraph, a table or the place of a frame. `linked` of its `length` characters are in links. */
interface Passage {
  element: PageElement;
  text: string;
  isHeading: boolean;
  length: number;
  linked: number;
  isFrame?: boolean;
  table?: [string, boolean, number, number][][];
}

interface WalkedCell {
  passages: Passage[];
  isHeading: boolean;
  columns: number;
  rows: number;
}

/** What `passages.js` knows of the elements around some text. */
interface Surroundings {
  block: PageElement;
  depth: number;
  isHeading: boolean;
  inLink: boolean;
  /** The element is one line of text, though its children are laid out as boxes. */
  joinsChildren: boolean;
  list?: { level: number; isOrdered: boolean; next: number; step: number };
  rows?: WalkedCell[][];
}

/** The events that `listeners.js` sends from the page's world. */
interface WindowEventMap {
  "gazebrowser-listens": FocusEvent;
  "gazebrowser-root": FocusEvent;
  "gazebrowser-internals": FocusEvent;
  "gazebrowser-aria": CustomEvent<unknown>;
  "gazebrowser-picker": FocusEvent;
  "gazebrowser-play": FocusEvent;
}

/** The events of elements and of the document also pass the window on their way down. */
type PageEvents = WindowEventMap & DocumentEventMap & HTMLMediaElementEventMap;

// What Chromium has, and TypeScript's library lacks.
declare var navigation:
  | { addEventListener(type: "navigate", listener: (event: { destination: { url: string } }) => void): void }
  | undefined;
interface Uint8ArrayConstructor {
  fromBase64(text: string): Uint8Array<ArrayBuffer>;
}
interface Uint8Array {
  toBase64(): string;
}
interface CSSStyleDeclaration {
  webkitTextSecurity?: string;
}
interface Window {
  gazeBrowserCall: typeof gazeBrowserCall;
}
interface ElementInternals {
  [name: string]: unknown;
}
interface ShadowRoot {
  getSelection(): Selection | null;
}

/** `filter(Boolean)` leaves only what is there. */
interface Array<T> {
  filter(predicate: BooleanConstructor): Exclude<T, false | 0 | "" | null | undefined>[];
}
