using System.Globalization;

namespace ResearchKit;

/// <summary>
/// Makes a best q that no limit holds in place the same number on every system. The value is flat there, so the last
/// place of exp, log and pow decides where a search stops, from about the seventh digit of q on. Over a long simulation
/// that adds up to a unit, and the run takes another path [docs/method.md, "The same plan on every system"].
/// </summary>
internal static class FlatMinimum
{
    /// <summary>
    /// The value is sampled at q, and at q times and over this. A wider span is moved less by rounding error, and more
    /// by the ways in which the value is no parabola.
    /// </summary>
    private const double Span = 1.0003;

    /// <summary>A lowest point more than this share of the span away is not the one that the search found.</summary>
    private const double FarthestMove = 0.01;

    /// <summary>Eight digits. With more, rounding error would more often decide the last one.</summary>
    private const string KeptDigits = "G8";

    /// <summary>The share of the cost by which rounding error can make the settled plan seem worse.</summary>
    private const double ValueNoise = 1e-13;

    /// <summary>The plan with its q settled; or as it was found, if that lies on a limit or at a kink.</summary>
    /// <param name="winner">What a search found.</param>
    /// <param name="evaluate">The model that was searched.</param>
    public static Result Settle(Plan winner, Func<Plan, Result> evaluate)
    {
        Result WithSize(double size) => evaluate(winner with { TransferSize = size });

        var found = evaluate(winner);
        try
        {
            var size = winner.TransferSize;
            var move = Parabola.Lowest(WithSize(size / Span).Value, found.Value, WithSize(size * Span).Value);
            if (Math.Abs(move) is not <= FarthestMove)
                return found;

            var settled = WithSize(Rounded(size * Math.Pow(Span, move)));
            var isAsGood = settled.Value <= found.Value + ValueNoise * Math.Abs(found.AverageCost);
            return isAsGood && settled.Violations.Count == 0 ? settled : found;
        }
        catch (Exception refusal) when (refusal is NoPlanException or InvalidInputException)
        {
            // The plan lies on an edge: of what the vendor can make, or of where a reader's own laws are defined.
            return found;
        }
    }

    private static double Rounded(double size) =>
        double.Parse(size.ToString(KeptDigits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
