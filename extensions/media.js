// Video and sound, for the browser's own controls.

/** @param {number} id */
const playerById = (id) => /** @type {HTMLMediaElement | null} */ (helper.dom.byId(id));

/**
 * The player with that id, or for 0 the largest one, preferably one that plays.
 * @param {number} id
 */
function playerOf(id) {
  if (id) return playerById(id);
  const players = allPlayers();
  /** @param {HTMLMediaElement} player */
  const rank = (player) => (player.paused ? 0 : 1e9) + player.clientWidth * player.clientHeight;
  return players.sort((a, b) => rank(b) - rank(a))[0] ?? null;
}

/** @param {HTMLMediaElement} player */
const captionsOf = (player) =>
  Array.from(player.textTracks).filter((track) => track.kind === "captions" || track.kind === "subtitles");

/** @param {HTMLMediaElement} player */
function cannotPlay(player) {
  const tried = player.hasAttribute("src") || player.querySelector("source");
  return (
    Boolean(player.error) || (player.networkState === HTMLMediaElement.NETWORK_NO_SOURCE && Boolean(tried))
  );
}

const ACTIONS = {
  /** @param {HTMLMediaElement} player */
  play: (player) => player.play().catch(() => {}),
  /** @param {HTMLMediaElement} player */
  pause: (player) => player.pause(),
  /**
   * @param {HTMLMediaElement} player
   * @param {number} seconds
   */
  seek(player, seconds) {
    player.currentTime = Math.max(0, player.currentTime + seconds);
  },
  /**
   * @param {HTMLMediaElement} player
   * @param {number} step
   */
  volume(player, step) {
    player.muted = false;
    player.volume = Math.min(1, Math.max(0, Math.round((player.volume + step) * 10) / 10));
  },
  /** @param {HTMLMediaElement} player */
  captions(player) {
    const tracks = captionsOf(player);
    const next = tracks.findIndex((track) => track.mode === "showing") + 1;
    tracks.forEach((track, index) => {
      track.mode = index === next ? "showing" : "disabled";
    });
  },
  /** @param {HTMLMediaElement} player */
  fullScreen(player) {
    // A script may go full screen only in answer to real input, so the browser sends a key next.
    wantsFullScreen = player;
    const { tabIndex } = player;
    player.tabIndex = tabIndex;
    player.focus();
  },
};

/** @type {HTMLMediaElement | null} */
let wantsFullScreen = null;

helper.listen("keydown", (event) => {
  if (!wantsFullScreen || !event.isTrusted) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  wantsFullScreen.requestFullscreen().catch(() => {});
  wantsFullScreen = null;
});

/**
 * Id 0 is the frame's main player. Returns its state after the action.
 * @param {number} id
 * @param {keyof typeof ACTIONS | null} action
 * @param {number} amount
 */
helper.calls.media = (id, action, amount) => {
  const player = playerOf(id);
  if (!player) return null;
  if (action) ACTIONS[action](player, amount);
  const captions = captionsOf(player);
  const showing = captions.find((track) => track.mode === "showing");
  return {
    id: helper.dom.idOf(player),
    label: helper.nameOf(player),
    paused: player.paused,
    at: player.currentTime,
    length: Number.isFinite(player.duration) ? player.duration : null,
    volume: player.muted ? 0 : player.volume,
    hasCaptions: captions.length > 0,
    captions: showing ? showing.label || showing.language || "✓" : "",
    isVideo: player.localName === "video",
    cannotPlay: isUndecodable(player),
  };
};

// What this engine cannot decode goes to the browser's own player.

