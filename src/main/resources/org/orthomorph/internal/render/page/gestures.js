// Mouse, pen and touch on the stage: drag, pinch, scroll, point and click.

const CLICK_PIXELS = 5;

/** @param {App} app */
function bindGestures(app) {
  const { canvas, viewport } = app.stage;
  /** @type {Map<number, [number, number]>} The pointers that are down. */
  const held = new Map();
  let travelled = 0;

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    held.set(event.pointerId, [event.offsetX, event.offsetY]);
    travelled = 0;
  });

  canvas.addEventListener("pointermove", (event) => {
    const [x, y] = [event.offsetX, event.offsetY];
    const before = held.get(event.pointerId);
    app.pointer = before ? undefined : [x, y];
    if (before) {
      const other = [...held.values()].find((it) => it !== before);
      const [right, down] = [x - before[0], y - before[1]];
      travelled += Math.hypot(right, down);
      viewport.pan(right / held.size, down / held.size);
      if (other) {
        const spread =
          Math.hypot(x - other[0], y - other[1]) /
          Math.max(1, Math.hypot(before[0] - other[0], before[1] - other[1]));
        viewport.zoomBy(spread, (x + other[0]) / 2, (y + other[1]) / 2);
      }
      held.set(event.pointerId, [x, y]);
    }
    app.redraw();
  });

  canvas.addEventListener("pointerup", (event) => {
    if (!held.delete(event.pointerId) || travelled >= CLICK_PIXELS) return;
    app.pointer = [event.offsetX, event.offsetY];
    app.pin(app.pointer);
  });
  canvas.addEventListener("pointercancel", (event) => held.delete(event.pointerId));
  canvas.addEventListener("pointerleave", (event) => {
    // A finger cannot hover, so it points at what it last tapped.
    if (event.pointerType !== "touch") app.pointer = undefined;
    app.redraw();
  });

  canvas.addEventListener("dblclick", (event) => {
    viewport.zoomBy(event.shiftKey ? 0.5 : 2, event.offsetX, event.offsetY);
    app.redraw();
  });

  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      // A touchpad's pinch comes as small turns of the wheel with Ctrl.
      const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 5 : 1);
      viewport.zoomBy(2 ** (-clamp(pixels, -200, 200) / 300), event.offsetX, event.offsetY);
      app.redraw();
    },
    { passive: false },
  );
}
