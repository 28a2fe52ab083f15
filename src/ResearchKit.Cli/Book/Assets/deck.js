// Shows one slide at a time, scaled to the window. The address holds the slide's number.
const slides = [...document.querySelectorAll("section")];
const current = () => Math.min(Math.max(parseInt(location.hash.slice(1)) || 1, 1), slides.length);
const show = () => slides.forEach((slide, i) => slide.classList.toggle("current", i + 1 === current()));
const go = number => { location.hash = Math.min(Math.max(number, 1), slides.length); show(); };
const fit = () => document.body.style.setProperty("--scale", Math.min(innerWidth / 1280, innerHeight / 720));

function forward() {
  const waiting = slides[current() - 1].querySelector(".fragment:not(.shown)");
  if (waiting) waiting.classList.add("shown");
  else go(current() + 1);
}

const back = () => go(current() - 1);
const keys = {
  ArrowRight: forward, ArrowDown: forward, PageDown: forward, " ": forward, ArrowLeft: back, ArrowUp: back, PageUp: back,
  Home: () => go(1), End: () => go(slides.length), n: () => document.body.classList.toggle("notes"),
};
addEventListener("keydown", event => {
  const action = keys[event.key === "N" ? "n" : event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
addEventListener("click", event => {
  if (event.pointerType === "touch" && !event.target.closest("a")) (event.clientX > innerWidth / 3 ? forward : back)();
});
addEventListener("hashchange", show);
addEventListener("resize", fit);
slides.forEach((slide, i) => slide.querySelector("header").dataset.number = `${i + 1} / ${slides.length}`);
fit();
show();
