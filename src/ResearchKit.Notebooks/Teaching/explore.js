// The controls and the pin. A setting is the index of each control's position. A pin is a setting too, but has null
// for each control that it does not hold, and there it follows the shown setting.
const $ = selector => document.querySelector(selector);
const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
let shownSetting;
let pin;

// In a notebook the page is in a frame, which has no address of its own and no book to go back to.
const standsAlone = self === top;
$("#back").hidden = !standsAlone;
leadBackToSlide($("#back"));

// Each control becomes a native input, which the keyboard can already work.
function addSlider({ key, label, values }, index) {
  const id = `slider-${index}`;
  const row = add($("form"), "div", { className: "slider" });
  add(row, "label", { htmlFor: id, textContent: label });
  const reading = add(row, "b");
  reading.setAttribute("aria-hidden", true);
  const input = add(row, "input", { id, type: "range", name: key, max: values.length - 1 });
  const set = position => {
    input.value = position;
    input.setAttribute("aria-valuetext", values[position]);
    reading.textContent = values[position];
  };
  return { get: () => +input.value, set };
}

function addChoice({ key, label, values }) {
  const group = add($("form"), "fieldset");
  add(group, "legend", { textContent: label });
  const buttons = values.map(value => {
    const option = add(group, "label");
    const button = add(option, "input", { type: "radio", name: key });
    option.append(value);
    return button;
  });
  return { get: () => buttons.findIndex(button => button.checked), set: position => buttons[position].checked = true };
}

function addRow(table, heading, classOfEachCell) {
  const row = add($(`${table} tbody`), "tr");
  add(row, "th", { textContent: heading, scope: "row" });
  return classOfEachCell.map(className => add(row, "td", { className }));
}

const planFacts = [
  { name: "cost", of: plan => plan.cost },
  { name: "sales", of: plan => plan.sales.toFixed(1) },
  { name: "shipments", of: plan => plan.m },
  { name: "transfers", of: plan => plan.n },
  { name: "transfer size", of: plan => plan.q.toFixed(1) },
  { name: "cycle (years)", of: plan => plan.cycle.toFixed(2) },
];
const inputs = controls.map((control, i) => control.isSlider ? addSlider(control, i) : addChoice(control));
const factRows = planFacts.map(({ name }) => addRow("#plans", name, ["", "pinned"]));
const costRows = kinds.map(kind => addRow("#costs", kind, ["", "", "pinned", "pinned"]));
const pinnedSetting = () => pin.map((position, i) => position ?? shownSetting[i]);
const pinnedApart = () => controls.filter((_, i) => pinnedSetting()[i] !== shownSetting[i]);

function planAt(setting) {
  const index = setting.reduce((sum, position, i) => sum * controls[i].values.length + position, 0);
  return { ...answers[positions[index]], capacity: capacities[index] };
}

const termsOf = plan => plan.cost ? `${sentences[plan.sizes]} ${sentences[plan.freight]}` : sentences[plan.sentence];

function showPlan(plan) {
  $("#cost").textContent = plan.cost ? `${plan.cost} a year` : "No plan";
  $("#sales").textContent = plan.cost ? `${plan.sales.toFixed(1)} units a year` : "";
  $("#profit").textContent = plan.profit ? `${plan.profit} a year` : "";
  $("#terms").textContent = termsOf(plan);
  $("#sentence").textContent = sentences[plan.sentence];
}

function showPinned(shown, pinned) {
  const apart = pinnedApart();
  const pinnedValue = control => control.values[pinnedSetting()[controls.indexOf(control)]];
  const setting = apart.map(control => `${control.label}: ${pinnedValue(control)}.`).join(" ");
  const held = controls.filter((_, i) => pin[i] !== null);
  const toMove = held.length === controls.length ? "a control" : held.map(({ label }) => `“${label}”`).join(" or ");
  $("#pinned-setting").textContent = `Pinned, in grey: ${setting || "this very setting."}`;
  $("#pinned-terms").textContent = termsOf(pinned);
  $("#scenarios").textContent = scenarioWarning(apart);
  $("#difference").textContent = apart.length ? comparison(shown, pinned) : `Now change ${toMove}, to compare.`;
}

function showTables(plans) {
  const fill = (cells, texts) => cells.forEach((cell, column) => cell.textContent = texts[column]);
  factRows.forEach((cells, row) => fill(cells, plans.map(plan => plan?.cost ? planFacts[row].of(plan) : "–")));
  costRows.forEach((cells, kind) => fill(cells, plans.flatMap(plan => plan?.costs?.[kind] ?? ["–", "–"])));
}

function show() {
  inputs.forEach((input, i) => input.set(shownSetting[i]));
  const shown = planAt(shownSetting);
  const pinned = pin && { ...planAt(pinnedSetting()), isPinned: true };
  document.body.classList.toggle("has-pin", Boolean(pinned));
  showPlan(shown);
  if (pinned) showPinned(shown, pinned);
  showTables([shown, pinned]);
  drawStock($("svg"), [pinned, shown].filter(plan => plan?.cost));
}

function showAddress() {
  const asked = readAddress();
  shownSetting = asked.shown;
  pin = asked.pin;
  $("#notice").textContent = asked.notices.join(" ");
  show();
}

function change(newSetting, newPin) {
  shownSetting = newSetting;
  pin = newPin;
  $("#notice").textContent = "";
  show();
  if (standsAlone) writeAddress(shownSetting, pin);
}

// A first move away from the pin that changes the policy starts a comparison of policies. That is fair only within
// one scenario, so the pin lets go of the scenario.
function pinAfterMoveTo(setting) {
  const movesPolicy = controls.some(({ isPolicy }, i) => isPolicy && setting[i] !== shownSetting[i]);
  if (!pin || !movesPolicy || pinnedApart().length > 0) return pin;
  return controls.map(({ isPolicy }, i) => isPolicy ? shownSetting[i] : null);
}

$("form").oninput = () => {
  const setting = inputs.map(input => input.get());
  change(setting, pinAfterMoveTo(setting));
};
$("#pin").onclick = () => change(shownSetting, shownSetting);
$("#unpin").onclick = () => change(shownSetting, undefined);
$("#more").onclick = () => $("footer").focus();
addEventListener("hashchange", showAddress);
showAddress();
new ResizeObserver(show).observe($("figure"));
