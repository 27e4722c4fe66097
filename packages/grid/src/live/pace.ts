/** The time between two drawings in a tight loop. */
const FRAME_MS = 50;
/** Drawing leaves the program this many times as long for its own work. */
const REST_FACTOR = 4;
/** The most time that can be saved up for drawings ahead of their frame. */
const RESERVE_MS = 100;
/** What such a drawing is taken to cost at least in a tight loop, as the terminal has work to do too. */
const LEAST_COST_MS = 2.5;
/** Updates that come closer together than this are a tight loop, which saves nothing up. */
const PAUSE_MS = 5;

/**
 * Says when to draw. Any update may be the last before the program blocks, when no timer runs, so each
 * is drawn at once for as long as a reserve of time lasts. Pauses between updates refill it.
 */
export class Pace {
  #reserve = RESERVE_MS;
  #nextFrame = 0;
  #lastActive = 0;
  #isTight = false;

  /** How long an update that comes now has to wait. */
  delay(): number {
    const now = performance.now();
    const pause = now - this.#lastActive;
    this.#lastActive = now;
    this.#isTight = pause < PAUSE_MS;
    if (!this.#isTight) this.#reserve = Math.min(RESERVE_MS, this.#reserve + pause / REST_FACTOR);
    return this.#reserve > 0 ? 0 : Math.max(0, this.#nextFrame - now);
  }

  /** Carries out a drawing, and notes what it cost. */
  time(draw: () => void): void {
    const start = performance.now();
    draw();
    const end = performance.now();
    const cost = Math.max(this.#isTight ? LEAST_COST_MS : 0, end - start);
    if (start < this.#nextFrame) this.#reserve -= cost;
    this.#nextFrame = end + Math.max(FRAME_MS, REST_FACTOR * (end - start));
    this.#lastActive = end;
  }

  /** Lets the next update be drawn at once. */
  skipWait(): void {
    this.#nextFrame = 0;
  }
}
