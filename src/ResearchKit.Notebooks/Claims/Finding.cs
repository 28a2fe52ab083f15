namespace ResearchKit.Notebooks;

/// <summary>How a claim fared.</summary>
public enum Verdict
{
    /// <summary>Its test passes on every line or point.</summary>
    Holds,

    /// <summary>Its test passes on some.</summary>
    Partly,

    /// <summary>Its test passes on none.</summary>
    Fails,
}

/// <summary>A verdict with the numbers behind it.</summary>
/// <param name="Verdict">How the claim fared.</param>
/// <param name="Evidence">One or more sentences.</param>
public sealed record Finding(Verdict Verdict, string Evidence)
{
    /// <summary>Several findings as one, which holds only if all do and fails only if all do.</summary>
    public static Finding Together(params (string Name, Finding Finding)[] parts) => new(
        parts.Select(part => part.Finding.Verdict).Distinct().ToArray() is [var shared] ? shared : Verdict.Partly,
        string.Join(" ", parts.Select(part => $"{part.Name}: {part.Finding.Evidence}")));

    /// <summary>The same verdict, with another sentence of evidence.</summary>
    public Finding Note(FormattableString sentence) => this with { Evidence = $"{Evidence} {FormattableString.Invariant(sentence)}".TrimEnd() };

    internal static Finding Tally(IEnumerable<bool> outcomes, string test, string units)
    {
        bool[] all = [.. outcomes];
        var passed = all.Count(outcome => outcome);
        return new(passed == 0 ? Verdict.Fails : passed == all.Length ? Verdict.Holds : Verdict.Partly, $"{test} {passed} of {all.Length} {units}.");
    }
}
