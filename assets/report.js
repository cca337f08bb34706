// Fills in the pictures of the report's maps, and plays its replays. All data comes from the report itself.
"use strict";

const INK = "#17222e";
const SOFT = "#4a5867";
const BLUE = "#14598f";
const RED = "#a3281d";
const FONT = '"Segoe UI", "Helvetica Neue", "Noto Sans", sans-serif';
const WIDTH = 1000;
const LABELS_WIDTH = 130;
const LANE_HEIGHT = 34;
const TRAIL_S = 0.8;
const ANNOUNCED_S = 1.5;

const addressOf = (key) => `data:image/jpeg;base64,${document.getElementById(`picture-${key}`).textContent}`;

/** Loads the pictures that can be seen now. Those of a closed participant wait, so that the page opens quickly. */
function fillPictures() {
  for (const image of document.querySelectorAll("image[data-picture]:not([href])")) {
    if (!image.closest("details:not([open])")) image.setAttribute("href", addressOf(image.dataset.picture));
  }
}

function add(parent, name, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(name), properties));
}

/** Returns a drawing context of this size in CSS pixels, which is sharp on any display. */
function addCanvas(parent, height, label) {
  const canvas = add(parent, "canvas", {
    width: 2 * WIDTH,
    height: 2 * height,
    role: "img",
    ariaLabel: label,
  });
  const pen = canvas.getContext("2d");
  pen.scale(2, 2);
  return pen;
}

/** Returns the last row whose first value, a time, has passed. */
const latest = (rows, time) => rows.findLast((row) => row[0] <= time);

class Replay {
  constructor(holder) {
    this.data = JSON.parse(holder.querySelector("script").textContent);
    this.holder = holder;
    this.time = 0;
    this.isPlaying = false;
    this.images = new Map();
    const [width, height] = this.data.size;
    this.scale = WIDTH / width;
    this.height = Math.round(height * this.scale);
    this.screen = addCanvas(holder, this.height, "The screen, with the gaze");
    this.addControls(add(holder, "div", { className: "controls" }));
    this.lanes = [["Selections"], ...(this.data.flashes.length ? [["Flashes"]] : []), ...this.data.signals];
    this.line = addCanvas(holder, this.lanes.length * LANE_HEIGHT + 20, "The time line");
    for (const type of ["pointerdown", "pointermove"]) {
      this.line.canvas.addEventListener(type, (event) => event.buttons && this.seekTo(event));
    }
    this.show(0);
  }

  addControls(bar) {
    this.button = add(bar, "button", { textContent: "Play", onclick: () => this.play(!this.isPlaying) });
    this.speed = add(bar, "select", { ariaLabel: "Speed" });
    for (const speed of [0.5, 1, 2, 4]) {
      add(this.speed, "option", { value: speed, textContent: `${speed}×`, selected: speed === 1 });
    }
    this.slider = add(bar, "input", { type: "range", max: this.data.length, step: "any", ariaLabel: "Time" });
    this.slider.oninput = () => this.show(Number(this.slider.value));
    this.clock = add(bar, "output");
  }

  seekTo(event) {
    const x = (event.offsetX / this.line.canvas.clientWidth) * WIDTH;
    this.show(((x - LABELS_WIDTH) / (WIDTH - LABELS_WIDTH)) * this.data.length);
  }

  play(isPlaying) {
    this.isPlaying = isPlaying;
    this.button.textContent = isPlaying ? "Pause" : "Play";
    cancelAnimationFrame(this.frame);
    if (!isPlaying) return;
    if (this.time >= this.data.length) this.time = 0;
    let before = performance.now();
    const step = () => {
      const now = performance.now();
      this.show(this.time + (this.speed.value * Math.min(now - before, 200)) / 1000);
      before = now;
      if (this.time >= this.data.length || this.holder.closest("details:not([open])")) this.play(false);
      else this.frame = requestAnimationFrame(step);
    };
    step();
  }

