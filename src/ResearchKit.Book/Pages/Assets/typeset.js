// For Node.js. Reads a JSON list of formulas, each between its dollar signs, and writes a JSON object with their
// MathML.
const katex = require(process.argv[1]);

// What KaTeX puts around the MathML, and a page does not need.
const wrapping = /<\/?span[^>]*>|<\/?semantics>|<annotation[^]*<\/annotation>| xmlns="[^"]*"/g;

function mathMl(formula) {
  const tex = formula.replace(/^\$+|\$+$/g, "");
  const options = { output: "mathml", displayMode: formula.startsWith("$$"), strict: false };
  return katex.renderToString(tex, options).replace(wrapping, "");
}

const formulas = JSON.parse(require("fs").readFileSync(0, "utf8"));
const typeset = Object.fromEntries(formulas.map(formula => [formula, mathMl(formula)]));
process.stdout.write(JSON.stringify(typeset));
