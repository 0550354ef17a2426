// The show of two diagrams. Position k + u is the share u of the way through scene k.

/** The numbers of a film are in thousandths, and its lengths in units of the usual font size. */
const FILM_UNIT = 1000;
const FILM_FONT = "Helvetica, Arial, sans-serif";

/** @implements {Show} */
class FilmShow extends MorphShow {
  film = blocks("film").get(0);
  length = this.film.scenes.length;
  /** The world's side, in the film's units. */
  side = Math.max(...this.film.size);

  extent() {
    return { width: this.film.size[0] / this.side, height: this.film.size[1] / this.side };
  }

  /** @param {number} position */
  pace(position) {
    return this.film.milliseconds[this.locate(position).step];
  }

  /** @type {Show["paint"]} */
  paint(painter, position, options) {
    const { step, share } = this.locate(position);
    const { context, viewport } = painter;
    const scale = viewport.scale / this.side;
    for (const sprite of this.film.sprites) {
      const [from, to] = [sprite.poses[step - sprite.first], sprite.poses[step - sprite.first + 1]];
      context.globalAlpha = opacityOf(sprite, position);
      if (!from || !to || context.globalAlpha === 0) continue;
      const lines = from.map((line, i) =>
        line.map((value, j) => (value + (to[i][j] - value) * share) / this.side),
      );
      if (sprite.role !== "label") drawShape(painter, sprite.role, lines, scale * FILM_UNIT);
      else if (options.labels || !painter.marks) drawLabel(painter, sprite, lines[0]);
      if (sprite.role === "edge" && options.bends)
        painter.discs(
          lines.flatMap((line) => line.slice(2, -2)),
          painter.lineWidth + 0.9,
          () => painter.colours.ink,
        );
    }
    context.globalAlpha = 1;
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
 * @param {SpriteData} sprite
 * @param {number} position
 */
function opacityOf({ fadeAt, opacities }, position) {
  const next = fadeAt.findIndex((at) => at > position * FILM_UNIT);
  if (next <= 0) return opacities[next === 0 ? 0 : opacities.length - 1] / FILM_UNIT;
  const share = (position * FILM_UNIT - fadeAt[next - 1]) / (fadeAt[next] - fadeAt[next - 1]);
  return (opacities[next - 1] + share * (opacities[next] - opacities[next - 1])) / FILM_UNIT;
}

/**
 * @param {Painter} painter
 * @param {SpriteData["role"]} role
 * @param {number[][]} lines in the world
 * @param {number} fontSize the usual one, in pixels
 */
function drawShape(painter, role, lines, fontSize) {
  const { context, colours } = painter;
  const width = clamp(fontSize / 12, 0.6, 2.5);
  if (role === "dot") painter.discs(lines[0], 0.28 * fontSize, () => colours.accent);
  else if (role === "edge") painter.lines(lines, colours.ink, width);
  else {
    const closed = [...lines[0], ...lines[0].slice(0, 2)];
    painter.trace(closed);
    context.fillStyle = role === "box" ? colours.wash : colours.ink;
    context.fill();
    if (role === "box") painter.lines([closed], colours.accent, width);
  }
}

/**
 * @param {Painter} painter
 * @param {SpriteData} sprite
 * @param {number[]} pose the centre and the font size, in the world
 */
function drawLabel({ context, viewport, colours }, { text, widths, baselines }, [x, y, size]) {
  const pixels = size * viewport.scale;
  if (pixels < 2 || !widths || !baselines) return;
  // One font, scaled, keeps the letters from jumping as the label grows.
  const nominal = 100;
  context.save();
  context.translate(viewport.screenX(x), viewport.screenY(y));
  context.scale(pixels / nominal, pixels / nominal);
  Object.assign(context, {
    font: `${nominal}px ${FILM_FONT}`,
    textAlign: "center",
    fillStyle: colours.ink,
  });
  text.forEach((line, i) =>
    context.fillText(
      line,
      0,
      (nominal * baselines[i]) / FILM_UNIT,
      (nominal * widths[i]) / FILM_UNIT,
    ),
  );
  context.restore();
}
