"""Every slider changes its explorer's picture, and every scenario leaves a picture."""

# In one call for each explorer, as a round trip for each slider would take minutes.
FAULTS = """async (root) => {
  const faults = [], canvases = [...root.querySelectorAll("canvas")];
  const pixels = (canvas) => new Uint32Array(
    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  const picture = () => canvases.map(pixels);
  const differ = (one, other) =>
    one.some((panel, k) => panel.some((pixel, i) => pixel !== other[k][i]));
  const hasInk = (panel) => {
    const colours = new Set();
    return panel.some((pixel) => colours.add(pixel).size > 2);
  };
  const redrawn = (action) => new Promise((done, fail) => {
    const {draws} = root.dataset;
    const watcher = new MutationObserver(() => {
      if (root.dataset.draws === draws || root.dataset.state !== "ready") return;
      watcher.disconnect();
      done();
    });
    watcher.observe(root, {attributes: true});
    setTimeout(fail, 60e3, new Error(`No picture after ${action}`));
    action();
  });
  const move = (slider, value) => redrawn(() => {
    slider.value = value;
    for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, {bubbles: true}));
  });

  const sliders = root.querySelectorAll("input[type=range]");
  if (!sliders.length) faults.push("it has no slider");
  for (const slider of sliders) {
    const [start, atStart] = [slider.value, picture()];
    for (const end of [slider.min, slider.max].filter((each) => each !== start)) {
      await move(slider, end);
      const name = slider.ariaLabel ?? slider.labels[0].textContent;
      if (!differ(picture(), atStart)) faults.push(`«${name}» at ${end} changes nothing`);
    }
    await move(slider, start);
  }
  for (const preset of root.querySelectorAll("button.dinapop-preset")) {
    await redrawn(() => preset.click());
    if (!picture().every(hasInk)) faults.push(`«${preset.textContent}» leaves a panel blank`);
  }
  return faults;
}"""


def every_slider_and_preset_redraws(page):
    page.emulate_media(reduced_motion="reduce")  # or a lattice would change by itself
    explorers = page.locator(".dinapop-explorer").all()
    assert explorers
    faults = {number: each.evaluate(FAULTS) for number, each in enumerate(explorers, 1)}
    assert not any(faults.values()), faults
