// Small helpers. Users' text reaches the document only as textContent.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page lacks #${id}`);
  return found;
}

/** @param {string} id */
function byId(id) {
  return typed(id, HTMLElement);
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {string} text
 */
function create(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/**
 * Leaves equal text alone, which spares a layout and keeps a selection.
 * @param {string} id
 * @param {string} text
 */
function setText(id, text) {
  const element = byId(id);
  if (element.textContent !== text) element.textContent = text;
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/**
 * Returns "no links", "1 link", "1,024 links" and so on.
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count === 0 ? "no" : count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

const REDUCED_MOTION = matchMedia("(prefers-reduced-motion: reduce)");
const PREFERS_DARK = matchMedia("(prefers-color-scheme: dark)");

/** Returns the theme's colours, for a canvas. */
function readColours() {
  const style = getComputedStyle(document.documentElement);
  /** @param {string} name */
  const read = (name) => style.getPropertyValue(`--${name}`).trim();
  return {
    dark: document.documentElement.dataset.theme === "dark",
    paper: read("paper"),
    ink: read("ink"),
    muted: read("muted"),
    faint: read("faint"),
    accent: read("accent"),
    wash: read("accent-wash"),
    fault: read("fault"),
    ghost: read("ghost"),
  };
}

/** @typedef {ReturnType<typeof readColours>} Colours */
