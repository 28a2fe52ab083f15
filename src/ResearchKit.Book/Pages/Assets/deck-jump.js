// Two ways to jump to a slide: its number and Enter, or the list of slides.
const slideList = byId("list");
const mostDigits = String(slides.length).length;
// Of a slide with no heading, the list shows this many letters. More tell slides apart, and make the list longer.
const mostOpeningLetters = 70;
let typedDigits = "";

function titleOf(slide) {
  const heading = slide.querySelector(".written > header h2, .body :is(h1, h2, h3)");
  if (heading) return heading.textContent;
  const opening = slide.querySelector(".body :is(p, li, figcaption)")?.textContent.trim();
  if (!opening) return slide.querySelector("header").textContent || "(no title)";
  return opening.length > mostOpeningLetters ? `${opening.slice(0, mostOpeningLetters)}…` : opening;
}

const listButtons = slides.map((slide, i) => {
  const button = element("button", { textContent: titleOf(slide), onclick: () => go(i + 1) });
  slideList.querySelector("ol").appendChild(element("li")).append(button);
  return button;
});

function openList() {
  listButtons.forEach((button, i) => button.setAttribute("aria-current", i + 1 === current));
  slideList.showModal();
  listButtons[current - 1].focus();
}

function setTyped(digits) {
  typedDigits = digits.slice(-mostDigits);
  byId("typed").textContent = digits && `Enter goes to slide ${withinDeck(Number(typedDigits))}`;
}

function takeTypedKey(event) {
  if (/^\d$/.test(event.key)) {
    slideList.close();
    setTyped(typedDigits + event.key);
  } else if (event.key === "Backspace") {
    setTyped(typedDigits.slice(0, -1));
  } else if (event.key === "Enter" && typedDigits) {
    event.preventDefault();
    go(Number(typedDigits));
    setTyped("");
  } else if (event.key !== "Shift") {
    // Shift is spared because some keyboards need it for their digits.
    setTyped("");
  }
}

keys.l = keys.L = byId("open-list").onclick = openList;
addEventListener("keydown", event => {
  if (!isOnSheets && !isShortcut(event)) takeTypedKey(event);
});
slideList.addEventListener("keydown", event => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  listButtons[listButtons.indexOf(document.activeElement) + step]?.focus();
});