  show(time) {
    this.time = Math.min(Math.max(time, 0), this.data.length);
    this.slider.value = this.time;
    this.clock.textContent = `${this.time.toFixed(1)} of ${this.data.length.toFixed(1)} s`;
    this.drawScreen();
    this.drawTimeLine();
  }

  drawScreen() {
    const { screen: pen, data, time } = this;
    pen.fillStyle = "#eef1f4";
    pen.fillRect(0, 0, WIDTH, this.height);
    const [name, targets] = data.layouts[(latest(data.scenes, time) ?? data.scenes[0])?.[1]] ?? ["", []];
    const page = name === "page" ? latest(data.pages, time) : undefined;
    const hasPicture = page && this.drawPage(page);
    for (const [label, x, y, width, height, isOnPage] of targets) {
      if (!(isOnPage && hasPicture))
        this.drawTarget(label, ...[x, y, width, height].map((px) => px * this.scale));
    }
    this.drawGaze();
    const chosen = latest(data.selections, time);
    const isRecent = chosen && time - chosen[0] < ANNOUNCED_S;
    const words = isRecent ? `${chosen[2] === false ? "Wrong choice" : "Chosen"}: ${chosen[1]}` : "";
    pen.font = `600 14px ${FONT}`;
    pen.textAlign = "left";
    pen.fillStyle = INK;
    pen.fillText(page ? page[8] : name.replaceAll("_", " "), 10, 18, WIDTH / 2);
    pen.textAlign = "right";
    pen.fillStyle = isRecent && chosen[2] === false ? RED : BLUE;
    pen.fillText(words, WIDTH - 10, 18, WIDTH / 2 - 20);
  }

  /** Draws the picture of this page that is nearest in place and time. Returns whether there is one. */
  drawPage([, address, x, y, width, height, right, down]) {
    const { screen: pen, scale, time } = this;
    pen.fillStyle = "#fff";
    pen.fillRect(x * scale, y * scale, width * scale, height * scale);
    // A picture is taken a moment after the page has changed.
    const distance = ([takenAt, , itsRight, itsDown]) =>
      10 * Math.hypot(itsRight - right, itsDown - down) +
      (takenAt <= time + 0.4 ? time - takenAt : 900 + takenAt);
    const own = this.data.pictures.filter(
      (one) => one[1] === address && Math.abs(one[3] - down) < height / 2,
    );
    const [picture] = own.sort((one, other) => distance(one) - distance(other));
    if (!picture) return false;
    const image = this.imageOf(picture[4]);
    pen.save();
    pen.beginPath();
    pen.rect(x * scale, y * scale, width * scale, height * scale);
    pen.clip();
    const place = [x + picture[2] - right, y + picture[3] - down, width, height];
    if (image.naturalWidth) pen.drawImage(image, ...place.map((px) => px * scale));
    pen.restore();
    return true;
  }

  imageOf(key) {
    if (!this.images.has(key)) {
      this.images.set(
        key,
        Object.assign(new Image(), { onload: () => this.drawScreen(), src: addressOf(key) }),
      );
    }
    return this.images.get(key);
  }

  drawTarget(label, x, y, width, height) {
    const pen = this.screen;
    if (width < 3 || height < 3) return;
    pen.beginPath();
    pen.roundRect(x + 1, y + 1, width - 2, height - 2, 4);
    pen.fillStyle = "#ffffff70";
    pen.strokeStyle = "#8795a5";
    pen.lineWidth = 1;
    pen.fill();
    pen.stroke();
    pen.font = `${Math.min(13, Math.max(8, height - 2))}px ${FONT}`;
    pen.fillStyle = SOFT;
    pen.textAlign = "center";
    pen.fillText(label, x + width / 2, y + height / 2 + 4, width - 4);
  }

