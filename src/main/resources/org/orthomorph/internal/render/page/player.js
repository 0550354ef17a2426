// Moves the position through time. It eases from one whole position to the next.

const STEP_MILLISECONDS = 1400;
const REST_MILLISECONDS = 600;

/** @typedef {{from: number, to: number, elapsed: number, duration: number}} Glide */

class Player {
  position = 0;
  playing = false;
  speed = 1;
  /** Whether to turn round at the ends. */
  repeat = false;
  direction = 1;
  /** @type {Glide | undefined} */
  glide;

  /** @param {Show} show */
  constructor(show) {
    this.show = show;
  }

  /** @param {number} position */
  seek(position) {
    this.position = clamp(position, 0, this.show.length);
    this.pause();
    this.direction = 1;
  }

  pause() {
    this.playing = false;
    this.glide = undefined;
    if (this.show.whole) this.position = Math.round(this.position);
  }

  /** @param {number} wait milliseconds before anything moves */
  play(wait = 0) {
    if (!this.repeat) this.direction = 1;
    if (!this.repeat && this.position >= this.show.length)
      [this.position, wait] = [0, REST_MILLISECONDS];
    this.playing = this.show.length > 0;
    this.carryOn(wait);
  }

  /**
   * Goes to the next stop. Asked again on the way, it heads for the one after.
   * @param {number} direction
   */
  step(direction) {
    const heading = !this.playing && this.glide && (this.glide.to - this.position) * direction > 0;
    const to = this.nextStop(heading && this.glide ? this.glide.to : this.position, direction);
    this.pause();
    if (REDUCED_MOTION.matches) this.position = to;
    else this.glide = { from: this.position, to, elapsed: 0, duration: STEP_MILLISECONDS / 2 };
  }

  /**
   * Returns the next key frame, or the fault if that comes first.
   * @param {number} from
   * @param {number} direction
   */
  nextStop(from, direction) {
    const { fault, length } = this.show;
    const key = clamp(direction > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1, 0, length);
    return fault !== undefined && (fault - from) * (key - fault) > 0 ? fault : key;
  }

  /** @param {number} wait */
  carryOn(wait) {
    if (this.nextStop(this.position, this.direction) === this.position) {
      this.playing &&= this.repeat;
      this.direction = -this.direction;
      wait = REST_MILLISECONDS;
    }
    const to = this.nextStop(this.position, this.direction);
    const pace = this.show.pace?.((this.position + to) / 2) ?? STEP_MILLISECONDS;
    const duration = pace * Math.max(0.3, Math.abs(to - this.position));
    this.glide = this.playing ? { from: this.position, to, elapsed: -wait, duration } : undefined;
  }

  /** @param {number} milliseconds since the last frame */
  advance(milliseconds) {
    const { glide } = this;
    if (!glide) return;
    glide.elapsed += milliseconds * this.speed;
    if (glide.elapsed < glide.duration) {
      // With reduced motion the picture waits, and then is the next one.
      const share = REDUCED_MOTION.matches ? 0 : Math.max(0, glide.elapsed / glide.duration);
      this.position = glide.from + ((glide.to - glide.from) * (1 - Math.cos(Math.PI * share))) / 2;
      return;
    }
    this.position = glide.to;
    if (this.playing && this.position !== this.show.fault) this.carryOn(0);
    else this.pause();
  }
}
