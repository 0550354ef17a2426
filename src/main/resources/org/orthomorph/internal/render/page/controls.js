// Buttons, keys and the timeline: what they do, and what they show.

/** @type {(keyof Options)[]} Each has a button of the same id. */
const TOGGLES = ["labels", "bends", "even", "lr", "tb"];

/** @type {Record<string, string | undefined>} The command of each key. */
const KEYS = {
  " ": "play",
  ArrowLeft: "back",
  ArrowRight: "forward",
  ",": "nudge-back",
  ".": "nudge-forward",
  Home: "to-source",
  End: "to-target",
  "[": "slower",
  "]": "faster",
  r: "repeat",
  "+": "zoom-in",
  "=": "zoom-in",
  "-": "zoom-out",
  0: "fit",
  "Shift+ArrowLeft": "pan-left",
  "Shift+ArrowRight": "pan-right",
  "Shift+ArrowUp": "pan-up",
  "Shift+ArrowDown": "pan-down",
  l: "labels",
  b: "bends",
  e: "even",
  w: "other-show",
  f: "to-fault",
  "/": "find",
  d: "theme",
  "?": "keys-help",
};

/**
 * Returns what can be done. A button with a command's name for its id runs that command.
 * @param {App} app
 * @returns {Record<string, () => void>}
 */
function commandsOf(app) {
  const { player, morph, wires, options } = app;
  const { viewport } = app.stage;
  const speeds = typed("speed", HTMLSelectElement);
  /** @param {number} change */
  const changeSpeed = (change) => {
    speeds.selectedIndex = clamp(speeds.selectedIndex + change, 0, speeds.length - 1);
    player.speed = Number(speeds.value);
  };
  /** @param {number} twentieths */
  const nudge = (twentieths) => {
    const parts = player.show.whole ? 1 : 20;
    player.seek((Math.round(parts * player.position) + twentieths) / parts);
  };
  /** @type {{left: number, reached: number} | undefined} The positions of the last switch. */
  let last;
  /**
   * The two shows have different stops, so switching straight back returns to the same place.
   * @param {Show} show
   * @param {number} nearest
   */
  const switchTo = (show, nearest) => {
    player.pause();
    const left = player.position;
    app.present(show, last?.reached === left ? last.left : nearest);
    last = { left, reached: player.position };
  };
  const showMorph = () => {
    if (!wires || player.show === morph || morph.length === 0) return;
    const scene = Math.round(player.position);
    switchTo(morph, scene === wires.length ? morph.length : wires.keyOfScene(scene));
  };
  const showWires = () => {
    if (!wires || player.show === wires) return;
    const key = Math.floor(player.position);
    switchTo(wires, key === morph.length ? wires.length : wires.sceneOfKey(key));
  };
  return {
    play: () => (player.playing ? player.pause() : player.play()),
    back: () => player.step(-1),
    forward: () => player.step(1),
    "nudge-back": () => nudge(-1),
    "nudge-forward": () => nudge(1),
    "to-source": () => player.seek(0),
    "to-target": () => player.seek(player.show.length),
    "to-fault": () => showFault(app),
    slower: () => changeSpeed(-1),
    faster: () => changeSpeed(1),
    repeat: () => (player.repeat = !player.repeat),
    "zoom-in": () => viewport.zoomBy(Math.SQRT2),
    "zoom-out": () => viewport.zoomBy(Math.SQRT1_2),
    fit: () => viewport.fit(),
    "pan-left": () => viewport.pan(60, 0),
    "pan-right": () => viewport.pan(-60, 0),
    "pan-up": () => viewport.pan(0, 60),
    "pan-down": () => viewport.pan(0, -60),
    "show-morph": showMorph,
    "show-wires": showWires,
    "other-show": () => (player.show === morph ? showWires() : showMorph()),
    find: () => byId("find").focus(),
    theme: () => app.setTheme(!app.stage.colours.dark),
    "keys-help": () => byId("keys").togglePopover(),
    ...Object.fromEntries(
      TOGGLES.map((name) => [name, () => byId(name).hidden || (options[name] = !options[name])]),
    ),
  };
}

/**
 * Goes to the morph's fault, or else to the scene where a lemma fails. Once there, it closes in.
 * @param {App} app
 */
function showFault(app) {
  const show = app.morph.fault === undefined ? app.wires : app.morph;
  if (show?.fault === undefined) return;
  const { grid, fault } = app.morph.data;
  if (app.player.show === show && app.player.position === show.fault && fault?.spot) {
    app.stage.viewport.zoomBy(3);
    app.stage.viewport.centre(fault.spot[0] / grid, fault.spot[1] / grid);
  } else {
    app.present(show, show.fault);
  }
}

/** @param {App} app */
function bindControls(app) {
  const commands = commandsOf(app);
  /** @param {string} name */
  const run = (name) => {
    commands[name]();
    app.redraw();
  };
  for (const button of document.querySelectorAll("button")) {
    if (button.id in commands) button.addEventListener("click", () => run(button.id));
    // A clicked button takes no focus, so that Space still plays and does not press it again.
    button.addEventListener("mousedown", (event) => {
      event.preventDefault();
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    });
  }
  const scrub = typed("scrub", HTMLInputElement);
  scrub.addEventListener("input", () => {
    // The thumb snaps to a key frame within three pixels.
    const [value, key] = [scrub.valueAsNumber, Math.round(scrub.valueAsNumber)];
    const near = Math.min(0.05, (3 * app.player.show.length) / scrub.clientWidth);
    app.player.seek(Math.abs(value - key) < near ? key : value);
    app.redraw();
  });
  const speeds = typed("speed", HTMLSelectElement);
  // A long morph starts faster.
  const hurried = app.morph instanceof FilmShow ? [] : [20, 50];
  for (const steps of hurried) if (app.morph.length > steps) commands.faster();
  speeds.addEventListener("change", () => (app.player.speed = Number(speeds.value)));
  addEventListener("keydown", (event) => {
    const altGraph = event.getModifierState("AltGraph");
    if ((event.ctrlKey && !altGraph) || event.metaKey || (event.altKey && event.key.length > 1))
      return;
    const key =
      event.key.length === 1
        ? event.key.toLowerCase()
        : (event.shiftKey ? "Shift+" : "") + event.key;
    const name = KEYS[key];
    if (name === undefined || (key === " " && event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    run(name);
  });
}

/** @param {App} app */
function showState(app) {
  const { show, position, playing, repeat } = app.player;
  const { zoom } = app.stage.viewport;
  const scrub = typed("scrub", HTMLInputElement);
  scrub.value = String(position);
  scrub.setAttribute("aria-valuetext", show.readout(position));
  byId("ticks").style.setProperty("--played", `${(100 * position) / Math.max(1, show.length)}%`);
  setText("readout", show.readout(position));
  const zooms = show === app.morph && position === show.fault && app.morph.data.fault?.spot;
  setText("to-fault", zooms ? "Zoom to fault" : "Show fault");
  setText("note", show.note(position, app.options));
  setText("fit", zoom < 10 ? `${Math.round(100 * zoom)}%` : `${Math.round(zoom)}×`);
  byId("play").setAttribute("aria-label", playing ? "Pause" : "Play");
  byId("to-source").setAttribute("aria-current", String(position === 0));
  byId("to-target").setAttribute("aria-current", String(position === show.length));
  const pressed = {
    ...app.options,
    repeat,
    "show-morph": show === app.morph,
    "show-wires": show === app.wires,
  };
  for (const [id, on] of Object.entries(pressed)) byId(id).setAttribute("aria-pressed", String(on));
}
