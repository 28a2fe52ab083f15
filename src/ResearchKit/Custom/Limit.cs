namespace ResearchKit;

/// <summary>A limit of a <see cref="CustomModel"/>.</summary>
/// <param name="Name">What a result that breaks it reports.</param>
/// <param name="Excess">By how much a plan passes the limit, in any unit. At 0 or below, the plan keeps it.</param>
public sealed record Limit(string Name, Func<Result, double> Excess);
