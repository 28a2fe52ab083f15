// The speaker's window. Pages opened from disk may not read one another, so it keeps in step with the deck by messages.
// It calls the deck at this interval, and the deck answers for as long as its tab shows it.
const millisecondsBetweenCalls = 500;
// Fewer would take a busy deck for one that has gone. More would leave the speaker paging alone for longer.
const mostUnansweredCalls = 3;
// A clock that is older was started for another sitting.
const longestLectureMilliseconds = 5 * 3600_000;
const notesOf = slide => slide.querySelector(":scope > aside").innerHTML;
let otherWindow = null;

const send = message => otherWindow?.postMessage({ deck: deckAddress, ...message }, "*");
const sendPlace = () => send({
  slide: current,
  shown: fragments.map(part => part.classList.contains("shown")),
  blank: isBlank,
});

function takePlace({ slide, shown, blank }) {
  fragments.forEach((part, i) => part.classList.toggle("shown", shown[i]));
  isBlank = blank;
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

// The clock's start outlives its window, unless the browser forbids storage.
function startClock({ isResuming }) {
  const now = Date.now();
  try {
    const earlierStart = Number(localStorage.getItem(deckAddress));
    if (isResuming && now - earlierStart < longestLectureMilliseconds) return earlierStart;
    localStorage.setItem(deckAddress, now);
    return now;
  } catch {
    return now;
  }
}

function runAudienceWindow() {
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
    // A deck that is reloaded forgets the speaker's window, and finds it again by its next call.
    const isNewToEither = source !== otherWindow || data.needsPlace;
    otherWindow = source;
    if (data.slide) takePlace(data);
    else if (isNewToEither) sendPlace();
    else send({});
  });
}

function runSpeakerWindow() {
  document.title = `Notes · ${document.title}`;
  otherWindow = window.opener;
  let start = startClock({ isResuming: true });
  let unansweredCalls = 0;

  function showClock() {
    const seconds = Math.floor((Date.now() - start) / 1000);
    byId("elapsed").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
    byId("pace").textContent = paceInWords(seconds / 60);
  }

  function showNotes() {
    byId("plan").textContent = planInWords(current);
    byId("notes").innerHTML = notesOf(slides[current - 1]) || "<p>This slide has no notes.</p>";
    byId("notes").scrollTop = 0;
    showClock();
  }

  // A window that never had a deck still moves, for rehearsing.
  function showWhetherFollowed() {
    const isFollowed = Boolean(otherWindow) && !otherWindow.closed && unansweredCalls <= mostUnansweredCalls;
    byId("alone").hidden = isFollowed;
    document.body.classList.toggle("stopped", Boolean(otherWindow) && !isFollowed);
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
    unansweredCalls = 0;
    showWhetherFollowed();
    if (!data.slide) return;
    takePlace(data);
    showNotes();
  });
  setInterval(() => {
    unansweredCalls++;
    showWhetherFollowed();
    send({ needsPlace: isStopped() });
    showClock();
  }, millisecondsBetweenCalls);
  send({ needsPlace: true });
  showWhetherFollowed();
  showNotes();
}

if (view === "speaker") runSpeakerWindow();
if (view === "audience") runAudienceWindow();
