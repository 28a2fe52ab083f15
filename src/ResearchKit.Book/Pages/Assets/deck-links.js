// Links open in a new window, so that the lecture keeps its place. On paper, a link into the book would name the
// lecturer's own disk, so words stand in for it.
const slidersPath = new URL("explore.html", document.baseURI).pathname;
const isInBook = link => link.protocol === location.protocol && link.host === location.host;
const isToSliders = link => isInBook(link) && link.pathname === slidersPath;

// "#W=500&policy=equal&pin.W=400" is "W = 500, policy = equal, against W = 400".
function settingInWords(hash) {
  const pinPrefix = "pin.";
  const shown = [];
  const pinned = [];
  for (const [key, value] of new URLSearchParams(hash.slice(1))) {
    if (key.startsWith(pinPrefix)) pinned.push(`${key.slice(pinPrefix.length)}\u00a0=\u00a0${value}`);
    else shown.push(`${key}\u00a0=\u00a0${value}`);
  }
  const setting = shown.join(", ") || "as they open";
  return pinned.length ? `${setting}, against ${pinned.join(", ")}` : setting;
}

function addWordsForPaper(link) {
  const words = element("span", { className: "on-paper" });
  words.append(...link.cloneNode(true).childNodes);
  if (isToSliders(link) && link.hash)
    words.append(element("span", { className: "setting", textContent: ` (sliders: ${settingInWords(link.hash)})` }));
  link.classList.add("on-screen");
  link.after(words);
}

// The sliders' page reads "from", and leads back to the window that opened it.
function addWayBack(link, number) {
  const deckName = location.pathname.split("/").at(-1);
  const query = view === "audience" ? "" : `?${view}`;
  link.search = new URLSearchParams({ from: `${deckName}${query}#${number}` });
  link.rel = "opener";
}

slides.forEach((slide, i) => {
  for (const link of slide.querySelectorAll("a[href]")) {
    link.target = "_blank";
    if (isInBook(link)) addWordsForPaper(link);
    if (isToSliders(link)) addWayBack(link, i + 1);
  }
});
for (const link of document.querySelectorAll("#controls a[data-view]")) {
  link.href = `${deckAddress}?${link.dataset.view}`;
  link.target = "_blank";
}
