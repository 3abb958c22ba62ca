import { useSyncExternalStore } from "react";

const listeners = new Set();
let version = 0;

export const game = { score: 0, lives: [3, 3], board: { width: 8 }, paused: false };

export function play(move) {
  move(game);
  version++;
  listeners.forEach((listener) => listener());
}

function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useGame() {
  useSyncExternalStore(subscribe, () => version);
  return game;
}

export const moves = {
  score: () => play((state) => state.score++),
  lose: () => play((state) => state.lives[1]--),
  widen: () => play((state) => state.board.width++),
};
