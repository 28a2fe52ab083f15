// For Node.js. Reads a JSON list of formulas, each between its dollar signs, and writes a JSON object with their MathML.
const katex = require(process.argv[1]);
const mathMl = formula => katex
  .renderToString(formula.replace(/^\$+|\$+$/g, ""), { output: "mathml", displayMode: formula.startsWith("$$"), strict: false })
  .replace(/<\/?span[^>]*>|<\/?semantics>|<annotation[^]*<\/annotation>| xmlns="[^"]*"/g, "");
const formulas = JSON.parse(require("fs").readFileSync(0, "utf8"));
process.stdout.write(JSON.stringify(Object.fromEntries(formulas.map(formula => [formula, mathMl(formula)]))));
