namespace ResearchKit.Notebooks;

/// <summary>A verdict with the numbers behind it.</summary>
/// <param name="Verdict">How the claim fared.</param>
/// <param name="Evidence">One or more sentences.</param>
public sealed record Finding(Verdict Verdict, string Evidence)
{
    /// <summary>Several findings as one, which holds only if all do and fails only if all do.</summary>
    public static Finding Together(params (string Name, Finding Finding)[] parts)
    {
        Verdict[] verdicts = [.. parts.Select(part => part.Finding.Verdict).Distinct()];
        var evidence = string.Join(" ", parts.Select(part => $"{part.Name}: {part.Finding.Evidence}"));
        return new(verdicts.Length == 1 ? verdicts[0] : Verdict.Partly, evidence);
    }

    /// <summary>The same verdict, with another sentence of evidence.</summary>
    public Finding Note(FormattableString sentence) =>
        this with { Evidence = $"{Evidence} {FormattableString.Invariant(sentence)}".TrimEnd() };

    internal static Finding Tally(IEnumerable<bool> outcomes, string test, string units)
    {
        bool[] all = [.. outcomes];
        var passed = all.Count(outcome => outcome);
        var evidence = $"{test} {passed} of {all.Length} {units}.";
        if (passed == 0)
            return new(Verdict.Fails, evidence);
        return new(passed == all.Length ? Verdict.Holds : Verdict.Partly, evidence);
    }
}
