interface Timed {
  time: number;
}

/**
 * Adds the times of one row's renders to their sums. A garbage collection can make any render slow, so the slowest
 * counts only as much as the second slowest. It gets the rest as soon as a slower one comes.
 */
export class Stopwatch {
  private slowest: { time: number; counted: number; sums: Timed[] } = { time: 0, counted: 0, sums: [] };
  private secondSlowest = 0;
  private measured = 0;

  get total(): number {
    return Math.max(0, this.measured - this.leftOut);
  }

  get leftOut(): number {
    return this.slowest.time - this.slowest.counted;
  }

  /** `usual` is a time that needs no second render to be believed. */
  add(time: number, sums: Timed[], usual: number): void {
    this.measured += time;
    if (time > this.slowest.time) {
      this.secondSlowest = this.slowest.time;
      this.countSlowestAs(this.slowest.time);
      this.slowest = { time, counted: 0, sums };
    } else {
      this.secondSlowest = Math.max(this.secondSlowest, time);
      for (const sum of sums) sum.time += time;
    }
    this.countSlowestAs(Math.min(this.slowest.time, Math.max(this.secondSlowest, usual)));
  }

  private countSlowestAs(time: number): void {
    const { counted, sums } = this.slowest;
    if (time === counted) return;
    for (const sum of sums) sum.time = Math.max(0, sum.time + time - counted);
    this.slowest.counted = time;
  }
}
