// The page's state, and the one loop that draws it.

const MOST_TICKS = 80;

/** Labels are on at first if the window has room for them. */
const MOST_LABELS_AT_FIRST = Math.min(innerWidth, innerHeight) / 12;

class App {
  morph = blocks("film").count > 0 ? new FilmShow() : new MorphShow();
  wires = blocks("trace").count > 0 ? new WiresShow(this.morph.data.casts.at(0)) : undefined;
  player = new Player(this.morph);
  stage = new Painter("stage", "stage");
  ends = [new Painter("source", "thumbnail"), new Painter("target", "thumbnail")];
  /** @type {Options} */
  options = {
    labels: (this.morph.data.casts.at(0)?.ids.length ?? 0) <= MOST_LABELS_AT_FIRST,
    bends: false,
    even: false,
    lr: true,
    tb: true,
  };
  /** @type {[number, number] | undefined} */
  pointer;
  /** @type {string | undefined} The id of the node that was clicked. */
  pinned;
  /** @type {Named} */
  named = { nodes: [], ids: [], labels: [] };
  /** What the ends and the panel last showed, so that they are drawn only when that changes. */
  shown = { ends: "", panel: "" };
  scheduled = false;
  /** @type {number | undefined} */
  lastFrame;

  /**
   * @param {Show} show
   * @param {number} position
   */
  present(show, position) {
    this.player.show = show;
    this.player.seek(position);
    this.stage.viewport.fit();
    const stride = Math.max(1, Math.ceil(show.length / MOST_TICKS));
    /** @type {(at: number, kind: string) => HTMLElement} */
    const tick = (at, kind) => {
      const mark = create("i", kind);
      mark.style.left = `${(100 * at) / Math.max(1, show.length)}%`;
      return mark;
    };
    const ticks = Array.from({ length: Math.floor(show.length / stride) + 1 }, (_, i) =>
      tick(i * stride, ""),
    );
    byId("ticks").replaceChildren(
      ...ticks,
      ...(show.fault === undefined ? [] : [tick(show.fault, "fault")]),
    );
    typed("scrub", HTMLInputElement).max = String(show.length);
    typed("play", HTMLButtonElement).disabled = show.length === 0;
    byId("panel").hidden = show !== this.wires;
    byId("bends").hidden = show === this.wires;
    // Even spacing could hide a fault, or move it.
    byId("even").hidden =
      show === this.wires || show.fault !== undefined || show instanceof FilmShow;
    this.refresh();
  }

  /** @param {boolean} dark */
  setTheme(dark) {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    for (const painter of [this.stage, ...this.ends]) painter.colours = readColours();
    this.refresh();
  }

  /** @param {[number, number]} pixel */
  pin(pixel) {
    this.pinned = this.named.ids[this.stage.nearest(this.named, pixel)];
    this.redraw();
  }

  /** Draws everything anew. */
  refresh() {
    this.shown = { ends: "", panel: "" };
    this.redraw();
  }

  /** Asks for a frame. A page at rest asks for none. */
  redraw() {
    if (this.scheduled) return;
    this.scheduled = true;
    requestAnimationFrame((now) => {
      this.scheduled = false;
      // After a stall or a hidden tab, go on from where the picture was.
      this.player.advance(Math.min(250, now - (this.lastFrame ?? now)));
      this.draw();
      this.lastFrame = this.player.glide && now;
      if (this.player.glide) this.redraw();
    });
  }

  draw() {
    const { show, position } = this.player;
    this.stage.clear(show, position);
    this.named = show.paint(this.stage, position, this.options);
    const pointed = this.pointer ? this.stage.nearest(this.named, this.pointer) : -1;
    const chosen = pointed < 0 ? this.pinned : this.named.ids[pointed];
    this.circle(this.stage, this.named, chosen);
    this.showNames(pointed);
    const ends = JSON.stringify([chosen, this.options]);
    if (ends !== this.shown.ends) {
      this.ends.forEach((painter, i) => {
        const picture = show.given?.(i) ?? show;
        painter.clear(picture, i * show.length);
        const plain = { ...this.options, labels: false, bends: false };
        this.circle(painter, picture.paint(painter, i * show.length, plain), chosen);
      });
    }
    const panel = String(Math.round(position));
    if (this.wires && show === this.wires && panel !== this.shown.panel) {
      fillPanel(this.wires, Math.round(position), this.stage.colours);
    }
    this.shown = { ends, panel };
    showState(this);
  }

  /**
   * @param {Painter} painter
   * @param {Named} named
   * @param {string | undefined} id
   */
  circle(painter, { nodes, ids }, id) {
    const index = id === undefined ? -1 : ids.indexOf(id);
    if (index >= 0)
      painter.ring(
        nodes[2 * index],
        nodes[2 * index + 1],
        painter.radius + 5,
        painter.colours.accent,
      );
  }

  /** @param {number} pointed the node at the pointer, or -1 */
  showNames(pointed) {
    const { stage, pointer, named, player } = this;
    const titles = named.titles ?? named.labels;
    const pinned = this.pinned === undefined ? -1 : named.ids.indexOf(this.pinned);
    const tags = [...(named.tags ?? [])];
    const points = named.nodes.slice(2 * pinned, 2 * pinned + 2);
    if (pinned >= 0) tags.unshift({ text: titles[pinned], kind: "pinned", points });
    showTags(tags, stage);
    const other =
      pointer && pointed < 0
        ? player.show.point?.(stage, player.position, pointer, this.options)
        : undefined;
    showTip(pointed >= 0 && pointed !== pinned ? titles[pointed] : other, pointer, stage.viewport);
  }
}
