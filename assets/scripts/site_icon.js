// Draws the site's icon as a square PNG. It runs in the isolated world of a page that is being visited.
// Only the page's own origin is asked, and the picture is decoded here, inside Chromium's sandbox.
// The first call starts the work. Calls return null until it is done, and then the PNG in Base64, or "" for none.
(sizePx) => {
  const LIMIT_BYTES = 500_000;
  const MOST_TRIES = 3;

  function widthOf(link) {
    return parseInt(link.sizes[0], 10) || (link.relList.contains("apple-touch-icon") ? 180 : 32);
  }

  function addresses() {
    const links = [...document.querySelectorAll("link[rel~=icon i], link[rel~=apple-touch-icon i]")];
    const declared = links.sort((one, other) => widthOf(other) - widthOf(one)).map((link) => link.href);
    const own = declared.filter((url) => url.startsWith(`${location.origin}/`) || url.startsWith("data:"));
    return new Set([...own.slice(0, MOST_TRIES - 1), `${location.origin}/favicon.ico`]);
  }

  async function drawn(url) {
    const response = await fetch(url, { mode: "same-origin" });
    const file = await response.blob();
    if (!response.ok || file.size > LIMIT_BYTES) return "";
    const picture = new Image();
    picture.src = URL.createObjectURL(file);
    // A bitmap needs no leave from the page's security policy, but only an image element reads SVG.
    const source = await createImageBitmap(file)
      .catch(() => picture.decode().then(() => picture))
      .finally(() => URL.revokeObjectURL(picture.src));
    const canvas = document.createElement("canvas");
    canvas.width = sizePx;
    canvas.height = sizePx;
    const scale = sizePx / Math.max(source.width, source.height);
    const width = scale * source.width;
    const height = scale * source.height;
    const context = canvas.getContext("2d");
    context.imageSmoothingQuality = "high";
    context.drawImage(source, (sizePx - width) / 2, (sizePx - height) / 2, width, height);
    return canvas.toDataURL("image/png").split(",")[1];
  }

  async function find() {
    for (const url of addresses()) {
      const png = await drawn(url).catch(() => "");
      if (png) return png;
    }
    return "";
  }

  // An element's id can pose as a global name, but never as a symbol.
  const key = Symbol.for("gazeBrowserSiteIcon");
  if (!(key in globalThis)) {
    globalThis[key] = null;
    find().then((png) => (globalThis[key] = png));
  }
  return globalThis[key];
};
