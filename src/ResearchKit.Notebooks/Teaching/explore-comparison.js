// Compares the shown plan with the pinned one by the rule of PlanComparison: by profit where there is a price, by cost
// where they sell about as much, and otherwise by the margin on a unit at which they tie.
function comparison(shown, pinned) {
  if (!shown.cost || !pinned.cost) return "One of the two settings has no plan, so there is nothing to compare.";
  const extraCost = shown.cost - pinned.cost;
  const extraSales = shown.sales - pinned.sales;
  const sellAlike = Math.abs(extraSales) <= likeSales * pinned.sales;
  const amount = (change, decimals) => `${Math.abs(change).toFixed(decimals)} ${change > 0 ? "more" : "less"}`;
  const share = (change, whole) => `(${(100 * Math.abs(change) / whole).toFixed(1)}%)`;

  const onCost = extraCost === 0 ? "the same" : `${amount(extraCost, 2)} ${share(extraCost, pinned.cost)}`;
  const onSales = sellAlike ? "about as much" : `${amount(extraSales, 1)} ${share(extraSales, pinned.sales)}`;
  const facts = `The shown plan costs ${onCost} and sells ${onSales}.`;
  if (shown.profit && pinned.profit) {
    const extraProfit = shown.profit - pinned.profit;
    return `${facts} Its profit is ${extraProfit === 0 ? "the same" : amount(extraProfit, 2)}.`;
  }
  if (sellAlike) return facts;

  const tie = extraCost / extraSales;
  const sellsMore = extraSales > 0;
  if (tie <= 0) return `${facts} It is the ${sellsMore ? "better" : "worse"} plan at any positive margin.`;
  const side = sellsMore ? "above" : "below";
  return `${facts} They tie at a margin of ${tie.toFixed(2)} a unit; ${side} that, the shown plan is the better.`;
}

// Takes the controls in which the shown setting and the pinned one differ.
function scenarioWarning(apart) {
  if (apart.every(control => control.isPolicy)) return "";
  return apart.some(control => control.isPolicy)
    ? "Two different scenarios, so this does not rank the policies."
    : "These are two different scenarios.";
}
