// The show of a trace. Position k is scene k, a drawing with its wires. In play, each fades into the next.

/** @type {Family[]} */
const FAMILIES = ["lr", "tb"];

/** Only the order of a scene's coordinates counts, so each is stretched to the same frame. */
const SCENE_EXTENT = { width: 1, height: 0.9 };

/** Where neighbouring coordinates are fewer pixels apart, dashes would be noise. */
const NARROWEST_DASHED_LANE = 4;

/** How near a link the pointer must be, in pixels. */
const LINK_REACH = 8;

/**
 * @typedef {object} Scene In the world.
 * @property {number[][]} edges
 * @property {number[]} vertices
 * @property {Record<Family, Map<number, number[]>>} links both ends of each link, by its spirality
 * @property {Record<Family, {points: number[], spiralities: number[]}[]>} wires
 * @property {number} linkCount
 * @property {number} lanes how many coordinates would span the world's side
 */

/**
 * Warm for left turns and cool for right turns, and the farther from 0 the stronger.
 * @param {number} spirality
 * @param {number} largest
 * @param {boolean} dark
 */
function spiralityColour(spirality, largest, dark) {
  if (spirality === 0) return dark ? "#566074" : "#b4bccb";
  const far = (Math.abs(spirality) - 1) / Math.max(largest - 1, 2);
  const hue = spirality > 0 ? 44 - 84 * far : 168 + 92 * far;
  const lightness = spirality > 0 ? 47 + 3 * far : 37 + 21 * far;
  return `hsl(${hue} 85% ${lightness + (dark ? 11 : 0)}%)`;
}

/** @param {number} number */
function signed(number) {
  return String(number).replace("-", "−");
}

/** @implements {Show} */
class WiresShow {
  data = blocks("trace").get(0);
  scenes = blocks("scene");
  scene = cached((index) => this.build(this.scenes.get(index)));
  length = this.scenes.count - 1;
  points = 3 * this.data.firstVertices.length;
  failing = this.data.stops.findIndex((stop) =>
    stop.verdicts.some((it) => it.witness !== undefined),
  );
  fault = this.failing < 0 ? undefined : this.failing;
  whole = true;

  /** @param {Cast | undefined} cast the morph's nodes, which are the trace's first vertices */
  constructor(cast) {
    const { names } = this.data;
    /** @type {Map<string, number>} */
    const uses = new Map();
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
    // A trace has only labels, and those may repeat.
    const ids = names.map((name, i) =>
      uses.get(name) === 1 && name !== "" ? name : `${name} (vertex ${i})`.trimStart(),
    );
    this.cast = cast?.ids.length === names.length ? cast : { ids, labels: names, titles: ids };
  }

  extent() {
    return SCENE_EXTENT;
  }

  /**
   * @param {SceneData} data
   * @returns {Scene}
   */
  build(data) {
    /** @param {number[]} moves */
    const placed = (moves) => {
      const at = [0, 0];
      return moves.map((move, i) => {
        at[i % 2] += move;
        return i % 2
          ? ((at[1] + 0.5) / data.height - 0.5) * SCENE_EXTENT.height
          : (at[0] + 0.5) / data.width - 0.5;
      });
    };
    /** @type {Scene} */
    const scene = {
      edges: data.edges.map(placed),
      vertices: [],
      links: { lr: new Map(), tb: new Map() },
      wires: { lr: [], tb: [] },
      linkCount: 0,
      lanes: Math.max(data.width, data.height / SCENE_EXTENT.height),
    };
    /** @type {number[][]} */
    const vertices = [];
    scene.edges.forEach((edge, i) => {
      vertices[this.data.firstVertices[i]] = edge.slice(0, 2);
      vertices[this.data.secondVertices[i]] = edge.slice(-2);
    });
    scene.vertices = Array.from(vertices, (vertex) => vertex ?? [NaN, NaN]).flat();
    for (const family of FAMILIES) {
      for (const moves of data[family]) {
        const points = placed(moves);
        /** @type {number[]} */
        const spiralities = [];
        scene.wires[family].push({ points, spiralities });
        let spirality = 0;
        for (let i = 2; i < moves.length; i += 2) {
          // A link's spirality is the wire's left turns less its right turns so far.
          if (i > 2) spirality += Math.sign(moves[i - 2] * moves[i + 1] - moves[i - 1] * moves[i]);
          const links = scene.links[family].get(spirality) ?? [];
          links.push(points[i - 2], points[i - 1], points[i], points[i + 1]);
          scene.links[family].set(spirality, links);
          spiralities.push(spirality);
          scene.linkCount++;
        }
      }
    }
    return scene;
  }

