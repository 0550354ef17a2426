// The panel beside a trace: the operation at hand, the levels and the lemmas' verdicts.

/** @type {Record<string, string | undefined>} */
const MEANINGS = {
  source:
    "The wires are straight in the target. Here they cross the same edges in the same order, so they must wind.",
  kink: "Each edge crossed at this level gets a zigzag. Its wires now cross the zigzag's middle, one level nearer to 0.",
  twist:
    "Where all edges at a vertex bend the same way, the vertex turns by a quarter. That leaves zigzags for a shear.",
  shear:
    "Many slides at once. The drawing moves along one axis until these links or zigzags have no length.",
  target:
    "Straight wires part the target's rows and columns, so each vertex has a cell of its own.",
};

/** @type {Record<string, string | undefined>} What each check is about, in a line. */
const CLAIMS = {
  soundScene: "The drawing is planar and orthogonal, and wires meet things only by crossing them.",
  properWires: "The wires cross each other and the edges just as in the target.",
  "lem:sameSpirality": "Links that cross have the same level.",
  "lem:intersectSpiral":
    "A line through a link of a high level also meets its wire 2 or 4 levels lower.",
  "lem:linearIntersections": "A wire that reaches a high level crosses some line many times.",
  "lem:spirallinear": "The levels are at most linear in the size of the graph.",
  "lem:independence": "Sliding in one family does not wind up the other.",
  "lem:merge": "The slides of one level make one planar linear morph.",
  "thm:linearmorph": "A linear number of linear morphs is enough.",
  "lem:segmentSpirality": "Links that cross one segment have the same level.",
  "lem:reroute": "Rerouting lowers the level and adds few bends to each edge.",
  "lem:spiraltransfer": "An edge's wires part its left bends from its right bends.",
  "lem:constantBendDifference": "The edges in one cell have about as many bends.",
  "cor:sameSpirality": "The edges at a vertex of degree 4 are crossed at one level.",
  "lem:spiralityEdges": "Turning a vertex takes a bend from each of its edges.",
};

/**
 * @param {WiresShow} show
 * @param {number} index
 * @param {Colours} colours
 */
function fillPanel(show, index, colours) {
  const { stops, topLevel, lemmas, titles } = show.data;
  const stop = stops[index];
  const [event, ...endings] = stop.events;
  setText("operation", event);
  setText("meaning", MEANINGS[stop.kind] ?? "");
  const next = stops.at(index + 1);
  const ended = endings.length > 0 ? `This is ${endings.join(" and ")}. ` : "";
  const bold = next?.levels?.length ? " at the level of the bold links" : "";
  setText(
    "next",
    ended + (next ? `Next: ${next.kind === "target" ? "the" : "a"} ${next.kind}${bold}.` : ""),
  );

  const { links } = show.scene(index);
  const chips = Array.from({ length: 2 * topLevel + 1 }, (_, i) => {
    const level = i - topLevel;
    const count = FAMILIES.reduce(
      (sum, family) => sum + (links[family].get(level)?.length ?? 0) / 4,
      0,
    );
    const chip = create("li", count > 0 ? "" : "absent", String(level).replace("-", "−"));
    chip.title = `${count} links`;
    chip.style.borderColor = levelColour(level, topLevel, colours.dark);
    return chip;
  });
  byId("levels").replaceChildren(...chips);

  const labels = new Set([...lemmas, ...stop.verdicts.map((verdict) => verdict.lemma)]);
  const rows = [...labels].map((label, i) =>
    lemmaRow(
      label,
      titles[i] ?? label,
      stop.verdicts.find((it) => it.lemma === label),
    ),
  );
  byId("lemmas").replaceChildren(...rows);
  document.querySelector("#lemmas .fails")?.scrollIntoView({ block: "nearest" });
}

/**
 * @param {string} label
 * @param {string} title
 * @param {Verdict | undefined} verdict
 */
function lemmaRow(label, title, verdict) {
  let [state, words, hint] = ["unchecked", "", "not checked"];
  if (verdict?.witness !== undefined) {
    [state, words, hint] = ["fails", verdict.witness, "fails"];
  } else if (verdict?.instances === 0) {
    [state, words, hint] = ["vacuous", "vacuous", "holds, with no instance to check"];
  } else if (verdict) {
    const count = verdict.instances.toLocaleString("en");
    [state, words, hint] = ["holds", `${count}×`, `holds in all ${count} instances`];
  }
  const row = create("li", state);
  row.title = `${CLAIMS[label] ?? label}\nHere: ${hint}.`;
  row.append(
    create("span", "", title.replace(/ (?=\d)/, "\u00a0")),
    create("span", "verdict", words),
  );
  return row;
}
