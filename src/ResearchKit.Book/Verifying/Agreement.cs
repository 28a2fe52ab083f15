using System.Globalization;

namespace ResearchKit.Book;

/// <summary>When two numbers are the same result, given that maths libraries differ in the last place.</summary>
internal static class Agreement
{
    /// <summary>
    /// With exp, log and pow off in their last place, the sweeps move by up to 4e-10 of their size. A digit that is
    /// finer than this limit says nothing about the result.
    /// </summary>
    private const double RelativeNoise = 1e-9;

    /// <summary>
    /// What can be left of a difference that should be zero: that noise, on two values of 100 percent.
    /// </summary>
    private const double Negligible = 1e-7;

    /// <summary>The significant digits to which a chart rounds its data.</summary>
    private const int ChartDigits = 7;

    /// <summary>
    /// Cost is flat at its least, so noise moves the best plan far more than its cost: by up to 5e-7 of a plotted
    /// quantity. The room for that stops at a tenth of a cost's last digit.
    /// </summary>
    private const double PlanNoise = 1e-6, MostPlanNoise = 1e-3;

    /// <summary>
    /// The map of the series' error colours the logarithm of a tiny difference, which noise moves by up to 2e-5.
    /// This limit is far below a shade of colour, and below the last digit of a cost.
    /// </summary>
    private const double HeatMapNoise = 1e-4;

    /// <summary>
    /// Numbers that a reader sees must agree in every digit that means something, and counts exactly.
    /// </summary>
    public static bool InPrint(string saved, string now)
    {
        var before = Parse(saved);
        var after = Parse(now);
        if (IsWhole(saved) && IsWhole(now))
            return before == after;
        var size = Math.Max(Math.Abs(before), Math.Abs(after));
        return size < Negligible || Math.Abs(before - after) / size <= RelativeNoise;
    }

    /// <summary>
    /// A chart has thousands of points, and noise rounds the odd one the other way in its last digit.
    /// </summary>
    public static bool InChart(double saved, double now)
    {
        var size = Math.Min(Math.Abs(saved), Math.Abs(now));
        var lastDigit = Math.Pow(10, Math.Floor(Math.Log10(size)) + 1 - ChartDigits);
        var lessThanTwoSteps = 1.5 * lastDigit;
        var noise = Math.Clamp(PlanNoise * size, Negligible, MostPlanNoise);
        return Math.Abs(saved - now) <= Math.Max(lessThanTwoSteps, noise);
    }

    /// <summary>
    /// A value below 1 gets less room in proportion, so that a map of small values is still compared.
    /// </summary>
    public static bool InHeatMap(double saved, double now) =>
        InChart(saved, now) || Math.Abs(saved - now) <= HeatMapNoise * Math.Min(1, Math.Abs(saved));

    private static double Parse(string number) => double.Parse(number.Replace('−', '-'), CultureInfo.InvariantCulture);

    private static bool IsWhole(string number) => !number.AsSpan().ContainsAny(".eE");
}
