import jspreadsheet from "jspreadsheet-ce";
import "jspreadsheet-ce/dist/jspreadsheet.css";
import "jsuites/dist/jsuites.css";
import "x-data-spreadsheet/dist/xspreadsheet.css";
import "x-data-spreadsheet/dist/xspreadsheet.js";
import { html, show, state } from "../../pages/_page.js";

const ROWS = [["Tea", "4"], ["Jam", ""], ["Rice", ""]];

show({
  jspreadsheet() {
    const sheets = jspreadsheet(html("<div></div>"), { worksheets: [{ data: ROWS, minDimensions: [6, 10], defaultColWidth: 110 }] });
    state.rows = () => sheets[0].getData().slice(0, 4).map((row) => row.slice(0, 3).join());
  },
  canvas() {
    const rows = Object.fromEntries(ROWS.map((row, at) => [at, { cells: { 0: { text: row[0] }, 1: { text: row[1] } } }]));
    const sheet = window.x_spreadsheet(html("<div></div>"), { view: { width: () => 960, height: () => 560 } }).loadData({ rows });
    state.rows = () => [0, 1, 2, 3].map((row) => [0, 1, 2].map((column) => sheet.cell(row, column)?.text ?? "").join());
  },
});
