// Names on the stage: the tip at the pointer, the tags that stay, and finding a node by its name.

/**
 * @typedef {object} Tag A name that stands beside a node or an edge.
 * @property {string} text
 * @property {"fault" | "ghost" | "pinned"} kind
 * @property {number[]} points the node's place or the edge's polyline, in the world
 */

const MOST_TAGS = 40;
const TAG_HEIGHT = 20;

/** The reader's font is unknown, so this only estimates which tags would cover each other. */
const TAG_LETTER_WIDTH = 7.5;

/**
 * Returns the pixel of a node, or the middle of the longest piece of an edge that is in view.
 * @param {number[]} points
 * @param {Painter} painter
 * @returns {number[] | undefined}
 */
function anchorOf(points, painter) {
  const { viewport } = painter;
  const xs = points.filter((_, i) => i % 2 === 0).map((x) => viewport.screenX(x));
  const ys = points.filter((_, i) => i % 2 === 1).map((y) => viewport.screenY(y));
  let best;
  let longest = -1;
  for (let i = 0; i < xs.length; i++) {
    const from = Math.max(0, i - 1);
    const [left, right] = [Math.min(xs[from], xs[i]), Math.max(xs[from], xs[i])];
    const [top, bottom] = [Math.min(ys[from], ys[i]), Math.max(ys[from], ys[i])];
    const across = Math.min(right, viewport.width) - Math.max(left, 0);
    const down = Math.min(bottom, viewport.height) - Math.max(top, 0);
    if (across >= 0 && down >= 0 && across + down > longest) {
      longest = across + down;
      best = [Math.max(left, 0) + across / 2, Math.max(top, 0) + down / 2];
    }
  }
  return best;
}

/**
 * Shows every tag whose owner is in view. One that would cover another moves down.
 * @param {Tag[]} tags
 * @param {Painter} painter
 */
function showTags(tags, painter) {
  const { width, height } = painter.viewport;
  /** @type {{left: number, right: number, top: number}[]} */
  const taken = [];
  const elements = tags.slice(0, MOST_TAGS).flatMap(({ text, kind, points }) => {
    const [x, y] = anchorOf(points, painter) ?? [];
    if (x === undefined) return [];
    const gap = painter.radius + 4;
    const length = Math.min(0.6 * width, TAG_LETTER_WIDTH * text.length + 10);
    const leftwards = x + gap + length > width;
    const left = leftwards ? x - gap - length : x + gap;
    const place = { left, right: left + length, top: clamp(y - gap - TAG_HEIGHT, 0, height) };
    /** @param {typeof place} other */
    const covers = (other) =>
      other.left < place.right &&
      place.left < other.right &&
      Math.abs(other.top - place.top) < TAG_HEIGHT;
    while (taken.some(covers)) place.top += TAG_HEIGHT + 1;
    taken.push(place);
    const tag = create("span", kind, text);
    tag.style.top = `${place.top}px`;
    tag.style[leftwards ? "right" : "left"] = `${leftwards ? width - place.right : left}px`;
    return [tag];
  });
  if (elements.length + byId("tags").childElementCount > 0)
    byId("tags").replaceChildren(...elements);
}

/**
 * @param {string | undefined} text
 * @param {[number, number] | undefined} pointer
 * @param {Viewport} viewport
 */
function showTip(text, pointer, { width, height }) {
  const tip = byId("tip");
  tip.hidden = text === undefined;
  if (text === undefined || !pointer) return;
  setText("tip", text);
  const [left, top] = pointer;
  const leftwards = left > 0.6 * width;
  const upwards = top > 0.6 * height;
  Object.assign(tip.style, {
    left: leftwards ? "" : `${left + 14}px`,
    right: leftwards ? `${width - left + 14}px` : "",
    top: upwards ? "" : `${top + 14}px`,
    bottom: upwards ? `${height - top + 14}px` : "",
  });
}

/**
 * Returns the nodes whose id or label has the text, and first those where that is all of it.
 * @param {Named} named
 * @param {string} text
 */
function nodesCalled({ ids, labels }, text) {
  const wanted = text.trim().toLowerCase();
  /** @param {(name: string) => boolean} fits */
  const where = (fits) =>
    [...ids.keys()].filter((i) => fits(ids[i].toLowerCase()) || fits(labels[i].toLowerCase()));
  if (wanted === "") return [];
  return [...new Set([...where((it) => it === wanted), ...where((it) => it.includes(wanted))])];
}

/**
 * Typing marks the first node of that name, Enter the next, and Escape gives the keys back.
 * @param {App} app
 */
function bindFinding(app) {
  const field = typed("find", HTMLInputElement);
  /** @param {boolean} next */
  const find = (next) => {
    const { named, stage } = app;
    const found = nodesCalled(named, field.value);
    const current = next ? found.findIndex((i) => named.ids[i] === app.pinned) : -1;
    const index = found.at((current + 1) % Math.max(1, found.length));
    field.setAttribute("aria-invalid", String(index === undefined && field.value !== ""));
    app.pinned = index === undefined ? undefined : named.ids[index];
    if (index !== undefined) {
      const [x, y] = named.nodes.slice(2 * index);
      if (!anchorOf([x, y], stage)) stage.viewport.centre(x, y);
    }
    app.redraw();
  };
  field.addEventListener("input", () => find(false));
  field.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key === "Enter") find(true);
    if (event.key === "Escape") {
      event.preventDefault();
      field.blur();
    }
  });
}
