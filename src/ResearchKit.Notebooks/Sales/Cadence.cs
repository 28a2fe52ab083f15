namespace ResearchKit.Notebooks;

/// <summary>How far apart a table's rows are: a number of days, or of calendar months.</summary>
internal sealed record Cadence(double Days, bool IsMonthly = false)
{
    public const double DaysInMonth = TimeUnit.DaysInYear / 12.0;

    /// <summary>
    /// The share of the gaps that must fit. The rest may be slips; any fewer could be a slow seller's luck.
    /// </summary>
    private const double LeastShare = 0.85;

    /// <summary>
    /// The days by which a holiday may move a weekly date, and a short month or a weekend a monthly one.
    /// </summary>
    private const double WeeklySlack = 1, MonthlySlack = 3.5;

    public bool IsDaily => Days == 1;

    /// <summary>
    /// From the days between each date and the next. Gaps with no pattern are days, with some left out.
    /// </summary>
    public static Cadence Of(int[] gaps)
    {
        if (gaps.Length == 0)
            return new(1);

        bool Fits(double step, double slack) =>
            gaps.Count(gap => OffStep(gap, step) <= slack) >= LeastShare * gaps.Length;

        var usual = Commonest(gaps);
        var months = Math.Round(usual / DaysInMonth);
        var isWholeWeeks = usual % 7 == 0 && Fits(usual, 0);
        if (months > 0 && !isWholeWeeks && Fits(months * DaysInMonth, MonthlySlack))
            return new(months * DaysInMonth, IsMonthly: months == 1);
        var slack = usual >= 7 ? WeeklySlack : 0;
        return new(Fits(usual, slack) ? usual : 1);
    }

    /// <summary>The days in the period that has this date.</summary>
    public double LengthAt(DateOnly? date) =>
        IsMonthly && date is { } day ? DateTime.DaysInMonth(day.Year, day.Month) : Days;

    /// <summary>The dates that are due between two that follow each other.</summary>
    public IEnumerable<DateOnly> Between(DateOnly earlier, DateOnly later)
    {
        var steps = (int)Math.Round((later.DayNumber - earlier.DayNumber) / Days);
        DateOnly DueAt(int step) => IsMonthly ? earlier.AddMonths(step) : earlier.AddDays((int)(step * Days));
        return Enumerable.Range(1, Math.Max(0, steps - 1)).Select(DueAt);
    }

    public override string ToString() => this switch
    {
        { IsMonthly: true } => "a month",
        { Days: 1 } => "a day",
        { Days: 7 } => "a week",
        _ => FormattableString.Invariant($"{Days:0.#} days"),
    };

    /// <summary>Of gaps that are equally common, the shortest.</summary>
    private static int Commonest(int[] gaps)
    {
        var counts = gaps.CountBy(gap => gap).ToArray();
        var highest = counts.Max(count => count.Value);
        return counts.Where(count => count.Value == highest).Min(count => count.Key);
    }

    /// <summary>The days by which a gap misses the nearest whole number of steps, one or more.</summary>
    private static double OffStep(int gap, double step)
    {
        var wholeSteps = Math.Max(1, Math.Round(gap / step));
        return Math.Abs(gap - step * wholeSteps);
    }
}
