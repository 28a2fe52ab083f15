// The charts wait on this promise. A page is shown first, with its charts as pictures, and fetches plotly.js only then,
// if it has any.
{
  const src = new URL("plotly-2.28.0.min.js", document.currentScript.src);
  window.researchKitPlotly = new Promise((resolve, reject) => addEventListener("load", () => {
    if (window.Plotly) return resolve(window.Plotly);
    if (!document.querySelector(".rk-chart")) return;
    const script = Object.assign(document.createElement("script"), { src, onerror: reject });
    script.onload = () => resolve(window.Plotly);
    setTimeout(() => document.head.append(script));
  }));
}
