// A formula that was not typeset in advance is a reader's own. It shows as TeX, unless KaTeX can be fetched.
if (document.querySelector(".tex")) {
  document.head.append(Object.assign(document.createElement("script"), {
    src: "https://cdn.jsdelivr.net/npm/katex@0.19.1/dist/katex.min.js",
    integrity: "sha384-a1WQdjRj162i159OYq041X6I4K8NenkrI09LlPmiHg0YOb7CR+wJOraXwK9abpnE",
    crossOrigin: "anonymous",
    onload: () => document.querySelectorAll(".tex").forEach(formula => {
      const displayMode = formula.classList.contains("display");
      katex.render(formula.textContent, formula, { output: "mathml", displayMode, throwOnError: false, strict: false });
      formula.classList.remove("tex");
    }),
  }));
}
