// The show of two diagrams. Position k + u is the share u of the way through scene k.

/**
 * @typedef {object} ShapeStyle A colour is "none", "#rrggbb", "#rrggbbaa" or one of the theme's.
 * @property {boolean} curved whether the points after the first are cubic Bezier curves
 * @property {boolean} closed
 * @property {string} stroke
 * @property {number} width
 * @property {number[]} dashes
 * @property {string[]} fill one colour, or those of a gradient
 * @property {number[]} stops
 * @property {number[]} axis of a linear gradient, in shares of the shape's bounding box
 */

/**
 * @typedef {object} TextStyle
 * @property {string} line
 * @property {CanvasTextAlign} align
 * @property {string} emphasis
 * @property {string} families
 * @property {string} colour
 * @property {number} [length] the most that it may take, in units of its size
 */

/**
 * @typedef {object} SpriteData Something in a film; see Sprite.java.
 * @property {string} role
 * @property {number} first the key frame of its first pose
 * @property {number[][][]} poses of shapes x, y, x, y and so on; of text x, y and its size
 * @property {number[]} fadeAt positions on the timeline
 * @property {number[]} opacities at those positions
 * @property {ShapeStyle} [shape]
 * @property {TextStyle} [text]
 */

/**
 * @typedef {object} FilmData A view is x and y of its centre, its width and its height.
 * @property {string} paper
 * @property {string[]} scenes what happens in each
 * @property {number[]} seconds how long each plays
 * @property {number[][]} views one for each key frame
 * @property {number[][]} ends the views that just fit the two diagrams
 * @property {SpriteData[]} sprites from the back to the front
 */

/** @implements {Show} */
class FilmShow extends MorphShow {
  film = blocks("film").get(0);
  length = this.film.scenes.length;

  /** @param {number} position */
  view(position) {
    const { step, share } = this.locate(position);
    return mixed(this.film.views[step], this.film.views[step + 1], share);
  }

  /** @type {Show["extent"]} */
  extent(position) {
    return extentOf(this.view(position));
  }

  /**
   * Each thumbnail fits its own diagram.
   * @param {number} end
   * @returns {Picture}
   */
  given(end) {
    const view = this.film.ends[end];
    return {
      points: this.points,
      extent: () => extentOf(view),
      paint: (painter, position, options) =>
        this.paintIn(view, painter, position, { ...options, labels: true }),
    };
  }

  /** @param {number} position */
  pace(position) {
    return 1000 * this.film.seconds[this.locate(position).step];
  }

  /** @type {Show["paint"]} */
  paint(painter, position, options) {
    return this.paintIn(this.view(position), painter, position, options);
  }

  /**
   * @param {number[]} view
   * @param {Painter} painter
   * @param {number} position
   * @param {Options} options
   * @returns {Named}
   */
  paintIn([x, y, width, height], painter, position, options) {
    const { step, share } = this.locate(position);
    const { context, viewport } = painter;
    const side = Math.max(width, height, 1);
    const scale = viewport.scale / side;
    context.save();
    context.fillStyle = colourOf(painter, this.film.paper);
    context.fillRect(0, 0, viewport.width, viewport.height);
    context.transform(
      scale,
      0,
      0,
      -scale,
      viewport.screenX(-x / side),
      viewport.screenY(-y / side),
    );
    /** @type {number[]} */
    const bends = [];
    for (const sprite of this.film.sprites) {
      const [from, to] = [sprite.poses[step - sprite.first], sprite.poses[step - sprite.first + 1]];
      context.globalAlpha = opacityOf(sprite, position);
      if (!from || !to || context.globalAlpha === 0) continue;
      context.lineCap = sprite.role === "highlight" ? "round" : "butt";
      from.forEach((start, i) => {
        const pose = mixed(start, to[i], share);
        if (sprite.shape) drawShape(painter, sprite.shape, pose, scale);
        if (sprite.text && options.labels) drawText(painter, sprite.text, pose);
        if (sprite.role === "edge" && options.bends) bends.push(...pose.slice(2, -2));
      });
    }
    context.restore();
    const inWorld = bends.map((value, i) => (value - (i % 2 ? y : x)) / side);
    painter.discs(inWorld, painter.lineWidth + 0.9, () => painter.colours.muted);
    return { nodes: [], ids: [], labels: [] };
  }

