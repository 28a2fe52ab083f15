using System.Globalization;
using ResearchKit.Notebooks;

namespace ResearchKit.Book;

/// <summary>Marks the numbers that are saved in one notebook, and notes where its code tells another story.</summary>
internal sealed class NumberMarks(Notebook copy)
{
    /// <summary>A saved answer has six digits, so a typed one that is further off than this is another.</summary>
    private const double SavedPrecision = 1e-5;

    /// <summary>A note quotes no more of the student's code than this.</summary>
    private const int LongestQuote = 60;

    private readonly ILookup<string, Attempt> attempts = Attempt.In(copy).ToLookup(attempt => attempt.Exercise);
    private readonly ILookup<string, string> keys = Question.In(copy).ToLookup(one => one.Name, one => one.Key);

    private readonly ILookup<string, TypedCall> typed = ExerciseCode.CallsIn(copy)
        .Where(call => call.Method == ExerciseCall.Try && call.Argument != "null" && !call.Cell.HasTag(Tags.Solution))
        .ToLookup(call => call.Exercise);

    /// <summary>The exercises that the notebook sets or answers.</summary>
    public HashSet<string> Names => [.. attempts.Select(one => one.Key), .. keys.Select(one => one.Key)];

    /// <param name="name">The exercise.</param>
    /// <param name="key">The course's key for it, or null if the course has none.</param>
    public Mark Of(string name, string? key)
    {
        // The answer nearest the end counts, since a file does not reliably say which cell ran last.
        var answer = attempts[name].LastOrDefault(attempt => attempt.Answer is not null)?.Answer;
        var number = Parsed(answer);
        var result = (key, answer, number) switch
        {
            (null, _, _) or (_, not null, null) => Mark.Unreadable,
            (_, _, null) => Mark.NotTried,
            (_, _, { } value) => new Exercise(name, key).Accepts(value) ? Mark.Right : Mark.Wrong,
        };
        string?[] notes = [OnKey(name, key), OnAnswer(name, answer), OnUnrun(name)];
        return new(name, result, string.Join(' ', notes.OfType<string>())) { Number = IfFinite(number) };
    }

    private string? OnKey(string name, string? key)
    {
        const string Advice = "If you set it, name your course with --course.";
        if (key is null)
            return $"The course has no key for an exercise {name}. {Advice}";
        var isAnother = keys[name].Any(own => own != "" && own != key);
        return isAnother ? $"The notebook's key is not the course's, and the course's counts. {Advice}" : null;
    }

    private string? OnAnswer(string name, string? answer)
    {
        if (answer is null)
        {
            var isUnexplained = !attempts.Contains(name) && !typed.Contains(name);
            return isUnexplained ? "No answer is typed, and no result is saved." : null;
        }
        if (IfFinite(Parsed(answer)) is null)
            return $"The answer \"{answer}\" is not a finite number.";
        var different = attempts[name].Select(attempt => attempt.Answer).OfType<string>().Distinct().Count();
        return different > 1 ? $"It has {different} different answers, and the last one counts." : null;
    }

    /// <summary>An answer in the code of which the cell's outputs know nothing.</summary>
    private string? OnUnrun(string name)
    {
        if (typed[name].LastOrDefault() is not { } call)
            return null;
        var saved = attempts[name].Where(attempt => attempt.Cell == call.Cell && attempt.Answer is not null).ToArray();
        bool IsTyped(Attempt attempt) => call.Number is not { } number
            || Math.Abs(number - (Parsed(attempt.Answer) ?? double.NaN)) <= SavedPrecision * Math.Abs(number);
        if (saved.Any(IsTyped))
            return null;

        var quote = call.Argument.Length > LongestQuote ? call.Argument[..LongestQuote] + "…" : call.Argument;
        var hasFailed = call.Cell.Outputs.Any(output => output.Stream == Output.Error);
        var fate = hasFailed ? "but its cell failed" : "but never run, or not saved after it ran";
        return $"The answer {Markup.Printable(quote)} is typed in cell {call.Cell.Number}, {fate}.";
    }

    private static double? Parsed(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static double? IfFinite(double? number) => number is { } value && double.IsFinite(value) ? value : null;
}
