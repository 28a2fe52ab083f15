// The page's address. After # it holds the shown setting and the pin, and before it the slide that led here.
const pinPrefix = "pin.";

// A position that the page lacks is reported, and taken as the start, or in a pin as the shown one.
function readAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const notices = [];
  const positionsUnder = (prefix, defaults) => controls.map(({ key, values, isSlider }, i) => {
    const value = asked.get(prefix + key);
    if (value === null) return null;
    const position = values.findIndex(known => known === value || (isSlider && value !== "" && +known === +value));
    if (position >= 0) return position;
    notices.push(`${prefix}${key} = ${value} is not among the positions (${values.join(", ")}), `
      + `so this is ${prefix}${key} = ${values[defaults[i]]}.`);
    return defaults[i];
  });
  const starts = controls.map(({ values, start }) => Math.max(0, values.indexOf(start)));
  const shown = positionsUnder("", starts).map((position, i) => position ?? starts[i]);
  const held = positionsUnder(pinPrefix, shown);
  const keys = controls.map(control => control.key);
  for (const name of asked.keys()) {
    if (!keys.some(key => name === key || name === pinPrefix + key))
      notices.push(`${name} in the address is not among the controls (${keys.join(", ")}).`);
  }
  return { shown, pin: held.some(position => position !== null) ? held : undefined, notices };
}

function writeAddress(shown, pin = []) {
  const pairs = (prefix, setting) => setting.flatMap((position, i) =>
    position === null ? [] : [[prefix + controls[i].key, controls[i].values[position]]]);
  location.replace("#" + new URLSearchParams([...pairs("", shown), ...pairs(pinPrefix, pin)]));
}

// A deck opens this page in a new window. While the deck's window lasts, the way back is to close this one, since a
// second copy of the deck would leave the speaker's notes behind.
function leadBackToSlide(link) {
  const from = new URLSearchParams(location.search).get("from");
  const number = from?.match(/^[\w-]+\.html(?:\?\w+)?#(\d+)$/)?.[1];
  if (!number) return;
  link.href = `slides/${from}`;
  link.textContent = `Back to slide ${number}`;
  link.onclick = event => {
    if (!window.opener || window.opener.closed) return;
    event.preventDefault();
    window.opener.location = link.href;
    window.close();
  };
}
