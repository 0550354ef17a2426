// The show of the morph itself. Position k + u is the share u of the way through step k.

/** @typedef {Record<"labels" | "bends" | "even" | "lr" | "tb", boolean>} Options */

/** @typedef {{width: number, height: number}} Extent The share of the world that is drawn on. */

/**
 * @typedef {object} Show What the stage can play.
 * @property {number} length positions run from 0 to this
 * @property {(position: number) => Extent} extent
 * @property {(position: number) => number} [pace] the milliseconds for the step at a position
 * @property {number} points about how many points a picture has
 * @property {number | undefined} fault the position of what went wrong
 * @property {(painter: Painter, position: number, options: Options) => Named} paint
 * @property {(painter: Painter, position: number, pixel: number[], options: Options) => string | undefined} [point]
 *   marks what lies at a pixel, other than a node, and returns its description
 * @property {boolean} [whole] whether it can rest only at whole positions
 * @property {(end: number) => Picture | undefined} [given] what to show in place of end 0 or 1
 * @property {(position: number) => string} readout
 * @property {(position: number, options: Options) => string} note
 */

/** @typedef {Pick<Show, "extent" | "points" | "paint">} Picture */

/** @typedef {{nodes: number[], edges: number[][], shape: ShapeData}} Figure In the world. */

/** @implements {Show} */
class MorphShow {
  keys = blocks("key");
  steps = blocks("step");
  data = blocks("morph").get(0);
  length = this.steps.count;
  points = this.data.points;
  fault = this.data.fault && this.data.fault.step + this.data.fault.progress / this.data.grid;

  /**
   * Splits a position. A fault at the very end of its step stays in that step.
   * @param {number} position
   */
  locate(position) {
    const step =
      position === this.fault && this.data.fault
        ? this.data.fault.step
        : Math.min(Math.floor(position), this.length - 1);
    return { step, share: position - step };
  }

  /** @type {Show["extent"]} */
  extent(position) {
    if (!this.data.follows) return this.data;
    // A view that follows also makes the most of the window, be the drawing wide or tall.
    const { step, share } = this.locate(position);
    /** @type {(key: number, axis: "xs" | "ys") => number} */
    const reach = (key, axis) => (-2 * this.keys.get(key)[axis][0]) / this.data.grid;
    /** @param {"xs" | "ys"} axis */
    const between = (axis) => (1 - share) * reach(step, axis) + share * reach(step + 1, axis);
    return { width: between("xs"), height: between("ys") };
  }

  /**
   * @param {ShapeData} shape
   * @param {boolean} even
   * @returns {Figure}
   */
  place(shape, even) {
    const { xs, ys } = this.keys.get(shape.key);
    /** @type {(table: number[], rank: number) => number} */
    const coordinate = (table, rank) => {
      const last = table.length - 1;
      const spaced =
        even && last > 0 ? table[0] + ((table[last] - table[0]) * rank) / last : table[rank];
      return spaced / this.data.grid;
    };
    /** @param {number[]} ranks */
    const placed = (ranks) => ranks.map((rank, i) => coordinate(i % 2 ? ys : xs, rank));
    return { nodes: placed(shape.nodes), edges: shape.edges.map(placed), shape };
  }

  /**
   * @param {number} position
   * @param {boolean} even
   * @returns {Figure}
   */
  figure(position, even) {
    const { step, share } = this.locate(position);
    const { linear, from, to } = this.steps.get(step);
    if (share === 1) return this.place(to, even);
    const start = this.place(from, even);
    if (!linear) return start;
    const end = this.place(to, even);
    /** @type {(first: number[], last: number[]) => number[]} */
    const between = (first, last) => first.map((value, i) => value + (last[i] - value) * share);
    return {
      nodes: between(start.nodes, end.nodes),
      edges: start.edges.map((edge, i) => between(edge, end.edges[i])),
      shape: from,
    };
  }