  drawGaze() {
    const { screen: pen, data } = this;
    const now = Math.min(Math.round(this.time * data.gazeRate), data.gaze.length - 1);
    const trail = data.gaze.slice(Math.max(0, now - TRAIL_S * data.gazeRate), now + 1).filter(Boolean);
    pen.beginPath();
    for (const [x, y] of trail) pen.lineTo(x * this.scale, y * this.scale);
    pen.strokeStyle = `${RED}90`;
    pen.lineWidth = 2;
    pen.stroke();
    if (!data.gaze[now]) return;
    pen.beginPath();
    pen.arc(data.gaze[now][0] * this.scale, data.gaze[now][1] * this.scale, 12, 0, 2 * Math.PI);
    pen.fillStyle = `${RED}50`;
    pen.strokeStyle = RED;
    pen.fill();
    pen.stroke();
  }

  across(time) {
    return LABELS_WIDTH + (time / this.data.length) * (WIDTH - LABELS_WIDTH - 8);
  }

  drawTimeLine() {
    const { line: pen, data } = this;
    const bottom = this.lanes.length * LANE_HEIGHT;
    pen.clearRect(0, 0, WIDTH, bottom + 20);
    this.lanes.forEach(([name, values], number) => {
      const top = number * LANE_HEIGHT;
      pen.fillStyle = number % 2 ? "#fff" : "#f3f6f9";
      pen.fillRect(0, top, WIDTH, LANE_HEIGHT);
      pen.font = `12px ${FONT}`;
      pen.textAlign = "left";
      pen.fillStyle = INK;
      pen.fillText(name, 6, top + (values ? 14 : 21));
      if (values) this.drawSignal(values, top);
      else if (number) for (const time of data.flashes) pen.fillRect(this.across(time), top + 10, 0.7, 14);
      else this.drawSelections(top);
    });
    pen.fillStyle = SOFT;
    pen.textAlign = "center";
    const step = [1, 2, 5, 10, 20, 30, 60].find((seconds) => data.length / seconds <= 12) ?? 120;
    for (let time = 0; time < 0.98 * data.length; time += step)
      pen.fillText(`${time} s`, this.across(time), bottom + 15);
    pen.fillStyle = RED;
    pen.fillRect(this.across(this.time) - 1, 0, 2, bottom);
  }

  drawSelections(top) {
    const pen = this.line;
    this.data.selections.forEach(([time, label, isRight], number, all) => {
      const x = this.across(time);
      const room = x - this.across(all[number - 1]?.[0] ?? 0) - 10;
      pen.fillStyle = isRight === false ? RED : BLUE;
      pen.textAlign = "center";
      pen.fillText(isRight === false ? "✕" : "●", x, top + 29);
      pen.textAlign = "right";
      const letters = Math.floor((label.length * (room + 6)) / pen.measureText(label).width);
      if (letters >= label.length) pen.fillText(label, x + 4, top + 14);
      else if (letters > 4) pen.fillText(`${label.slice(0, letters - 2)}…`, x + 4, top + 14);
    });
  }

  drawSignal(values, top) {
    const pen = this.line;
    const known = values.filter((value) => value !== null);
    const low = Math.min(...known);
    const high = Math.max(...known);
    pen.fillStyle = SOFT;
    pen.fillText(`${Number(low.toPrecision(3))} to ${Number(high.toPrecision(3))}`, 6, top + 28);
    pen.beginPath();
    values.forEach((value, at) => {
      if (value === null) return;
      const x = this.across(((at + 0.5) / values.length) * this.data.length);
      const y = top + LANE_HEIGHT - 4 - (high > low ? (value - low) / (high - low) : 0.5) * (LANE_HEIGHT - 8);
      if (values[at - 1] === null) pen.moveTo(x, y);
      else pen.lineTo(x, y);
    });
    pen.strokeStyle = BLUE;
    pen.lineWidth = 1;
    pen.stroke();
  }
}

document.addEventListener(
  "toggle",
  ({ target }) => {
    if (target.open && target.matches(".replay")) target.replay ??= new Replay(target);
    fillPictures();
  },
  true,
);
fillPictures();
