// A game against an opponent who always answers in the same way.
import { Chess } from "chess.js";
import { state } from "../../pages/_page.js";

const ANSWERS = ["e5", "Nc6"];
export const game = new Chess();
state.moves = [];

export function play(from, to, answered) {
  if (game.turn() !== "w" || !game.moves({ verbose: true }).some((move) => move.from === from && move.to === to)) return false;
  game.move({ from, to });
  setTimeout(() => {
    game.move(ANSWERS[state.moves.length] ?? game.moves()[0]);
    answered();
    state.moves.push(from + to);
  }, 300);
  return true;
}
