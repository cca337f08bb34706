import EditorJS from "@editorjs/editorjs";
import iro from "@jaames/iro";
import Calendar from "@toast-ui/calendar";
import "@toast-ui/calendar/dist/toastui-calendar.min.css";
import canvasDatagrid from "canvas-datagrid";
import "cm-chessboard/assets/chessboard.css";
import { Chessboard, COLOR, INPUT_EVENT_TYPE } from "cm-chessboard/src/Chessboard.js";
import { app, html, show, state } from "../../pages/_page.js";
import { game, play } from "./_game.js";

show({
  chess() {
    const board = new Chessboard(html('<div style="width: 560px"></div>'), { position: game.fen(), assetsUrl: "/modules/cm-chessboard/assets/" });
    board.enableMoveInput((event) => event.type !== INPUT_EVENT_TYPE.validateMoveInput || play(event.squareFrom, event.squareTo, () => board.setPosition(game.fen(), true)), COLOR.white);
  },
  sheet() {
    const data = ["Rent", "Food", "Taxi", "Gifts", "Phone"].map((item) => ({ Item: item, May: "20", June: "" }));
    const grid = canvasDatagrid({ parentNode: html('<div id="sheet" style="width: fit-content"></div>'), data });
    state.june = () => grid.data.map((row) => row.June);
    state.cell = (row, column) => {
      const cell = grid.visibleCells.find((one) => one.rowIndex === row && one.columnIndex === column);
      return [cell.x, cell.y, cell.width, cell.height];
    };
  },
  calendar() {
    const week = { hourStart: 8, hourEnd: 18, taskView: false, eventView: ["time"] };
    const calendar = new Calendar(html('<div style="height: 700px"></div>'), { defaultView: "week", usageStatistics: false, week });
    calendar.setDate("2031-05-12");
    calendar.on("selectDateTime", ({ start }) => (state.booked = [start.getDate(), start.getHours()]));
  },
  lamp() {
    const picker = new iro.ColorPicker(html("<div></div>"), { width: 420, layout: [{ component: iro.ui.Wheel }] });
    picker.on("input:end", ({ hue, saturation }) => (state.colour = { hue, saturation }));
  },
  blocks() {
    const editor = new EditorJS({ holder: html("<div></div>"), minHeight: 60, data: { blocks: [{ type: "paragraph", data: { text: "To pack:" } }] } });
    app.insertAdjacentHTML("beforeend", '<button id="publish">Publish</button>');
    app.lastChild.onclick = async () => (state.published = (await editor.save()).blocks.map((block) => `<p>${block.data.text}</p>`).join(""));
    return editor.isReady;
  },
});
