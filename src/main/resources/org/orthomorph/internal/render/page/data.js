// The data blocks, as MorphData.java and TraceData.java write them. A film's is in film.js.

/**
 * @typedef {object} KeyData A key frame's coordinates on the grid, in increasing order.
 * @property {number[]} xs
 * @property {number[]} ys
 */

/**
 * @typedef {object} ShapeData A drawing. Its points are pairs of ranks in its key frame.
 * @property {number} key
 * @property {number} cast
 * @property {number[]} nodes
 * @property {number[][]} edges
 * @property {number[]} markedNodes
 * @property {number[]} markedEdges
 * @property {string[]} markedNames of those nodes, and then of those edges
 */

/**
 * @typedef {object} StepData
 * @property {boolean} linear whether the points of its two ends correspond
 * @property {number} weight the first view's share of the two views' sides, in grid units
 * @property {ShapeData} from
 * @property {ShapeData} to
 */

/**
 * @typedef {object} Cast The nodes of a drawing.
 * @property {string[]} ids
 * @property {string[]} labels
 * @property {string[]} titles what the tip says
 * @property {number[]} hues
 */

/**
 * @typedef {object} FaultData
 * @property {string} headline
 * @property {string} message
 * @property {number} step
 * @property {number} progress how far the step has come, in grid units
 * @property {[number, number]} [spot]
 * @property {{shape: ShapeData, legend: string, what: string}} [ghost]
 */

/**
 * @typedef {object} MorphData
 * @property {number} grid the grid units in the view's side
 * @property {number} width the share of that side that the morph needs
 * @property {number} height
 * @property {number} points about how many points a picture shows
 * @property {boolean} follows whether the view moves with the drawing
 * @property {string[]} wheel
 * @property {string[]} facts
 * @property {string[]} details lines for the tooltip of the facts
 * @property {Cast[]} casts
 * @property {FaultData} [fault]
 * @property {(Extent & {shape: ShapeData} | null)[]} given the ends that an invalid morph was given
 */

/**
 * @typedef {object} SceneData Each point of a path is its difference from the one before.
 * @property {number} width
 * @property {number} height
 * @property {number[][]} edges
 * @property {number[][]} lr
 * @property {number[][]} tb
 */

/** @typedef {"lr" | "tb"} Family */
/** @typedef {{label: string, title: string, checkedInstead?: string}} Claim */
/** @typedef {{lemma: string, instances: number, witness?: string}} Verdict */

/**
 * @typedef {object} Stop What a trace says about a scene.
 * @property {number} step the step under way
 * @property {string} event that made the scene, in words
 * @property {string[]} endings what ends with it, such as "step 3"
 * @property {string} kind
 * @property {Family} [family] whose links the operation took away
 * @property {number[]} [levels] their levels
 * @property {Verdict[]} verdicts
 */

/**
 * @typedef {object} TraceData
 * @property {string[]} names of the first vertices
 * @property {number[]} firstVertices of each edge
 * @property {number[]} secondVertices
 * @property {number} topLevel
 * @property {boolean} complete whether it reaches its end
 * @property {Claim[]} lemmas
 * @property {Stop[]} stops
 */

/**
 * @typedef {object} Kinds
 * @property {KeyData} key
 * @property {StepData} step
 * @property {MorphData} morph
 * @property {FilmData} film
 * @property {SceneData} scene
 * @property {TraceData} trace
 */

/**
 * Remembers the values that were last asked for, so that a long morph never fills the memory.
 * @template T
 * @param {(index: number) => T} make
 * @returns {(index: number) => T}
 */
function cached(make) {
  /** @type {Map<number, T>} */
  const recent = new Map();
  return (index) => {
    const value = recent.get(index) ?? make(index);
    recent.delete(index);
    recent.set(index, value);
    for (const old of [...recent.keys()].slice(0, -8)) recent.delete(old);
    return value;
  };
}

/**
 * Returns the blocks of a kind, which are parsed when they are needed.
 * @template {keyof Kinds} K
 * @param {K} kind
 * @returns {{count: number, get: (index: number) => Kinds[K]}}
 */
function blocks(kind) {
  const elements = document.querySelectorAll(`script[data-kind="${kind}"]`);
  return {
    count: elements.length,
    get: cached((index) => JSON.parse(elements[index].textContent ?? "")),
  };
}
