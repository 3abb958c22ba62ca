import { isTerminal } from "./output";

const REDRAW_MS = 100;
const TICK_MS = 1000;
const CLEAR_LINE = "\r\x1b[K";

export interface Progress {
  advance(): void;
  end(): void;
}

/**
 * A counter on stderr that rewrites its own line. It shows only on a terminal. The seconds show that the run
 * is alive while a compiler works on many files at once.
 */
export function startProgress(label: string, total: number, done = 0): Progress {
  if (!isTerminal(process.stderr)) return { advance() {}, end() {} };
  const startedAt = Date.now();
  let drawnAt: number | undefined;
  const draw = (): void => {
    drawnAt = Date.now();
    const seconds = Math.round((drawnAt - startedAt) / 1000);
    process.stderr.write(
      `${CLEAR_LINE}${label} ${done}/${total} files${seconds > 0 ? `, ${seconds} s` : ""}`,
    );
  };
  const ticker = setInterval(draw, TICK_MS).unref();
  if (total > 1) draw();
  return {
    advance() {
      done++;
      if (drawnAt !== undefined && Date.now() - drawnAt >= REDRAW_MS) draw();
    },
    end() {
      clearInterval(ticker);
      if (drawnAt !== undefined) process.stderr.write(CLEAR_LINE);
    },
  };
}
