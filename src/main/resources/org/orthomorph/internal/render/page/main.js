// Starts the page: where the address says, or at a fault, or else playing from the source.

/**
 * Follows an address that ends in #2.5 or #wires-7, and tells whether it did.
 * @param {App} app
 */
function followAddress(app) {
  const match = /^#(wires)?-?(\d+(?:\.\d+)?)?$/.exec(location.hash);
  const show = match?.[1] ? app.wires : app.morph;
  if (!match || !show) return false;
  app.present(show, Number(match[2] ?? 0));
  return true;
}

/**
 * Fills the banner if anything is wrong.
 * @param {App} app
 */
function announceFault({ morph, wires }) {
  const { fault } = morph.data;
  const stop = wires?.fault === undefined ? undefined : wires.data.stops[wires.fault];
  const failure = stop?.verdicts.find((verdict) => verdict.witness !== undefined);
  if (!fault && !failure) return;
  const claim = wires?.data.lemmas.find((it) => it.label === failure?.lemma);
  const headline = fault
    ? `Invalid morph: ${fault.headline}`
    : `${claim?.title ?? failure?.lemma} fails at ${stop?.event}`;
  setText("fault-headline", headline);
  setText("fault-message", fault?.message ?? failure?.witness ?? "");
  document.title = `${headline} · orthomorph`;
  byId("fault").hidden = false;
}

const app = new App();
const traceAlone = app.wires && app.morph.length === 0;
const facts = traceAlone ? ["a trace"] : [...app.morph.data.facts];
if (app.wires?.data.complete === false) facts.push(`${traceAlone ? "" : "the trace is "}cut short`);
setText("facts", facts.join(" · "));
["source", "target"].forEach((end, i) => {
  if (app.morph.data.given[i]) setText(`${end}-name`, `Given ${end}`);
});
byId("facts").title = app.morph.data.details.join("\n");
if (app.morph instanceof FilmShow) {
  document.title = "Film · orthomorph";
  setText("source-name", "Before");
  setText("target-name", "After");
  byId("pointing").hidden = true;
  byId("find").hidden = true;
}
byId("shows").hidden = !app.wires || Boolean(traceAlone);
bindControls(app);
bindGestures(app);
bindFinding(app);
app.setTheme(PREFERS_DARK.matches);
PREFERS_DARK.addEventListener("change", () => app.setTheme(PREFERS_DARK.matches));
REDUCED_MOTION.addEventListener("change", () => {
  app.player.pause();
  app.redraw();
});
addEventListener("hashchange", () => followAddress(app));
addEventListener("resize", () => app.refresh());
// Drawing at once, and not in the next frame, keeps the picture from being stretched for a moment.
new ResizeObserver(() => {
  app.refresh();
  app.draw();
}).observe(byId("boards"));

announceFault(app);
if (!followAddress(app)) {
  // A trace is asked for in order to see its wires, so they come before a morph that is valid.
  const show = app.morph.fault === undefined ? (app.wires ?? app.morph) : app.morph;
  app.present(show, show.fault ?? 0);
  if (show.fault === undefined && !app.wires && !REDUCED_MOTION.matches)
    app.player.play(REST_MILLISECONDS);
}
