// The speaker's notes. The deck's own page is also their window (?speaker) and their sheets for printing (?notes).
// Pages opened from disk may not read one another, so the two windows keep in step by messages.
const byId = id => document.getElementById(id);
const deckAddress = location.href.split(/[?#]/)[0];
const notesOf = slide => slide.querySelector(":scope > aside").innerHTML;
let otherWindow = null;

const send = message => otherWindow?.postMessage({ deck: deckAddress, ...message }, "*");
const sendPlace = () => send({ slide: current, shown: fragments.map(part => part.classList.contains("shown")) });

function takePlace({ slide, shown }) {
  fragments.forEach((part, i) => part.classList.toggle("shown", shown[i]));
  show(slide);
}

function planOf(number) {
  const minutesOf = some => +some.reduce((sum, slide) => sum + Number(slide.dataset.minutes), 0).toFixed(2);
  return {
    from: minutesOf(slides.slice(0, number - 1)),
    to: minutesOf(slides.slice(0, number)),
    all: minutesOf(slides),
  };
}

function planInWords(number) {
  const { from, to, all } = planOf(number);
  return `Slide ${number} of ${slides.length}` + (all ? `, planned from minute ${from} to ${to} of ${all}.` : ".");
}

function paceInWords(minutes) {
  const { from, to, all } = planOf(current);
  if (!all) return "";
  if (minutes >= to + 1) return `${Math.floor(minutes - to)} min behind`;
  if (minutes <= from - 1) return `${Math.floor(from - minutes)} min ahead`;
  return "on time";
}

// The clock's start outlives a reload, unless the browser forbids storage.
function startClock({ isResuming }) {
  try {
    if (!isResuming || !sessionStorage.getItem(deckAddress)) sessionStorage.setItem(deckAddress, Date.now());
    return Number(sessionStorage.getItem(deckAddress));
  } catch {
    return Date.now();
  }
}

function runAudienceWindow() {
  document.body.classList.add("audience");
  const notice = byId("blocked");
  const link = notice.querySelector("a");
  link.target = "speaker";
  link.onclick = () => { notice.hidden = true; };

  keys.n = keys.N = () => {
    if (otherWindow && !otherWindow.closed) return otherWindow.focus();
    link.href = `${deckAddress}?speaker#${current}`;
    notice.hidden = Boolean(window.open(link.href, link.target, "popup,width=1200,height=720"));
  };
  addEventListener("slidechange", () => {
    notice.hidden = true;
    sendPlace();
  });
  addEventListener("message", ({ source, data }) => {
    if (source?.opener !== window || data?.deck !== deckAddress) return;
    const isNewToEither = source !== otherWindow || data.hasJustLoaded;
    otherWindow = source;
    if (data.slide) takePlace(data);
    else if (isNewToEither) sendPlace();
  });
}

function runSpeakerWindow() {
  document.body.classList.add("speaker");
  document.title = `Notes · ${document.title}`;
  byId("print").href = `${deckAddress}?notes`;
  otherWindow = window.opener;
  let start = startClock({ isResuming: true });

  function showClock() {
    const seconds = Math.floor((Date.now() - start) / 1000);
    byId("elapsed").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
    byId("pace").textContent = paceInWords(seconds / 60);
    byId("alone").hidden = Boolean(otherWindow) && !otherWindow.closed;
  }

  function showNotes() {
    byId("plan").textContent = planInWords(current);
    byId("notes").innerHTML = notesOf(slides[current - 1]) || "<p>This slide has no notes.</p>";
    byId("notes").scrollTop = 0;
    showClock();
  }

  byId("restart").onclick = ({ target }) => {
    start = startClock({ isResuming: false });
    target.blur();
    showClock();
  };
  addEventListener("slidechange", () => {
    sendPlace();
    showNotes();
  });
  addEventListener("message", ({ source, data }) => {
    if (source !== otherWindow || data?.deck !== deckAddress) return;
    takePlace(data);
    showNotes();
  });
  // A deck that is reloaded forgets this window, and finds it again by the next of these empty messages.
  setInterval(() => {
    send({});
    showClock();
  }, 500);
  send({ hasJustLoaded: true });
  showNotes();
}

function layOutHandout() {
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  document.body.classList.add("handout");
  document.head.append(element("style", { textContent: "@page { size: A4; margin: 15mm; }" }));
  slides.forEach((slide, i) => {
    const row = element("article");
    const miniature = element("div", { className: "miniature" });
    const notes = element("div", { innerHTML: `<p><b>${planInWords(i + 1)}</b></p>${notesOf(slide)}` });
    slide.replaceWith(row);
    miniature.append(slide);
    row.append(miniature, notes);
  });
}

if (isHandout) layOutHandout();
else if (new URLSearchParams(location.search).has("speaker")) runSpeakerWindow();
else runAudienceWindow();
