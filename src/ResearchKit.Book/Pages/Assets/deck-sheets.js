// The sheets for printing: each slide small, with its notes beside it (?notes) or with none (?handout).
function layOutSheets(paper, besideSlide) {
  document.body.classList.add("sheets");
  document.head.append(element("style", { textContent: `@page { ${paper} }` }));
  slides.forEach((slide, i) => {
    const place = element("article");
    const miniature = element("div", { className: "miniature" });
    slide.replaceWith(place);
    miniature.append(slide);
    place.append(miniature, ...besideSlide(slide, i + 1));
  });
}

function notesBeside(slide, number) {
  return [element("div", { innerHTML: `<p><b>${planInWords(number)}</b></p>${notesOf(slide)}` })];
}

if (view === "notes") layOutSheets("size: A4; margin: 15mm;", notesBeside);
if (view === "handout") layOutSheets("size: A4 landscape; margin: 15mm 10mm;", () => []);
