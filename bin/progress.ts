import { isTerminal } from "./output";

const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export interface Progress {
  advance(): void;
  end(): void;
}

/** A counter on stderr that rewrites its own line. It shows only on a terminal. */
export function startProgress(label: string, total: number): Progress {
  let done = 0;
  let drawnAt = -Infinity;
  const isShown = total > 1 && isTerminal(process.stderr);
  const draw = (): void => {
    if (!isShown || Date.now() - drawnAt < REDRAW_MS) return;
    drawnAt = Date.now();
    process.stderr.write(`${CLEAR_LINE}${label} ${done}/${total} files`);
  };
  draw();
  return {
    advance() {
      done++;
      draw();
    },
    end() {
      if (isShown) process.stderr.write(CLEAR_LINE);
    },
  };
}