  /** @type {Show["paint"]} */
  paint(painter, position, options) {
    const index = Math.floor(position);
    // Each scene stands for most of its time, since two on top of each other are hard to read.
    const faded = clamp((position - index - 0.5) * 2.5 + 0.5, 0, 1);
    if (faded < 1) this.paintScene(painter, index, 1 - faded, options);
    if (faded > 0) this.paintScene(painter, index + 1, faded, options);
    const { ids, labels, titles } = this.cast;
    const nodes = this.scene(Math.round(position)).vertices.slice(0, 2 * ids.length);
    const named = { nodes, ids, labels, titles };
    if (options.labels) painter.labels(named, ids.keys(), painter.colours.ink);
    return named;
  }

  /** @type {NonNullable<Show["point"]>} */
  point(painter, position, [left, top], options) {
    const { viewport, colours } = painter;
    /** @type {(at: number, a: number, b: number) => number} */
    const off = (at, a, b) => at - clamp(at, Math.min(a, b), Math.max(a, b));
    let found;
    let reach = LINK_REACH;
    for (const family of FAMILIES.filter((it) => options[it])) {
      for (const [index, wire] of this.scene(Math.round(position)).wires[family].entries()) {
        for (const [link, spirality] of wire.spiralities.entries()) {
          const ends = wire.points.slice(2 * link, 2 * link + 4);
          const distance = Math.hypot(
            off(left, viewport.screenX(ends[0]), viewport.screenX(ends[2])),
            off(top, viewport.screenY(ends[1]), viewport.screenY(ends[3])),
          );
          if (distance < reach)
            [reach, found] = [distance, { family, index, wire, ends, spirality }];
        }
      }
    }
    if (!found) return undefined;
    // Shading leaves the links their colours.
    painter.lines([found.wire.points], `${colours.ink}28`, 7);
    painter.lines([found.ends], `${colours.ink}40`, 11);
    return `${found.family}-wire ${found.index} · spirality ${signed(found.spirality)}`;
  }

  /**
   * @param {Painter} painter
   * @param {number} index
   * @param {number} opacity
   * @param {Options} options
   */
  paintScene(painter, index, opacity, options) {
    const { colours, radius, lineWidth } = painter;
    const scene = this.scene(index);
    const next = this.data.stops.at(index + 1);
    const lane = painter.viewport.scale / scene.lanes;
    const thin = clamp(0.4 * lane, 0.35, 1.6);
    const dashed = lane >= NARROWEST_DASHED_LANE;
    painter.context.globalAlpha = opacity;
    for (const family of FAMILIES.filter((it) => options[it])) {
      const dashes = family === "tb" && dashed ? [4 * thin, 2.5 * thin] : [];
      for (const [spirality, links] of [...scene.links[family]].sort(
        ([a], [b]) => Math.abs(a) - Math.abs(b),
      )) {
        const doomed = painter.marks && next?.family === family && next.levels?.includes(spirality);
        const colour = spiralityColour(spirality, this.data.topLevel, colours.dark);
        painter.links(
          links,
          colour,
          doomed ? clamp(0.75 * lane, 0.7, 4) : thin,
          doomed ? [] : dashes,
        );
      }
    }
    painter.lines(scene.edges, colours.ink, lineWidth * 1.3);
    const users = 2 * this.data.names.length;
    painter.discs(scene.vertices.slice(users), radius * 0.8, () => colours.ink);
    painter.discs(scene.vertices.slice(users), radius * 0.4, () => colours.paper);
    painter.discs(scene.vertices.slice(0, users), radius, () => colours.ink);
    painter.context.globalAlpha = 1;
  }

  /** @param {number} position */
  readout(position) {
    return `drawing ${Math.round(position)} of ${this.length}`;
  }

  /** @param {number} position */
  note(position) {
    const { linkCount } = this.scene(Math.round(position));
    return `${counted(linkCount, "link")}, not to scale. Dashed, given room: tb-wires. Hollow: virtual vertices.`;
  }

  /**
   * Returns the scene that stands for a key frame of the morph.
   * @param {number} key
   */
  sceneOfKey(key) {
    const after = this.data.stops.findIndex((stop) => stop.step >= key);
    return after < 0 || (after === this.length && key > 0) ? this.length : Math.max(0, after - 1);
  }

  /**
   * Returns the last key frame that the morph has reached at a scene.
   * @param {number} scene
   */
  keyOfScene(scene) {
    return this.data.stops[Math.min(scene + 1, this.length)].step;
  }
}
