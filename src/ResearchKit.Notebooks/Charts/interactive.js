// Swaps each chart's SVG for a Plotly chart. The book brings its own plotly.js; a notebook viewer fetches it, and
// keeps the SVG when it cannot.
(() => {
  const url = "https://cdn.plot.ly/plotly-2.28.0.min.js";
  window.researchKitPlotly ??= new Promise(loaded => {
    if (window.Plotly) return loaded(window.Plotly);
    if (window.define?.amd) return window.require([url], module => loaded(module ?? window.Plotly), () => {});
    document.head.append(Object.assign(document.createElement("script"), { src: url, onload: () => loaded(window.Plotly) }));
  });
  window.researchKitPlotly.then(plotly => document.querySelectorAll(".rk-chart[data-plot]").forEach(chart => {
    const { data, layout } = JSON.parse(chart.dataset.plot);
    delete chart.dataset.plot;
    // XPlot's types predate these options.
    layout.legend.orientation = "h";
    layout.hoverlabel = { namelength: -1 };
    for (const axis of [layout.xaxis, layout.yaxis])
      Object.assign(axis, { title: { text: axis.title, standoff: 6, font: { size: 12 } }, nticks: 8, showline: true,
        mirror: true, linecolor: "gray", zeroline: false, exponentformat: "e", minexponent: 4 });
    // A chart that is folded away has no width yet.
    new ResizeObserver(() => {
      if (!chart.clientWidth || chart.clientWidth === layout.width) return;
      layout.width = chart.clientWidth;
      if (!chart.data) chart.replaceChildren();
      plotly.newPlot(chart, data, layout, { displaylogo: false, modeBarButtons: [["zoom2d", "pan2d", "resetScale2d", "toImage"]] });
    }).observe(chart);
  }));
})();
