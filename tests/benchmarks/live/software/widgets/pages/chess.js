import "./_jquery.js";
import "@chrisoakman/chessboardjs/dist/chessboard-1.0.0.css";
import "@chrisoakman/chessboardjs/dist/chessboard-1.0.0.js";
import { Chessground } from "chessground";
import "chessground/assets/chessground.base.css";
import "chessground/assets/chessground.brown.css";
import "chessground/assets/chessground.cburnett.css";
import { html, show } from "../../pages/_page.js";
import { game, play } from "./_game.js";

const GLYPHS = { K: "♚", Q: "♛", R: "♜", B: "♝", N: "♞", P: "♟" };

function destinations() {
  const squares = new Map();
  for (const { from, to } of game.moves({ verbose: true })) squares.set(from, [...(squares.get(from) ?? []), to]);
  return squares;
}

// The package of chessboard.js has no pictures.
function picture([side, piece]) {
  const text = `<text x="20" y="33" font-size="38" text-anchor="middle" stroke="black" fill="${side === "w" ? "white" : "black"}">${GLYPHS[piece]}</text>`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">${text}</svg>`)}`;
}

show({
  chessground() {
    const update = () => board.set({ fen: game.fen(), turnColor: "white", movable: { dests: destinations() } });
    const board = Chessground(html('<div style="width: 560px; height: 560px"></div>'), {
      movable: { free: false, color: "white", dests: destinations(), events: { after: (from, to) => play(from, to, update) } },
    });
  },
  chessboardjs() {
    const board = window.Chessboard(html('<div style="width: 560px"></div>'), {
      position: "start",
      draggable: true,
      pieceTheme: picture,
      onDrop: (from, to) => (play(from, to, () => board.position(game.fen())) ? undefined : "snapback"),
    });
  },
});
