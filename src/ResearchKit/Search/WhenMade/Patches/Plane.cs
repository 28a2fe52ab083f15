namespace ResearchKit;

/// <summary>A place in a patch. X is for λ and Y for the length, and each runs from −1 to 1.</summary>
internal readonly record struct Place(double X, double Y);

/// <summary>A plane over a patch.</summary>
internal readonly record struct Plane(double Centre, double SlopeX, double SlopeY)
{
    /// <summary>The number of <see cref="Places"/>.</summary>
    public const int Samples = 9;

    /// <summary>
    /// A function is taken to fall below its plane by at most this many times as far as its samples stray from it.
    /// Along a line that is so for every convex or concave function [docs/method.md, (S4)].
    /// </summary>
    private const double Margin = 2.5;

    /// <summary>
    /// Where a function is sampled: the corners of the patch, the middles of its sides, and its centre.
    /// </summary>
    public static readonly Place[] Places =
    [
        new(-1, -1), new(-1, 0), new(-1, 1),
        new(0, -1), new(0, 0), new(0, 1),
        new(1, -1), new(1, 0), new(1, 1),
    ];

    /// <summary>
    /// A plane under a smooth function: that of least squares, lowered by how far the function may stray.
    /// </summary>
    public static Plane Under(ReadOnlySpan<double> samples)
    {
        var left = (samples[0] + samples[1] + samples[2]) / 3;
        var middle = (samples[3] + samples[4] + samples[5]) / 3;
        var right = (samples[6] + samples[7] + samples[8]) / 3;
        var bottom = (samples[0] + samples[3] + samples[6]) / 3;
        var top = (samples[2] + samples[5] + samples[8]) / 3;
        var fitted = new Plane((left + middle + right) / 3, SlopeX: (right - left) / 2, SlopeY: (top - bottom) / 2);

        var stray = 0.0;
        for (var sample = 0; sample < Samples; sample++)
            stray = double.MaxNative(Math.Abs(samples[sample] - fitted.At(Places[sample])), stray);
        return fitted with { Centre = fitted.Centre - Margin * stray };
    }

    public double At(Place place) => Centre + SlopeX * place.X + SlopeY * place.Y;
}
