// Where a run stands in time, and the clock that moves it on.

export const SPEEDS = [0.5, 1, 2, 4, 16];
const MOVE_MS = 1100;

export class Playback {
  step = 0;
  last = 0;
  speed = 1;
  playing = false;
  #timer = 0;
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  /** How long a letter takes to glide to its next place, in milliseconds. */
  get glide() {
    return (0.45 * MOVE_MS) / this.speed;
  }

  /**
   * Stop at a step, without telling anyone.
   * @param {number} step
   */
  place(step) {
    clearTimeout(this.#timer);
    this.playing = false;
    this.step = Math.min(Math.max(step, 0), this.last);
  }

  /** @param {number} step */
  go(step) {
    this.place(step);
    this.#changed();
  }

  toggle() {
    if (this.playing) this.go(this.step);
    else if (this.step === this.last) this.playSoon();
    else this.#tick(this.step + 1);
  }

  /** Play, after a moment in which to read the present step; from the end, start over. */
  playSoon() {
    this.#tick(this.step === this.last ? 0 : this.step);
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.speed = speed;
    this.#changed();
  }

  /** @param {number} by */
  shiftSpeed(by) {
    this.setSpeed(SPEEDS[SPEEDS.indexOf(this.speed) + by] ?? this.speed);
  }

  /** @param {number} step */
  #tick(step) {
    this.step = step;
    this.playing = step < this.last;
    if (this.playing) this.#timer = setTimeout(() => this.#tick(step + 1), MOVE_MS / this.speed);
    this.#changed();
  }
}