const STREAM = /\.m3u8?($|[?#/])|mpegurl|format=m3u8/i;
const FILE = /\.(mp4|m4[av]|mov|aac)($|[?#])/i;
const MOST_ADDRESSES = 12;
/** @type {string[]} */
const requested = []; // the streams, files and captions that the page's scripts have asked for
/** @param {string} url */
const isWeb = (url) => /^https?:/.test(url);

if (isWeb(self.origin)) {
  new PerformanceObserver((list) => {
    for (const { name, initiatorType } of /** @type {PerformanceResourceTiming[]} */ (list.getEntries())) {
      const byScript = initiatorType === "xmlhttprequest" || initiatorType === "fetch";
      if (
        !byScript ||
        !(STREAM.test(name) || FILE.test(name) || /\.vtt($|\?)/.test(name)) ||
        requested.includes(name)
      )
        continue;
      if (requested.push(name) > 200) requested.splice(100, 1);
      helper.hooks.changed.notify();
    }
  }).observe({ type: "resource" });
}

/** @param {HTMLMediaElement} player */
const isScripted = (player) =>
  !player.srcObject &&
  !isWeb(player.currentSrc || player.src) &&
  !player.querySelector("source[src]:not([src^='blob:'])");

/** @param {HTMLMediaElement} player */
function isUndecodable(player) {
  if (player.mediaKeys) return false; // DRM
  const lacksPicture =
    player.localName === "video" &&
    player.readyState > 0 &&
    !(/** @type {HTMLVideoElement} */ (player).videoWidth) &&
    FILE.test(player.currentSrc);
  const starves =
    player.readyState === 0 &&
    isScripted(player) &&
    requested.some((url) => STREAM.test(url) || FILE.test(url));
  return cannotPlay(player) || lacksPicture || starves;
}

const allPlayers = () => helper.dom.elements().filter((element) => element instanceof HTMLMediaElement);

/**
 * The box that holds a player with its own buttons and its message of failure.
 * @param {HTMLMediaElement} player
 */
function frameOf(player) {
  const own = helper.boxes.area(player.getBoundingClientRect());
  /** @type {PageElement} */
  let outer = player;
  for (
    let next = helper.dom.parent(outer);
    next && next !== document.body && helper.boxes.area(next.getBoundingClientRect()) <= 1.3 * own;
    next = helper.dom.parent(outer)
  )
    outer = next;
  return outer;
}

/**
 * @param {Target[]} targets
 * @param {InView[]} visible
 */
helper.reporters.undecodable = (targets, visible) => {
  const shown = visible.filter(
    ({ element, box }) =>
      element instanceof HTMLMediaElement && box.right - box.left > 100 && isUndecodable(element),
  );
  const [largest] = shown.sort((a, b) => helper.boxes.area(b.box) - helper.boxes.area(a.box));
  return largest && helper.dom.idOf(largest.element);
};

/** @type {{ at: number, path: PageNode[] }} */
let pressed = { at: -Infinity, path: [] };
/** @type {HTMLMediaElement | null} */
let askedFor = null;

/** @param {HTMLMediaElement} player */
function offerInstead(player) {
  pressed = { at: -Infinity, path: [] };
  askedFor = player;
  helper.send("undecodable", { id: helper.dom.idOf(player) });
}

// The page's own Play button counts as choosing the player.
helper.listen("click", (event) => {
  if (!event.isTrusted) return;
  pressed = { at: performance.now(), path: /** @type {PageNode[]} */ (event.composedPath()) };
  const player =
    !pressed.path.some((node) => node.matches?.("a[href]")) &&
    allPlayers().find((one) => isUndecodable(one) && pressed.path.includes(frameOf(one)));
  if (player) offerInstead(player);
});

helper.listen("gazebrowser-play", (event) => {
  event.stopImmediatePropagation();
  const player = event.relatedTarget ?? event.composedPath()[0];
  if (!(player instanceof HTMLMediaElement) || performance.now() - pressed.at > 1500) return;
  // Pages start muted loops and adverts by themselves, also just after a click.
  if (!pressed.path.includes(frameOf(player)) && (player.muted || player.loop)) return;
  // The next source is tried only after an error.
  const check = () =>
    setTimeout(
      () => isUndecodable(player) && performance.now() - pressed.at < 8000 && offerInstead(player),
      200,
    );
  player.addEventListener("error", check, { capture: true });
  check();
});

helper.listen("error", (event) => {
  const failed = /** @type {PageNode} */ (event.target);
  if (failed.closest?.("video, audio")) setTimeout(() => helper.hooks.changed.notify(), 200);
});

/**
 * Where the player's stream may be, and its captions.
 * @param {number} id
 */
helper.calls.mediaSources = (id) => {
  const player = askedFor && helper.dom.idOf(askedFor) === id ? askedFor : playerById(id);
  if (!player) return null;
  player.pause();
  const own = [
    player.currentSrc,
    player.src,
    ...Array.from(player.querySelectorAll("source"), ({ src }) => src),
  ];
  const described = Array.from(
    /** @type {NodeListOf<HTMLMetaElement>} */ (document.querySelectorAll("meta[property^='og:video']")),
    ({ content }) => content,
  ).filter((url) => STREAM.test(url) || FILE.test(url));
  const scripted = allPlayers().filter(isScripted);
  const streams = requested.filter((url) => STREAM.test(url));
  const tracks = Array.from(
    /** @type {NodeListOf<HTMLTrackElement>} */ (player.querySelectorAll("track[src]")),
  ).filter(({ kind }) => kind === "captions" || kind === "subtitles");
  const fetchedTracks = requested
    .filter((url) => /\.vtt($|\?)/.test(url) && !/thumb|chapter|sprite/i.test(url))
    .slice(0, 3);
  return {
    label: helper.nameOf(player),
    page: /^(https?|file):/.test(location.href) ? location.href : self.origin,
    own: [...new Set(own.filter((url) => /^(https?|file):/.test(url)))].slice(0, MOST_ADDRESSES),
    streams: streams.slice(-MOST_ADDRESSES),
    others: [...requested.filter((url) => FILE.test(url)).slice(0, 1), ...described.slice(0, 2)],
    place: [scripted.indexOf(player), scripted.length],
    captions: tracks.length
      ? tracks.slice(0, 30).map(({ src, label, srclang }) => [label || srclang, src])
      : fetchedTracks.map((url) => ["", url]),
  };
};

helper.listen("encrypted", () => helper.send("declined", { what: "drm" }));
