// The search box. A passage is found if it has every word of the query. The index is loaded at the first search.
{
  const MOST_SHOWN = 30, LETTERS_BEFORE = 50, LETTERS_AFTER = 110;
  const indexAddress = new URL("search-index.js", document.currentScript.src);
  const form = document.querySelector("form[role=search]");
  const [input, panel, status, list] = ["input", ".found", "[role=status]", "ol"].map(part => form.querySelector(part));
  const element = (tag, ...children) => {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  };

  let passages;
  const loadPassages = () => passages ??= new Promise((resolve, reject) => {
    document.head.append(Object.assign(element("script"), { src: indexAddress, onload: resolve, onerror: reject }));
  }).then(() => window.researchKitPages.flatMap(page => page.passages.map(passage =>
    ({ ...passage, page, heading: passage.heading.normalize("NFKC"), text: passage.text.normalize("NFKC") }))));

  // A typeset T_d has no underscore, and α₁ is typed as α1 or α_1. A word may be the start of a longer one.
  const pattern = words => {
    const letters = word => [...word.replaceAll("_", "")].map(letter => letter.replace(/[$()*+./?[\\\]^{|}]/, "\\$&"));
    return new RegExp(words.map(word => letters(word).join("_?")).join("[\\s-]+"), "giu");
  };
  const wordsOf = query =>
    query.normalize("NFKC").replace(/["“”]/g, " ").split(/\s+/).filter(word => /[^_]/.test(word));
  const matchesIn = (text, wanted) => [...text.matchAll(wanted)];
  const startsAWord = match => !/[\p{L}\d]/u.test(match.input[match.index - 1] ?? "");
  const endsAWord = match => !/[\p{L}\d]/u.test(match.input[match.index + match[0].length] ?? "");

  // A cell only stands under its heading.
  const ownsHeading = passage => !/^(cell|figure)-\d/.test(passage.id);

  // From most telling to least: a heading that is the query, a heading that has it, prose that has it, and code.
  const rank = (passage, phrase) => {
    const whole = text => matchesIn(text, phrase).filter(match => startsAWord(match) && endsAWord(match));
    const inHeading = ownsHeading(passage) ? whole(passage.heading) : [];
    const isDefinition = /^(term|symbol)-/.test(passage.id);
    return [
      inHeading.some(match => match[0] === passage.heading),
      inHeading.length > 0 && isDefinition,
      inHeading.length > 0,
      !passage.isCode,
      whole(passage.text).length,
      matchesIn(passage.text, phrase).length,
    ].map(Number);
  };
  const byRank = (a, b) => a.rank.map((value, i) => b.rank[i] - value).find(difference => difference) ?? 0;

  const snippet = (text, patterns) => {
    const match = patterns.map(wanted => matchesIn(text, wanted)[0]).find(found => found);
    if (!match) return [text.slice(0, LETTERS_AFTER), text.length > LETTERS_AFTER ? "…" : ""];
    const start = Math.max(0, match.index - LETTERS_BEFORE), end = match.index + match[0].length;
    return [start ? "…" : "", text.slice(start, match.index), element("mark", match[0]),
      text.slice(end, end + LETTERS_AFTER), text.length > end + LETTERS_AFTER ? "…" : ""];
  };

  const search = async () => {
    const query = input.value, words = wordsOf(query);
    panel.hidden = words.length === 0;
    const all = await loadPassages().catch(() => null);
    if (query !== input.value || words.length === 0) return;
    const phrase = pattern(words), each = words.map(word => pattern([word]));
    const searched = passage => ownsHeading(passage) ? `${passage.heading} ${passage.text}` : passage.text;
    const found = (all ?? []).filter(passage => each.every(word => searched(passage).search(word) >= 0))
      .map(passage => ({ passage, rank: rank(passage, phrase) })).sort(byRank);
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(({ passage: { page, id, heading, text } }) => {
      const place = heading && !page.title.endsWith(heading) ? `${page.title} › ${heading}` : page.title;
      const link = element("a", element("b", place), element("span", ...snippet(text, [phrase, ...each])));
      link.href = `${page.address}?find=${encodeURIComponent(query)}#${id}`;
      return element("li", link);
    }));
    const count = `${found.length || "No"} ${found.length === 1 ? "passage has" : "passages have"} all these words.`;
    status.textContent = all ? count : "This copy of the book lacks assets/search-index.js, so it cannot be searched.";
  };

  input.addEventListener("input", search);
  input.addEventListener("focus", search);
  form.addEventListener("submit", async event => {
    event.preventDefault();
    await search();
    list.querySelector("a")?.click();
  });
  form.addEventListener("keydown", event => {
    const stops = [input, ...list.querySelectorAll("a")], step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(document.activeElement) + step]?.focus();
    }
    if (event.key === "Escape") {
      input.focus();
      panel.hidden = true;
    }
  });
  addEventListener("click", event => panel.hidden ||= event.target !== input);
  addEventListener("focusin", event => panel.hidden ||= !form.contains(event.target));

  // A passage can be long, so the page that a result leads to marks the first words found in it, and shows them.
  const markFound = () => {
    const words = wordsOf(new URLSearchParams(location.search).get("find") ?? "");
    const target = document.querySelector(":target");
    if (words.length === 0 || !target) return;
    const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT), inPassage = [];
    texts.currentNode = target;
    for (let text; (text = texts.nextNode());) {
      if (text.parentElement.closest("h1, h2, h3") && !target.contains(text)) break;
      if (text.parentElement.offsetParent && !text.parentElement.closest("math, button")) inPassage.push(text);
    }
    for (const wanted of [pattern(words), ...words.map(word => pattern([word]))]) {
      const text = inPassage.find(one => one.data.search(wanted) >= 0);
      if (!text) continue;
      const [match] = matchesIn(text.data, wanted), range = new Range(), mark = element("mark");
      range.setStart(text, match.index);
      range.setEnd(text, match.index + match[0].length);
      range.surroundContents(mark);
      return mark.scrollIntoView({ block: "center" });
    }
  };
  addEventListener("load", markFound);
  addEventListener("hashchange", markFound);
}