  /** @type {Show["paint"]} */
  paint(painter, position, options) {
    if (this.length === 0) return { nodes: [], ids: [], labels: [] };
    const { colours, radius, lineWidth } = painter;
    const { fault, wheel, grid } = this.data;
    const { nodes, edges, shape } = this.figure(position, options.even);
    const { ids, labels, titles, hues } = this.data.casts[shape.cast];
    const atFault = painter.marks && position === this.fault;
    const { markedNodes, markedEdges } = painter.marks
      ? shape
      : { markedNodes: [], markedEdges: [] };
    const tags = painter.marks ? this.tags({ nodes, edges, shape }, "fault", "") : [];
    if (atFault && fault?.ghost) tags.push(...this.paintGhost(painter, fault.ghost, tags));
    painter.lines(edges, atFault ? colours.faint : colours.ink, lineWidth);
    painter.lines(
      markedEdges.map((i) => edges[i]),
      colours.fault,
      lineWidth * 1.5 + 0.8,
    );
    if (options.bends)
      painter.discs(
        edges.flatMap((edge) => edge.slice(2, -2)),
        lineWidth + 0.9,
        () => colours.ink,
      );
    painter.discs(nodes, radius, (i) => (atFault ? colours.faint : wheel[hues[i]]));
    painter.discs(
      markedNodes.flatMap((i) => nodes.slice(2 * i, 2 * i + 2)),
      radius + 1.5,
      () => colours.fault,
    );
    if (atFault && fault?.spot)
      painter.ring(fault.spot[0] / grid, fault.spot[1] / grid, radius + 20, colours.fault);
    const named = { nodes, ids, labels, titles, tags };
    const unmarked = [...ids.keys()].filter((i) => !markedNodes.some((it) => it === i));
    if (options.labels) painter.labels(named, unmarked, colours.muted);
    return named;
  }

  /**
   * Draws the drawing that the morph fails to agree with. What the fault names is red there if only
   * that drawing has it.
   * @param {Painter} painter
   * @param {NonNullable<FaultData["ghost"]>} ghost
   * @param {Tag[]} ownTags
   */
  paintGhost(painter, { shape, what }, ownTags) {
    const { colours, radius, lineWidth } = painter;
    const ghost = this.place(shape, false);
    painter.lines(ghost.edges, colours.ghost, lineWidth * 0.7, [6, 5]);
    painter.discs(ghost.nodes, radius * 0.8, () => colours.ghost);
    const own = ownTags.length > 0;
    const tags = this.tags(
      ghost,
      own ? "ghost" : "fault",
      ` ${what.startsWith("the end") ? "at" : "in"} ${what}`,
    );
    for (const { points } of tags) {
      const colour = own ? colours.ghost : colours.fault;
      if (points.length === 2) painter.discs(points, radius + 1.5, () => colour);
      else painter.lines([points], colour, lineWidth * 1.5 + 0.8, [6, 5]);
    }
    return tags;
  }

  /**
   * Returns the names of what is marked in a figure.
   * @param {Figure} figure
   * @param {Tag["kind"]} kind
   * @param {string} suffix
   * @returns {Tag[]}
   */
  tags({ nodes, edges, shape }, kind, suffix) {
    return [
      ...shape.markedNodes.map((i) => nodes.slice(2 * i, 2 * i + 2)),
      ...shape.markedEdges.map((i) => edges[i]),
    ].map((points, i) => ({ text: shape.markedNames[i] + suffix, kind, points }));
  }

  /** @type {NonNullable<Show["given"]>} */
  given(end) {
    const given = this.data.given[end];
    if (!given) return undefined;
    return {
      extent: () => given,
      points: this.points,
      paint: (painter, _, options) => {
        const { nodes, edges } = this.place(given.shape, options.even);
        const { ids, labels, hues } = this.data.casts[given.shape.cast];
        painter.lines(edges, painter.colours.ink, painter.lineWidth);
        painter.discs(nodes, painter.radius, (i) => this.data.wheel[hues[i]]);
        return { nodes, ids, labels };
      },
    };
  }

  /** @param {number} position */
  readout(position) {
    if (this.length === 0) return "no steps";
    if (Number.isInteger(position) && position !== this.fault)
      return `key frame ${position} of ${this.length}`;
    const { step, share } = this.locate(position);
    // Undoes View.progress: where the view changes in size, time does not pass evenly.
    const weight = this.steps.get(step).weight / this.data.grid;
    const time = Number.isInteger(share)
      ? share
      : (share * weight) / (share * weight + (1 - share) * (1 - weight));
    return `step ${step} · t = ${time.toFixed(3)}`;
  }

  /** @type {Show["note"]} */
  note(position, options) {
    if (this.length === 0) return "This morph has no steps, so there is nothing to draw.";
    if (position === this.fault && this.data.fault?.ghost) return this.data.fault.ghost.legend;
    if (!this.steps.get(this.locate(position).step).linear)
      return "The two ends of this step do not match, so it cannot move.";
    if (options.even) return "Not to scale: only the order of coordinates in key frames is true.";
    return this.data.follows ? "The view follows the drawing as its size or place changes." : "";
  }
}
