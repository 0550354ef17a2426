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
  const bold = next?.levels?.length ? ", at the bold links" : "";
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
      titles[i] ?? label,
      stop.verdicts.find((it) => it.lemma === label),
    ),
  );
  byId("lemmas").replaceChildren(...rows);
  document.querySelector("#lemmas .fails")?.scrollIntoView({ block: "nearest" });
}

/**
 * @param {string} title
 * @param {Verdict | undefined} verdict
 */
function lemmaRow(title, verdict) {
  let [state, words, hint] = ["unchecked", "", "not checked on this scene"];
  if (verdict?.witness !== undefined) {
    [state, words, hint] = ["fails", verdict.witness, "fails"];
  } else if (verdict?.instances === 0) {
    [state, words, hint] = ["vacuous", "vacuous", "holds, with no instance to check"];
  } else if (verdict) {
    const count = verdict.instances.toLocaleString("en");
    [state, words, hint] = ["holds", `${count}×`, `holds in all ${count} instances`];
  }
  const row = create("li", state);
  row.title = hint;
  row.append(create("span", "", title), create("span", "verdict", words));
  return row;
}
