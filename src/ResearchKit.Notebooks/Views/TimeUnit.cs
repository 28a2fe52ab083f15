namespace ResearchKit.Notebooks;

/// <summary>A unit in which a planner would say a time, given that the model's own unit is a year.</summary>
/// <param name="Name">Its name, in the singular.</param>
/// <param name="PerYear">How many of it a year has.</param>
internal sealed record TimeUnit(string Name, double PerYear)
{
    /// <summary>The year of the reports, the exercises and the sales tables. It has no leap day.</summary>
    public const int DaysInYear = 365;

    private const int Digits = 3;

    private static readonly TimeUnit Year = new("year", 1);

    private static readonly TimeUnit[] LongestFirst =
    [
        Year,
        new("day", DaysInYear),
        new("hour", DaysInYear * 24),
        new("minute", DaysInYear * 24 * 60),
    ];

    /// <summary>The longest unit of which the time is at least one.</summary>
    public static TimeUnit For(double years) =>
        LongestFirst.FirstOrDefault(unit => years * unit.PerYear >= 1, LongestFirst[^1]);

    public static bool IsShort(double years) => For(years) != Year;

    /// <summary>A time in years and, if it is short, in a smaller unit too: "0.0109 years (3.97 days)".</summary>
    public static string Say(double years) =>
        IsShort(years) ? $"{Year.Express(years)} ({For(years).Express(years)})" : Year.Express(years);

    private string Express(double years) => Rounded.Counted(Rounded.ToDigits(years * PerYear, Digits), Name);
}
