// A button on each listing that copies the whole of it, and a way into a cell that a link has named.
{
  const SHOWN_MILLISECONDS = 2000;

  // Where the clipboard is refused, as on a page that is served without https, the code is left selected.
  const copy = async code => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      return true;
    } catch {
      getSelection().selectAllChildren(code);
      return document.execCommand("copy");
    }
  };

  for (const listing of document.querySelectorAll(".csharp")) {
    const label = `Copy ${listing.id.replace("-", " ")}`.trim();
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: label });
    button.onclick = async () => {
      button.textContent = await copy(listing.querySelector("code")) ? "Copied" : "Press Ctrl+C";
      setTimeout(() => button.textContent = label, SHOWN_MILLISECONDS);
    };
    listing.prepend(button);
  }

  // Whoever follows a number has come for its code, so every fold round that opens.
  const reveal = () => {
    const target = document.querySelector(":target");
    if (!target) return;
    const code = target.closest(".cell")?.querySelector("details.says");
    if (code) code.open = true;
    for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    target.scrollIntoView();
  };
  addEventListener("hashchange", reveal);
  // On the way back to a page, the browser returns to where its reader was.
  if (performance.getEntriesByType("navigation")[0]?.type === "navigate") addEventListener("load", reveal);

  const menu = document.getElementById("rk-menu");
  menu.addEventListener("click", event => event.target.closest("a") && menu.togglePopover?.(false));
}
