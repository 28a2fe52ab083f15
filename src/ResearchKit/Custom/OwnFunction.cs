using System.Globalization;
using static System.FormattableString;

namespace ResearchKit;

/// <summary>Calls a reader's function. A failure becomes a message that names the function and its arguments.</summary>
internal static class OwnFunction
{
    /// <summary>
    /// The earliest time but 0. It serves for 0 too where a rate is infinite there, as Weibull's can be.
    /// </summary>
    private const double JustAfterRefill = 1e-24;

    /// <summary>
    /// A rate of demand or of decay. The call is written with {0} for the stock and {1} for the time.
    /// </summary>
    public static double Rate(Func<double, double, double> law, double stock, double time, string call)
    {
        string Call() => string.Format(CultureInfo.InvariantCulture, call, stock, time);
        double rate;
        try
        {
            rate = law(stock, time > 0 ? Math.Max(time, JustAfterRefill) : 0);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw Threw(Call(), failure);
        }
        if (rate >= 0 && double.IsFinite(rate))
            return rate;
        if (rate == double.PositiveInfinity && time == 0)
            return Rate(law, stock, JustAfterRefill, call);
        throw new InvalidInputException(
            Invariant($"{Call()} returned {rate:G6}. It must return a finite rate of 0 or more."));
    }

    /// <summary>
    /// A cost or an excess. A search also tries plans that break the scenario's rules, whose stock can be negative. A
    /// function need have no value for those, and then counts as 0.
    /// </summary>
    public static double Of(Result result, Func<Result, double> function, string what, string? name = null)
    {
        string Call() => Invariant($"{what}{(name is null ? "" : $" \"{name}\"")}, given {result.Plan},");
        double amount;
        try
        {
            amount = function(result);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw Threw(Call(), failure);
        }
        if (double.IsFinite(amount))
            return amount;
        if (result.Violations.Count > 0)
            return 0;
        throw new InvalidInputException(Invariant($"{Call()} returned {amount}. It must return a finite number."));
    }

    private static InvalidInputException Threw(string call, Exception failure) =>
        new($"{call} threw {failure.GetType().Name}: {failure.Message}");
}
