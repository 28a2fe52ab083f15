using System.Globalization;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// Tells a student whether a number is right, without holding the number: it has only a hash of it, rounded. An answer
/// within 0.2% is always right, and one more than 0.4% away never is. It is a guide to learning, and no lock for an
/// exam.
/// </summary>
/// <param name="name">Such as <c>4.2</c>.</param>
/// <param name="key">From <see cref="KeyFor"/>.</param>
public sealed class Exercise(string name, string key)
{
    /// <summary>Slips that any exercise invites, each with the factor that would undo it.</summary>
    private static readonly (double Factor, string Hint)[] Slips =
    [
        (-1, "Look at the sign."),
        (100, "Did you give a fraction where a percentage is asked for?"),
        (1 / 100.0, "Did you give a percentage where a fraction is asked for?"),
        (TimeUnit.DaysInYear, "Look at the unit of time: did you mix up years and days?"),
        (1.0 / TimeUnit.DaysInYear, "Look at the unit of time: did you mix up days and years?"),
    ];

    /// <summary>
    /// Released keys whose question the library now answers differently, each with the key of today's answer. A stored
    /// notebook accepts both. Exercise 17.1 asks for a simulation's result, which depends on how lots are rounded.
    /// </summary>
    private static readonly Dictionary<string, string> CorrectedKeys = new() { ["6768d88d39"] = "a1135d5b46" };

    /// <summary>The key of an exercise with this name and this answer.</summary>
    public static string KeyFor(string name, double answer) => AnswerKey.Of(name, answer);

    /// <summary>Whether the answer is right.</summary>
    public bool Accepts(double answer) =>
        AnswerKey.Fits(key, name, answer)
        || (CorrectedKeys.TryGetValue(key, out var corrected) && AnswerKey.Fits(corrected, name, answer));

    /// <summary>
    /// A word on the student's answer, or on there being none yet. It never fails a run. A known mistake gets its hint,
    /// from hints.json in the current folder. <c>researchkit grade</c> reads the answer back from this sentence.
    /// </summary>
    public Remark Try(double? answer)
    {
        if (answer is not { } given)
            return new($"Exercise {name} is not tried yet.");
        if (Accepts(given))
            return new($"✓ Exercise {name}: {Recorded(given)} is right.");

        var advice = HintFor(given) is { } hint ? $"Hint: {hint}" : "Give at least four digits, and try again.";
        return new($"✗ Exercise {name}: {Recorded(given)} is not it. {advice}");
    }

    /// <summary>For a solution: a check that its answer is the one that the key stands for.</summary>
    public CheckOutcome Solved(double answer)
    {
        var statement = Invariant($"The answer to exercise {name} is {answer:G6}");
        var rightKey = Accepts(answer) ? "" : $", whose key is {KeyFor(name, answer)}";
        return CheckOutcome.That(statement + rightKey, Accepts(answer)).ToShow();
    }

    /// <summary>
    /// For a solution: a check that the key rejects the answer to which a likely mistake leads.
    /// <c>researchkit refresh</c> gathers the hints from these checks, for <see cref="Try"/> to give.
    /// </summary>
    /// <param name="wrongAnswer">What a student who makes the mistake gets.</param>
    /// <param name="hint">A sentence that helps that student, and does not give the answer.</param>
    public CheckOutcome Mistake(double wrongAnswer, string hint)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(hint);
        if (!double.IsFinite(wrongAnswer))
            throw new ArgumentOutOfRangeException(nameof(wrongAnswer), wrongAnswer, "It must be a finite number.");

        var oneLine = hint.ReplaceLineEndings(" ").Trim();
        var statement = Invariant($"Exercise {name} rejects the likely mistake {wrongAnswer:G6}. Hint: {oneLine}");
        return CheckOutcome.That(statement, !Accepts(wrongAnswer)).ToShow();
    }

    /// <summary>The answer to six digits, or in full where that rounding could change its mark.</summary>
    private string Recorded(double answer)
    {
        var rounded = Invariant($"{answer:G6}");
        var readBack = double.Parse(rounded, CultureInfo.InvariantCulture);
        return KeyFor(name, readBack) == KeyFor(name, answer) ? rounded : Invariant($"{answer:R}");
    }

    private string? HintFor(double wrongAnswer)
    {
        var known = Hint.In(Hint.FileName).Where(hint => hint.IsFor(name, key, wrongAnswer)).ToArray();
        if (known.Length > 0)
            return string.Join(" Or: ", known.Select(hint => hint.Text).Distinct());
        return Slips.Where(slip => Accepts(slip.Factor * wrongAnswer)).Select(slip => slip.Hint).FirstOrDefault();
    }
}