  /** @param {number} position */
  readout(position) {
    if (position === 0) return "before";
    if (position === this.length) return "after";
    const { step, share } = this.locate(position);
    return `${this.film.scenes[step]} · t = ${share.toFixed(3)}`;
  }

  note() {
    return "";
  }
}

/**
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} share
 */
function mixed(from, to, share) {
  return from.map((value, i) => value + (to[i] - value) * share);
}

/** @param {number[]} view */
function extentOf([, , width, height]) {
  const side = Math.max(width, height, 1);
  return { width: width / side, height: height / side };
}

/**
 * @param {SpriteData} sprite
 * @param {number} position
 */
function opacityOf({ fadeAt, opacities }, position) {
  const next = fadeAt.findIndex((at) => at > position);
  if (next <= 0) return opacities[next === 0 ? 0 : opacities.length - 1];
  const share = (position - fadeAt[next - 1]) / (fadeAt[next] - fadeAt[next - 1]);
  return opacities[next - 1] + share * (opacities[next] - opacities[next - 1]);
}

/**
 * @param {Painter} painter
 * @param {string} colour
 */
function colourOf({ colours }, colour) {
  if (colour === "ink" || colour === "accent" || colour === "wash") return colours[colour];
  return colour === "none" ? "transparent" : colour;
}

/**
 * @param {Painter} painter
 * @param {ShapeStyle} style
 * @param {number[]} points
 * @param {number} scale the pixels for a unit
 */
function drawShape(painter, style, points, scale) {
  const { context, viewport } = painter;
  context.beginPath();
  context.moveTo(points[0], points[1]);
  for (let i = 2; i < points.length; i += style.curved ? 6 : 2) {
    const [a, b, c, d, e, f] = points.slice(i, i + 6);
    if (style.curved) context.bezierCurveTo(a, b, c, d, e, f);
    else context.lineTo(a, b);
  }
  if (style.closed) context.closePath();
  if (style.fill.length > 1) fillWithGradient(painter, style, points);
  else if (style.fill[0] !== "none") {
    context.fillStyle = colourOf(painter, style.fill[0]);
    context.fill();
  }
  if (style.width === 0) return;
  context.strokeStyle = colourOf(painter, style.stroke);
  context.lineWidth = Math.max(style.width, 0.5 / scale);
  // Dashes cost by the length of the line, even where that is out of view.
  context.setLineDash(viewport.zoom < 30 ? style.dashes : []);
  context.stroke();
}

/**
 * Fills the current path.
 * @param {Painter} painter
 * @param {ShapeStyle} style
 * @param {number[]} points
 */
function fillWithGradient(painter, { fill, stops, axis }, points) {
  const { context } = painter;
  const [xs, ys] = [0, 1].map((at) => points.filter((_, i) => i % 2 === at));
  const [left, bottom] = [Math.min(...xs), Math.min(...ys)];
  const gradient =
    axis.length > 0
      ? context.createLinearGradient(axis[0], axis[1], axis[2], axis[3])
      : context.createRadialGradient(0.5, 0.5, 0, 0.5, 0.5, 0.5);
  fill.forEach((colour, i) => gradient.addColorStop(stops[i], colourOf(painter, colour)));
  context.save();
  context.transform(Math.max(...xs) - left, 0, 0, Math.max(...ys) - bottom, left, bottom);
  context.fillStyle = gradient;
  context.fill();
  context.restore();
}

/**
 * @param {Painter} painter
 * @param {TextStyle} style
 * @param {number[]} pose
 */
function drawText(painter, { line, align, emphasis, families, colour, length }, [x, y, size]) {
  const { context } = painter;
  // One font, scaled, keeps the letters from jumping as the label grows.
  const nominal = 100;
  context.save();
  context.transform(size / nominal, 0, 0, -size / nominal, x, y);
  context.font = `${emphasis}${nominal}px ${families}`;
  context.textAlign = align;
  context.fillStyle = colourOf(painter, colour);
  context.fillText(line, 0, 0, length && nominal * length);
  context.restore();
}
