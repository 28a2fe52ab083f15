// Shows one slide at a time, scaled to the window. The address holds the slide's number.
// Each move is announced as a "slidechange" event, which speaker.js passes on to the other window.
const slideSize = { width: 1280, height: 720 };
const byId = id => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const stage = document.querySelector("main");
const slides = [...document.querySelectorAll("main > section")];
const fragments = [...document.querySelectorAll(".fragment")];
const withinDeck = number => Math.min(Math.max(number, 1), slides.length);
const numberInAddress = () => withinDeck(parseInt(location.hash.slice(1)) || 1);

// The deck's own page is also the speaker's window (?speaker) and the sheets for printing (?notes and ?handout).
const deckAddress = location.href.split(/[?#]/)[0];
const asked = new URLSearchParams(location.search);
const view = ["notes", "handout", "speaker"].find(name => asked.has(name)) ?? "audience";
const isOnSheets = view === "notes" || view === "handout";

let current = numberInAddress();
let isBlank = false;

function show(number) {
  current = withinDeck(number);
  if (current !== numberInAddress()) location.hash = current;
  slides.forEach((slide, i) => {
    slide.classList.toggle("current", i + 1 === current);
    slide.classList.toggle("next", i === current);
  });
  document.body.classList.toggle("blank", isBlank);
  byId("open-list").textContent = `☰ ${current} / ${slides.length}`;
}

// speaker.js stops its window while the deck that it follows is gone.
const isStopped = () => document.body.classList.contains("stopped");

function go(number, { blank = false } = {}) {
  if (isStopped()) return show(current);
  isBlank = blank;
  show(number);
  dispatchEvent(new Event("slidechange"));
}

// A step from a blank screen brings back the slide that it hid.
function forward() {
  if (isBlank || isStopped()) return go(current);
  const waiting = slides[current - 1].querySelector(".fragment:not(.shown)");
  waiting?.classList.add("shown");
  go(waiting ? current : current + 1);
}

const back = () => go(isBlank ? current : current - 1);
const toggleBlank = () => go(current, { blank: !isBlank });
const keys = {
  ArrowRight: forward, ArrowDown: forward, PageDown: forward, " ": forward,
  ArrowLeft: back, ArrowUp: back, PageUp: back,
  Home: () => go(1), End: () => go(slides.length),
  b: toggleBlank, B: toggleBlank, ".": toggleBlank,
};

const isShortcut = event => event.ctrlKey || event.metaKey || event.altKey;

// The stage clips the slide. A phone widens its window to hold whatever sticks out, so that is no measure.
function fit() {
  document.body.style.setProperty("--across", stage.clientWidth / slideSize.width);
  document.body.style.setProperty("--down", stage.clientHeight / slideSize.height);
}

// On the sheets for printing and in the list of slides, keys work as on any page.
addEventListener("keydown", event => {
  const action = keys[event.key];
  if (!action || isShortcut(event) || isOnSheets || byId("list").open) return;
  event.preventDefault();
  action();
});
stage.addEventListener("click", event => {
  if (event.pointerType !== "touch" || isOnSheets || event.target.closest("a")) return;
  if (event.clientX > stage.clientWidth / 3) forward();
  else back();
});
addEventListener("hashchange", () => {
  if (numberInAddress() !== current) go(numberInAddress());
});
addEventListener("resize", fit);

document.body.classList.add(`${view}-view`);
slides.forEach((slide, i) => slide.querySelector("header").dataset.number = `${i + 1} / ${slides.length}`);
fit();
show(current);
