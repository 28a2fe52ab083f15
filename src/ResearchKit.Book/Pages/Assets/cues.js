// Says so wherever a table, a formula or a text is wider than its room, lest a cut number pass for a whole one.
{
  const cues = new Map();

  const update = box => {
    const hiddenWidth = box.scrollWidth - box.clientWidth;
    const scrolls = hiddenWidth > 1;
    box.classList.toggle("more-left", scrolls && box.scrollLeft > 1);
    box.classList.toggle("more-right", scrolls && box.scrollLeft < hiddenWidth - 1);
    if (scrolls === cues.has(box)) return;
    if (scrolls) {
      const cue = Object.assign(document.createElement("span"), { className: "cue", textContent: "scroll for more →" });
      cues.set(box, cue);
      box.before(cue);
      box.tabIndex = 0;
    } else {
      cues.get(box).remove();
      cues.delete(box);
      box.removeAttribute("tabindex");
    }
  };

  const SCROLLING = "main :is(.rk-scroll, .rk-diagram, .math.display, pre, .output, table:not(.rk-table))";
  const boxes = document.querySelectorAll(SCROLLING);
  // A cue changes the size of what holds it, so it is added after the sizes have been reported.
  const watcher = new ResizeObserver(all => requestAnimationFrame(() => all.forEach(one => update(one.target))));
  for (const box of boxes) {
    watcher.observe(box);
    box.addEventListener("scroll", () => update(box));
  }
  document.fonts.ready.then(() => boxes.forEach(update));
}
