// Puts a Plotly chart in the place of each picture, once it is drawn. The book brings its own plotly.js, and a notebook
// viewer fetches it. Whatever goes wrong, the picture stays.
(() => {
  const url = "https://cdn.plot.ly/plotly-2.28.0.min.js";
  // plotly.js hands itself to any module loader that it sees, and VS Code's extension can add RequireJS at any moment.
  // So it is run where those names are undefined, which a script element cannot arrange.
  const load = async () => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(response.statusText);
    new Function("define", "module", "exports", await response.text())();
    return window.Plotly;
  };
  window.researchKitPlotly ??= window.Plotly ? Promise.resolve(window.Plotly) : load();
  // XPlot's types predate these options.
  const restyle = layout => {
    Object.assign(layout.legend, { orientation: "h", traceorder: "normal" });
    layout.hoverlabel = { namelength: -1 };
    layout.title = { text: layout.title, font: { size: 14 }, x: 0, xref: "paper" };
    for (const axis of [layout.xaxis, layout.yaxis])
      Object.assign(axis, { title: { text: axis.title, standoff: 6, font: { size: 12 } }, nticks: 8, showline: true,
        automargin: true, mirror: true, linecolor: "gray", zeroline: false, exponentformat: "e", minexponent: 4 });
  };
  const enliven = (plotly, chart) => {
    const { data, layout, asMade } = JSON.parse(chart.dataset.plot), picture = chart.querySelector("img");
    delete chart.dataset.plot;
    if (!asMade) restyle(layout);
    // Bars have a note at each corner.
    if (!asMade) data.filter(trace => trace.fill && trace.text).forEach(trace => trace.hoveron = "points");
    // A finger on a chart scrolls the page.
    if (matchMedia("(pointer: coarse)").matches) layout.dragmode = false;
    const plot = Object.assign(document.createElement("div"), { className: "rk-plot" });
    const tools = { displaylogo: false, modeBarButtons: [["zoom2d", "pan2d", "resetScale2d", "toImage"]] };
    // A chart that is folded away has no width yet.
    new ResizeObserver(() => requestAnimationFrame(async () => {
      if (!chart.clientWidth || chart.clientWidth === layout.width) return;
      layout.width = chart.clientWidth;
      try {
        await plotly.newPlot(chart.appendChild(plot), data, layout, tools);
        picture.style.display = plot.querySelector("svg") ? "none" : "";
      } catch {
        plot.remove();
        picture.style.display = "";
      }
    })).observe(chart);
  };
  window.researchKitPlotly.then(
    plotly => document.querySelectorAll(".rk-chart[data-plot]").forEach(chart => enliven(plotly, chart)),
    () => delete window.researchKitPlotly);
})();
