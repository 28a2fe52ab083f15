using MathNet.Numerics.RootFinding;

namespace ResearchKit;

/// <summary>A function of the run's length, as a struct that carries all that it depends on.</summary>
internal interface ISizeFunction
{
    double At(double length);
}

/// <summary>Two lengths, in either order, and a function's values there.</summary>
internal readonly record struct Bracket(double Start, double End, double AtStart, double AtEnd);

/// <summary>
/// Brent's method with no allocation. Math.NET takes a delegate, and a closure would allocate for
/// each root, so one delegate is kept and reads the arguments of the call under way from fields.
/// </summary>
internal sealed class SizeRootFinder<TFunction>
    where TFunction : struct, ISizeFunction
{
    private readonly double accuracy;
    private readonly int mostSteps;
    private readonly Func<double, double> atShare;
    private TFunction function;
    private Bracket bracket;

    /// <param name="accuracy">As a share of the bracket, since Math.NET's is absolute and L has any scale.</param>
    /// <param name="mostSteps">After this many, the best length so far is taken.</param>
    public SizeRootFinder(double accuracy, int mostSteps)
    {
        this.accuracy = accuracy;
        this.mostSteps = mostSteps;
        atShare = AtShare;
    }

    /// <summary>The length in the bracket at which the function is zero.</summary>
    public double Find(in TFunction function, in Bracket bracket)
    {
        this.function = function;
        this.bracket = bracket;
        Brent.TryFindRoot(atShare, 0, 1, accuracy, mostSteps, out var share);
        return LengthAt(share);
    }

    private double AtShare(double share) => share switch
    {
        0 => bracket.AtStart,
        1 => bracket.AtEnd,
        _ => function.At(LengthAt(share)),
    };

    private double LengthAt(double share) =>
        share == 1 ? bracket.End : bracket.Start + share * (bracket.End - bracket.Start);
}
