// Shows one slide at a time, scaled to the window. The address holds the slide's number.
// Each move is announced as a "slidechange" event, which speaker.js passes on to the other window.
const slides = [...document.querySelectorAll("main > section")];
const fragments = [...document.querySelectorAll(".fragment")];
const withinDeck = number => Math.min(Math.max(number, 1), slides.length);
const numberInAddress = () => withinDeck(parseInt(location.hash.slice(1)) || 1);
let current = numberInAddress();

function show(number) {
  current = withinDeck(number);
  if (current !== numberInAddress()) location.hash = current;
  slides.forEach((slide, i) => {
    slide.classList.toggle("current", i + 1 === current);
    slide.classList.toggle("next", i === current);
  });
}

function go(number) {
  show(number);
  dispatchEvent(new Event("slidechange"));
}

function forward() {
  const waiting = slides[current - 1].querySelector(".fragment:not(.shown)");
  waiting?.classList.add("shown");
  go(waiting ? current : current + 1);
}

function fit() {
  document.body.style.setProperty("--across", innerWidth / 1280);
  document.body.style.setProperty("--down", innerHeight / 720);
}

const back = () => go(current - 1);
const keys = {
  ArrowRight: forward, ArrowDown: forward, PageDown: forward, " ": forward,
  ArrowLeft: back, ArrowUp: back, PageUp: back,
  Home: () => go(1), End: () => go(slides.length),
};

// On the sheets for printing, keys and touches scroll as on any page.
const isHandout = new URLSearchParams(location.search).has("notes");
addEventListener("keydown", event => {
  const action = keys[event.key];
  if (!action || isHandout || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
addEventListener("click", event => {
  if (event.pointerType !== "touch" || isHandout || event.target.closest("a, #speaker")) return;
  if (event.clientX > innerWidth / 3) forward();
  else back();
});
addEventListener("hashchange", () => {
  if (numberInAddress() !== current) go(numberInAddress());
});
addEventListener("resize", fit);

// A link opens in a new window, so that the lecture keeps its place.
document.querySelectorAll("main a[href]").forEach(link => link.target = "_blank");
slides.forEach((slide, i) => slide.querySelector("header").dataset.number = `${i + 1} / ${slides.length}`);
fit();
show(current);
