namespace ResearchKit.Notebooks;

/// <summary>Reads a ratio or a reading from a flag or a cell.</summary>
internal static class Choices
{
    public static ShipmentRatio Ratio(string text, Func<string, double> number) =>
        text.Trim().Equals("optimal", StringComparison.OrdinalIgnoreCase) ? ShipmentRatio.Optimal : number(text);

    public static Reading Reading(string text) =>
        Enum.GetNames<Reading>().Contains(text.Trim(), StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<Reading>(text, ignoreCase: true)
            : throw new InvalidInputException($"reading: \"{text}\" is not a reading. Give exact, corrected or printed.");
}
