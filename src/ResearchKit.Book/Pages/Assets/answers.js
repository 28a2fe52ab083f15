// Judges the number in an exercise's box as Exercise.Try does. AnswerKey.cs has the recipe of a key.
{
  const hashOf = async (rules, answer, bandsAway) => {
    const size = Math.abs(answer);
    const band = Math.round(Math.log(size) / rules.bandWidth) + bandsAway;
    const bandName = size < rules.smallestNonzero ? "0" : `${answer < 0 ? "True" : "False"} ${band}`;
    const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(`${rules.name} ${bandName}`));
    return Array.from(new Uint8Array(digest), byte => byte.toString(16).padStart(2, "0")).join("");
  };

  const fits = async (rules, keys, answer, bands = 1) => {
    const near = Array.from({ length: 2 * bands + 1 }, (_, i) => hashOf(rules, answer, i - bands));
    return (await Promise.all(near)).some(hash => keys.includes(hash.slice(0, rules.hexDigits)));
  };

  const adviceOn = async (rules, answer) => {
    const known = new Set();
    for (const hint of rules.hints) {
      if (await fits(rules, [hint.mistake], answer)) known.add(hint.text);
    }
    if (known.size > 0) return `Hint: ${[...known].join(" Or: ")}`;
    for (const slip of rules.slips) {
      if (await fits(rules, rules.keys, slip.factor * answer)) return `Hint: ${slip.text}`;
    }
    return await fits(rules, rules.keys, answer, rules.closeBands) ? rules.close : rules.far;
  };

  // 1,541 may have a decimal comma or a mark for thousands, so it has two readings. The reply says which it took.
  const readingsOf = typed => {
    const text = typed.replace(/\s|%\s*$/g, "").replace("−", "-");
    const forms = [text.replace(",", ".")];
    if (/^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) forms.push(text.replaceAll(",", ""));
    if (/^-?[1-9]\d{0,2}(\.\d{3})+,\d*$/.test(text)) forms.push(text.replaceAll(".", "").replace(",", "."));
    return forms.filter(form => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(form)).map(Number).filter(Number.isFinite);
  };

  const replyTo = async (rules, typed) => {
    if (!crypto.subtle) return "The browser checks answers only in a book that is opened from disk or over https.";
    const readings = readingsOf(typed);
    if (readings.length === 0) return "Type one number, such as 12.34, with no unit.";
    for (const answer of readings) {
      if (await fits(rules, rules.keys, answer)) return `✓ Exercise ${rules.name}: ${answer} is right.`;
    }
    return `✗ Exercise ${rules.name}: ${readings[0]} is not it. ${await adviceOn(rules, readings[0])}`;
  };

  for (const box of document.querySelectorAll(".answer-box")) {
    box.addEventListener("submit", async event => {
      event.preventDefault();
      const reply = await replyTo(JSON.parse(box.dataset.rules), box.elements.answer.value);
      const sentence = Object.assign(document.createElement("p"), { className: "rk-remark", textContent: reply });
      box.querySelector("[role=status]").replaceChildren(sentence);
    });
  }
}
