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
 * Fills the banner if anything is wrong, and tells whether it is.
 * @param {App} app
 */
function announceFault({ morph, wires }) {
  const { fault } = morph.data;
  const stop = wires?.fault === undefined ? undefined : wires.data.stops[wires.fault];
  const failure = stop?.verdicts.find((verdict) => verdict.witness !== undefined);
  if (!fault && !failure) return false;
  const headline = fault
    ? `Invalid morph: ${fault.headline}`
    : `${failure?.lemma} fails at ${stop?.events[0]}`;
  setText("fault-headline", headline);
  setText("fault-message", fault?.message ?? failure?.witness ?? "");
  document.title = `${headline} · orthomorph`;
  byId("fault").hidden = false;
  return true;
}

const app = new App();
setText("facts", app.morph.data.facts.join(" · "));
byId("shows").hidden = !app.wires;
bindControls(app);
bindGestures(app);
app.setTheme(PREFERS_DARK.matches);
app.present(app.morph, 0);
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

const faulty = announceFault(app);
if (!followAddress(app)) {
  if (faulty) {
    showFault(app);
  } else {
    // A trace is asked for in order to see its wires.
    app.present(app.wires ?? app.morph, 0);
    if (!REDUCED_MOTION.matches && !app.wires) app.player.play(REST_MILLISECONDS);
  }
}
