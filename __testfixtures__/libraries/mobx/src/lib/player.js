import { makeAutoObservable } from "mobx";
import { createContext, useContext } from "react";

class Player {
  volume = 3;
  muted = false;
  gains = [1, 1];
  starred = new Set();
  knob = { left: 0, top: 0 };
  track = null;

  constructor() {
    makeAutoObservable(this, {}, { autoBind: true });
  }

  get title() {
    return this.track.title;
  }

  louder() { this.volume += 1; }
  mute() { this.muted = !this.muted; }
  boost() { this.gains[1] += 1; }
  star(id) { this.starred.add(id); }
  nudge() { this.knob.left += 5; }
  load() { this.track = { title: "Intro" }; }
}

export const player = new Player();
const PlayerContext = createContext(player);
export const usePlayer = () => useContext(PlayerContext);
