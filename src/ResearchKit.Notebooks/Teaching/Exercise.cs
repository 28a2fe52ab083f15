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
    /// <summary>The key of an exercise with this name and this answer.</summary>
    public static string KeyFor(string name, double answer) => AnswerKey.Of(name, answer);

    /// <summary>Whether the answer is right.</summary>
    public bool Accepts(double answer) => AnswerKey.Fits(key, name, answer);

    /// <summary>
    /// A word on the student's answer, or on there being none yet. The cell shows it once, with or without a semicolon,
    /// and <c>researchkit grade</c> reads the answer from that output. It never fails a run. A known mistake gets its
    /// hint, from hints.json in the current folder.
    /// </summary>
    public Remark Try(double? answer)
    {
        Remark Reply(string? written, FormattableString sentence) =>
            Replies.Due(new Remark(sentence) { Record = new(ExerciseCall.Try, name, key, written) });

        if (answer is not { } given)
            return Reply(null, $"Exercise {name} is not tried yet.");
        var written = Recorded(given);
        if (Accepts(given))
            return Reply(written, $"✓ Exercise {name}: {written} is right.");
        return Reply(written, $"✗ Exercise {name}: {written} is not it. {WrongAnswers.AdviceOn(given, name, key)}");
    }

    /// <summary>For a solution: a check that its answer is the one that the key stands for.</summary>
    public CheckOutcome Solved(double answer)
    {
        var statement = Invariant($"The answer to exercise {name} is {answer:G6}");
        var rightKey = Accepts(answer) ? "" : $", whose key is {KeyFor(name, answer)}";
        return Check(statement + rightKey, Accepts(answer), new(ExerciseCall.Solved, name, key, Recorded(answer)));
    }

    /// <summary>
    /// For a solution: a check that the key rejects the answer to which a likely mistake leads.
    /// <c>researchkit init</c> gathers the hints from these checks, for <see cref="Try"/> to give.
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
        var record = new ExerciseRecord(ExerciseCall.Mistake, name, key, Recorded(wrongAnswer), oneLine);
        return Check(statement, !Accepts(wrongAnswer), record);
    }

    private static CheckOutcome Check(string statement, bool holds, ExerciseRecord record) =>
        Replies.Due(new CheckOutcome(statement, holds, record).ToShow());

    /// <summary>The answer to six digits, or in full where that rounding could change its mark.</summary>
    private string Recorded(double answer)
    {
        var rounded = Invariant($"{answer:G6}");
        var readBack = double.Parse(rounded, CultureInfo.InvariantCulture);
        return KeyFor(name, readBack) == KeyFor(name, answer) ? rounded : Invariant($"{answer:R}");
    }
}
