namespace ResearchKit;

/// <summary>
/// The input is valid but has no answer: no plan is feasible, none is best, or a given plan has no cost.
/// </summary>
/// <param name="message">Why not, and what would change that.</param>
public sealed class NoPlanException(string message) : Exception(message)
{
    /// <summary>Whether no plan is feasible, as against none being best.</summary>
    internal bool IsInfeasible => Message.StartsWith("No feasible plan", StringComparison.Ordinal);
}
