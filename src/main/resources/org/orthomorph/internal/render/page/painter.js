// Draws lines, discs and labels on one canvas. Points come as x, y, x, y in the world.

/**
 * @typedef {object} Named The nodes in a picture.
 * @property {number[]} nodes
 * @property {string[]} ids
 * @property {string[]} labels
 * @property {string[]} [titles] what the tip says, if that is more than the label
 * @property {Tag[]} [tags]
 */

const LABEL_HEIGHT = 12;

class Painter {
  viewport = new Viewport();
  colours = readColours();
  /** A node's radius and an edge's width in pixels. They grow with the room that there is. */
  radius = 1;
  lineWidth = 1;

  /**
   * @param {string} id
   * @param {"stage" | "thumbnail"} role
   */
  constructor(id, role) {
    this.canvas = typed(id, HTMLCanvasElement);
    this.margin = role === "stage" ? 32 : 14;
    /** Whether faults and the links at hand stand out. */
    this.marks = role === "stage";
    const context = this.canvas.getContext("2d");
    if (!context) throw new Error("the browser has no canvas");
    this.context = context;
  }

  /**
   * @param {Picture} show
   * @param {number} position
   */
  clear(show, position) {
    const { canvas, context, viewport } = this;
    viewport.measure(canvas, show.extent(position), this.margin);
    const width = Math.round(viewport.width * devicePixelRatio);
    const height = Math.round(viewport.height * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, viewport.width, viewport.height);
    context.lineJoin = "round";
    const room = viewport.scale / Math.sqrt(Math.max(show.points, 40));
    this.radius = clamp(0.62 * room ** 0.52, 1, 6.5) * Math.min(1, 0.55 + viewport.scale / 1000);
    this.lineWidth = Math.max(0.7, 0.38 * this.radius);
  }

  /**
   * @param {number[][]} polylines
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dashes
   */
  lines(polylines, colour, width, dashes = []) {
    this.pen(colour, width, dashes);
    for (const points of polylines) {
      this.trace(points);
      this.context.stroke();
    }
  }

  /**
   * Begins a polyline's path.
   * @param {number[]} points
   */
  trace(points) {
    const { context, viewport } = this;
    context.beginPath();
    for (let i = 0; i < points.length; i += 2) {
      context.lineTo(viewport.screenX(points[i]), viewport.screenY(points[i + 1]));
    }
  }

  /**
   * Draws separate segments, of which there may be very many.
   * @param {number[]} ends four numbers for each
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dashes
   */
  links(ends, colour, width, dashes) {
    const { context, viewport } = this;
    this.pen(colour, width, dashes);
    context.fillStyle = colour;
    for (let i = 0; i < ends.length; i += 4) {
      const x0 = viewport.screenX(ends[i]);
      const y0 = viewport.screenY(ends[i + 1]);
      const x1 = viewport.screenX(ends[i + 2]);
      const y1 = viewport.screenY(ends[i + 3]);
      const outside =
        Math.max(x0, x1) < 0 ||
        Math.max(y0, y1) < 0 ||
        Math.min(x0, x1) > viewport.width ||
        Math.min(y0, y1) > viewport.height;
      if (outside) continue;
      if (dashes.length === 0 && (x0 === x1 || y0 === y1)) {
        // A rectangle is several times faster than a stroke.
        context.fillRect(
          Math.min(x0, x1) - width / 2,
          Math.min(y0, y1) - width / 2,
          Math.abs(x1 - x0) + width,
          Math.abs(y1 - y0) + width,
        );
      } else {
        context.beginPath();
        context.moveTo(x0, y0);
        context.lineTo(x1, y1);
        context.stroke();
      }
    }
  }

  /**
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dashes
   */
  pen(colour, width, dashes) {
    this.context.strokeStyle = colour;
    this.context.lineWidth = width;
    // Dashes cost by the length of the line, even where that is out of view.
    this.context.setLineDash(this.viewport.zoom < 30 ? dashes : []);
  }

  /**
   * @param {number[]} points
   * @param {number} radius
   * @param {(index: number) => string} colour
   */
  discs(points, radius, colour) {
    for (let i = 0; i < points.length; i += 2) {
      this.context.fillStyle = colour(i / 2);
      if (this.circle(points[i], points[i + 1], radius)) this.context.fill();
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   * @param {string} colour
   */
  ring(x, y, radius, colour) {
    this.pen(colour, 2, []);
    if (this.circle(x, y, radius)) this.context.stroke();
  }

  /**
   * Begins a circle's path, if it is in view.
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   */
  circle(x, y, radius) {
    const { context, viewport } = this;
    const left = viewport.screenX(x);
    const top = viewport.screenY(y);
    if (!this.shows(left, top, radius)) return false;
    context.beginPath();
    context.arc(left, top, radius, 0, 2 * Math.PI);
    return true;
  }

  /**
   * @param {number} left
   * @param {number} top
   * @param {number} slack
   */
  shows(left, top, slack) {
    const { width, height } = this.viewport;
    return left > -slack && top > -slack && left < width + slack && top < height + slack;
  }

  /**
   * Labels nodes at their upper right, where no edge leaves. A label that would cover an earlier one is left out.
   * @param {Named} named
   * @param {Iterable<number>} indices
   * @param {string} colour
   */
  labels({ nodes, labels }, indices, colour) {
    const { context, viewport } = this;
    context.font = `${LABEL_HEIGHT}px system-ui, sans-serif`;
    /** @type {Map<number, [number, number, number][]>} The labels so far, by their row. */
    const rows = new Map();
    for (const index of indices) {
      const x = viewport.screenX(nodes[2 * index]);
      const y = viewport.screenY(nodes[2 * index + 1]) - this.radius - 2;
      if (labels[index] === "" || !this.shows(x, y, 0)) continue;
      const width = context.measureText(labels[index]).width;
      const gap = this.radius + 1;
      const left = x + gap + width < viewport.width ? x + gap : x - gap - width;
      const row = Math.floor(y / LABEL_HEIGHT);
      const covers = [row - 1, row, row + 1].some((near) =>
        rows
          .get(near)
          ?.some(
            ([from, to, base]) =>
              from < left + width + 3 && left < to + 3 && Math.abs(base - y) < LABEL_HEIGHT,
          ),
      );
      if (covers) continue;
      rows.set(row, [...(rows.get(row) ?? []), [left, left + width, y]]);
      context.fillStyle = `${this.colours.paper}c0`;
      context.fillRect(left, y - LABEL_HEIGHT + 2, width, LABEL_HEIGHT - 1);
      context.fillStyle = colour;
      context.fillText(labels[index], left, y);
    }
  }

  /**
   * Returns the node within reach of a pixel, or -1.
   * @param {Named} named
   * @param {[number, number]} pixel
   */
  nearest({ nodes }, [left, top]) {
    let best = -1;
    let reach = this.radius + 9;
    for (let i = 0; i < nodes.length; i += 2) {
      const distance = Math.hypot(
        this.viewport.screenX(nodes[i]) - left,
        this.viewport.screenY(nodes[i + 1]) - top,
      );
      if (distance < reach) [best, reach] = [i / 2, distance];
    }
    return best;
  }
}
