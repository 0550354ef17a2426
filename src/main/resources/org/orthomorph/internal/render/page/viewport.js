// Zoom and pan. The world is a square of side 1 round the origin, with y pointing up.

const LARGEST_ZOOM = 10000;

class Viewport {
  zoom = 1;
  /** The point of the world in the middle of the canvas. */
  x = 0;
  y = 0;
  /** The canvas's size in CSS pixels. */
  width = 1;
  height = 1;
  /** Pixels for the world's side at zoom 1. */
  fitted = 1;

  get scale() {
    return this.fitted * this.zoom;
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Extent} used
   * @param {number} largestMargin
   */
  measure(canvas, used, largestMargin) {
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    const margin = clamp(
      0.08 * Math.min(this.width, this.height),
      largestMargin * 0.65,
      largestMargin,
    );
    const across = (this.width - 2 * margin) / Math.max(used.width, 0.2);
    const down = (this.height - 2 * margin) / Math.max(used.height, 0.2);
    this.fitted = Math.max(1, Math.min(across, down));
  }

  /** @param {number} x */
  screenX(x) {
    return this.width / 2 + (x - this.x) * this.scale;
  }

  /** @param {number} y */
  screenY(y) {
    return this.height / 2 - (y - this.y) * this.scale;
  }

  /**
   * Moves the picture by so many pixels, but never loses it.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.x = clamp(this.x - right / this.scale, -0.6, 0.6);
    this.y = clamp(this.y + down / this.scale, -0.6, 0.6);
  }

  /**
   * Zooms about a pixel, which stays where it is.
   * @param {number} factor
   */
  zoomBy(factor, left = this.width / 2, top = this.height / 2) {
    const zoom = clamp(this.zoom * factor, 0.5, LARGEST_ZOOM);
    const shift = 1 - zoom / this.zoom;
    this.zoom = zoom;
    this.pan((left - this.width / 2) * shift, (top - this.height / 2) * shift);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  centre(x, y) {
    this.x = x;
    this.y = y;
  }

  fit() {
    this.zoom = 1;
    this.centre(0, 0);
  }
}
