namespace ResearchKit.Notebooks;

/// <summary>Reads the words that a flag or a cell may hold.</summary>
internal static class Choices
{
    private const string Optimal = "optimal";

    private static readonly string[] ForNone = ["none", "unlimited"];

    /// <summary>Every such word. "when*" covers the policies that start so, however they are spelled.</summary>
    public static IReadOnlyList<string> Words { get; } =
        [.. ForNone, Optimal, .. Enum.GetNames<Reading>(), nameof(ResearchKit.Dispatch.Best), "when*"];

    /// <summary>Whether the text takes a field away, as for a capacity with no limit.</summary>
    public static bool IsNone(string text) => ForNone.Contains(text, StringComparer.OrdinalIgnoreCase);

    public static ShipmentRatio Ratio(string text, Func<string, double> number) =>
        text.Trim().Equals(Optimal, StringComparison.OrdinalIgnoreCase) ? ShipmentRatio.Optimal : number(text);

    /// <summary>Null if the text names no policy.</summary>
    public static Dispatch? FindDispatch(string text) =>
        Find<Dispatch>(FieldNames.Key(text)) is { } policy and not ResearchKit.Dispatch.Scheduled ? policy : null;

    /// <summary>Whether the text names a policy, or nearly does.</summary>
    public static bool LooksLikeDispatch(string text) =>
        text.Contains("when", StringComparison.OrdinalIgnoreCase)
        || FieldNames.Nearest(text, ["best", "made", "needed"]) is not null;

    public static Dispatch Dispatch(string text) =>
        FindDispatch(text) ?? throw new InvalidInputException(
            $"dispatch: \"{text}\" is not a policy. Give when-made, when-needed or best.");

    public static Reading Reading(string text) =>
        Find<Reading>(text) ?? throw new InvalidInputException(
            $"reading: \"{text}\" is not a reading. Give exact, corrected or printed.");

    /// <summary>
    /// The choice that the text names, in any case, or null. <c>Enum.Parse</c> would take a number or a list as well.
    /// </summary>
    public static T? Find<T>(string text) where T : struct, Enum
    {
        foreach (var choice in Enum.GetValues<T>())
        {
            if (text.Trim().Equals(choice.ToString(), StringComparison.OrdinalIgnoreCase))
                return choice;
        }
        return null;
    }
}
