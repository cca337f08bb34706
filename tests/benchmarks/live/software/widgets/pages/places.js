import { Calendar } from "fullcalendar";
import Hammer from "hammerjs";
import Konva from "konva";
import Seatchart from "seatchart";
import "seatchart/dist/seatchart.css";
import { app, CITIES, html, show, state } from "../../pages/_page.js";

show({
  calendar() {
    const dateClick = ({ dateStr }) => (state.booked = dateStr.slice(0, 16));
    const hours = { slotMinTime: "08:00", slotMaxTime: "18:00", allDaySlot: false, height: "auto" };
    const events = [{ title: "Nurse", start: "2031-05-13T09:00" }];
    new Calendar(html("<div></div>"), { initialView: "timeGridWeek", initialDate: "2031-05-12", ...hours, events, dateClick }).render();
  },
  seats() {
    const seatTypes = { default: { label: "Stalls", cssClass: "stalls", price: 12 } };
    const map = { rows: 8, columns: 10, seatTypes, reservedSeats: [{ row: 2, col: 2 }], columnSpacers: [5] };
    const plan = new Seatchart(html("<div></div><style>.stalls { background: #287; color: white }</style>"), { map });
    state.seats = () => plan.getCart().map((seat) => seat.label).sort();
  },
  body() {
    const stage = new Konva.Stage({ container: html('<div aria-label="Where does it hurt?"></div>'), width: 600, height: 700 });
    const layer = new Konva.Layer();
    const skin = { fill: "#ecc9a8", stroke: "#654", cornerRadius: 40 };
    layer.add(new Konva.Circle({ name: "head", x: 300, y: 75, radius: 65, ...skin }));
    const parts = { chest: [210, 145, 180, 250], "right arm": [95, 155, 105, 230], "left arm": [400, 155, 105, 230], "right leg": [190, 400, 105, 280], "left leg": [305, 400, 105, 280] };
    for (const [name, [x, y, width, height]] of Object.entries(parts)) layer.add(new Konva.Rect({ name, x, y, width, height, ...skin }));
    stage.add(layer);
    state.marked = [];
    layer.on("click", ({ target }) => {
      state.marked.push(target.name());
      layer.add(new Konva.Circle({ ...stage.getPointerPosition(), radius: 9, fill: "red", listening: false }));
    });
  },
  talk() {
    const button = html('<button style="padding: 24px 60px">Hold to talk</button>');
    let since;
    state.heldMs = () => (since ? performance.now() - since : 0);
    new Hammer(button).on("press pressup", ({ type }) => {
      if (type === "pressup") state.recordedMs = state.heldMs();
      since = type === "press" ? performance.now() : undefined;
      button.textContent = since ? "Recording…" : "Hold to talk";
    });
  },
  photos() {
    const photo = html(`<div style="width: 640px; line-height: 400px; text-align: center; background: #cde">${CITIES[0]}</div>`);
    app.insertAdjacentHTML("beforeend", "<p>Swipe for the next photo.</p>");
    state.at = 0;
    new Hammer(photo).on("swipeleft swiperight", ({ type }) => {
      state.at += type === "swipeleft" ? 1 : -1;
      photo.textContent = CITIES.at(state.at);
    });
  },
});
