// The panel beside a trace: the operation at hand, the spiralities and the lemmas' verdicts.

/** @type {Record<string, {name: string, meaning: string} | undefined>} */
const KINDS = {
  source: {
    name: "the source",
    meaning:
      "The wires are straight in the target. Here they cross the same edges in the same order, so they must wind.",
  },
  reroute: {
    name: "rerouting",
    meaning:
      "Each edge crossed at this spirality gets a zigzag. Its wires now cross the zigzag's middle, with a spirality one nearer to 0.",
  },
  slideAndReroute: {
    name: "a slide with rerouting",
    meaning:
      "At each edge crossed at this spirality, one link slides and gives the edge a zigzag. The other wires are rerouted through its middle.",
  },
  offset: {
    name: "removal of excess bends",
    meaning:
      "Where all edges at a vertex bend the same way, each gets an opposite bend next to the vertex. Slides then remove both.",
  },
  slides: {
    name: "merged slides",
    meaning:
      "Many slides at once. The drawing moves along one axis until these links or zigzags have no length.",
  },
  target: {
    name: "the target",
    meaning:
      "Straight wires part the target's rows and columns, so each vertex has a cell of its own.",
  },
};

/** @type {Record<string, string | undefined>} What each check is about, in a line. */
const CLAIMS = {
  soundScene: "The drawing is planar and orthogonal, and wires meet things only by crossing them.",
  properWires: "The wires cross each other and the edges just as in the target.",
  "thm:shortestbest": "The initial wires are lowest and shortest.",
  "lem:sameSpirality": "Links that cross have the same spirality.",
  "lem:intersectSpiral":
    "A line through a link of high spirality also meets a link of its wire with 2 or 4 less.",
  "lem:linearIntersections": "A wire of high spirality crosses some line many times.",
  "lem:spirallinear": "The spirality is at most linear in the size of the graph.",
  "lem:independence": "Sliding in one family does not wind up the other.",
  "lem:merge": "The slides of one spirality make one planar linear morph.",
  "thm:linearmorph":
    "Each iteration lowers the spirality, so linearly many linear morphs are enough.",
  "lem:segmentSpirality": "Links that cross one segment have the same spirality.",
  "lem:reroute": "Rerouting lowers the spirality and adds few bends to each edge.",
  "lem:spiraltransfer": "An edge's wires separate its left bends from its right bends.",
  "lem:constantBendDifference": "The edges in one cell have about as many bends.",
  "cor:sameSpirality": "The edges at a vertex of degree 4 are crossed at one spirality.",
  "lem:spiralityEdges": "Where all edges of a vertex have enough bends, each can lose one.",
  "thm:linearcomplex": "An edge has only a few bends in each cell.",
};

/**
 * @param {WiresShow} show
 * @param {number} index
 * @param {Colours} colours
 */
function fillPanel(show, index, colours) {
  const { stops, topLevel, lemmas } = show.data;
  const stop = stops[index];
  setText("operation", stop.event);
  setText("meaning", KINDS[stop.kind]?.meaning ?? "");
  const endings = new Intl.ListFormat("en").format(stop.endings);
  setText("next", (endings ? `This ends ${endings}. ` : "") + whatFollows(show.data, index));

  const { links } = show.scene(index);
  const chips = Array.from({ length: 2 * topLevel + 1 }, (_, i) => {
    const spirality = i - topLevel;
    const count = FAMILIES.reduce(
      (sum, family) => sum + (links[family].get(spirality)?.length ?? 0) / 4,
      0,
    );
    const chip = create("li", count > 0 ? "" : "absent", signed(spirality));
    chip.title = counted(count, "link");
    chip.style.borderColor = spiralityColour(spirality, topLevel, colours.dark);
    return chip;
  });
  byId("spiralities").replaceChildren(...chips);

  const judged = stops.some((it) => it.verdicts.length > 0);
  byId("unjudged").hidden = judged;
  // A failure comes first, where it is in view.
  const failures = stop.verdicts.filter((it) => it.witness !== undefined);
  const labels = new Set([
    ...failures.map((it) => it.lemma),
    ...(judged ? lemmas.map((it) => it.label) : []),
    ...stop.verdicts.map((it) => it.lemma),
  ]);
  const rows = [...labels].map((label) =>
    lemmaRow(
      lemmas.find((it) => it.label === label) ?? { label, title: label },
      stop.verdicts.find((it) => it.lemma === label),
    ),
  );
  byId("lemmas").replaceChildren(...rows);
}

/**
 * @param {TraceData} trace
 * @param {number} index
 */
function whatFollows({ stops, complete }, index) {
  const next = stops.at(index + 1);
  if (!next) return complete ? "" : "The trace is cut short, and does not reach this drawing.";
  if (next.kind === "target")
    return complete ? "The trace ends here. Next: the target." : "The trace is cut short here.";
  const bold = next.levels?.length ? ", at the spirality of the bold links" : "";
  return `Next: ${KINDS[next.kind]?.name ?? "an operation"}${bold}.`;
}

/**
 * @param {Claim} claim
 * @param {Verdict | undefined} verdict
 */
function lemmaRow({ label, title, checkedInstead }, verdict) {
  let [state, words, hint] = ["unchecked", "", "not checked"];
  if (verdict?.witness !== undefined) {
    [state, words, hint] = ["fails", verdict.witness, "fails"];
  } else if (verdict?.instances === 0) {
    [state, words, hint] = ["vacuous", "vacuous", "holds, with no instance to check"];
  } else if (verdict) {
    const count = verdict.instances.toLocaleString("en");
    [state, words, hint] = [
      "holds",
      `${count}×`,
      `holds in ${counted(verdict.instances, "instance")}`,
    ];
  }
  const row = create("li", state);
  const name = checkedInstead ? `Instead of ${title}: ${checkedInstead}` : title;
  row.title = `${checkedInstead ? name : (CLAIMS[label] ?? label)}\nHere: ${hint}.`;
  row.append(
    create("span", "", name.replace(/ (?=\d)/, "\u00a0")),
    create("span", "verdict", words),
  );
  return row;
}
