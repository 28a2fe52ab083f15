using System.Globalization;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// A question with one set of numbers. Its texts are plain, and a number with no format gets six digits.
/// </summary>
/// <param name="text">The question, which should name the answer's unit.</param>
/// <param name="answer">The right answer.</param>
public sealed class Variant(FormattableString text, double answer)
{
    /// <summary>An answer within this share of the right one is right.</summary>
    public const double Tolerance = 0.005;

    /// <summary>Two values are told apart if the gap between them is this many times their two tolerances.</summary>
    private const double Clearance = 2;

    /// <summary>The share by which a calculation by hand may differ from the answer, for rounding.</summary>
    private const double Agreement = 1e-6;

    private const int Digits = 6;

    private readonly List<(double Answer, string Hint)> mistakes = [];

    /// <summary>The question as the student reads it.</summary>
    public string Text { get; } = Written(text);

    /// <summary>The right answer.</summary>
    public double Answer => answer;

    /// <summary>The worked solution, or nothing.</summary>
    public string Solution { get; private set; } = "";

    /// <summary>The likely mistakes.</summary>
    public IReadOnlyList<(double Answer, string Hint)> Mistakes => mistakes;

    /// <summary>Why it cannot be set, if it cannot.</summary>
    internal string? Fault
    {
        get
        {
            if (answer == 0 || !double.IsFinite(answer))
                return Invariant($"its answer was {answer}");
            (double Answer, string Hint)[] values = [(answer, "the answer"), .. mistakes];
            var faults =
                from mistake in values.Index().Skip(1)
                from earlier in values[..mistake.Index]
                where !AreApart(mistake.Item.Answer, earlier.Answer)
                select $"the mistake \"{mistake.Item.Hint}\" was not finite, or too near \"{earlier.Hint}\"";
            return faults.FirstOrDefault();
        }
    }

    /// <summary>Adds the worked solution.</summary>
    /// <param name="steps">The arithmetic.</param>
    /// <param name="byHand">What that arithmetic gives, to be checked against an answer from the library.</param>
    public Variant Worked(FormattableString steps, double? byHand = null)
    {
        var agrees = Math.Abs((byHand ?? answer) - answer) <= Agreement * Math.Abs(answer);
        if (!agrees && double.IsFinite(answer))
            throw new InvalidInputException(Invariant($"The worked solution gives {byHand}, and not {answer}."));
        Solution = Written(steps);
        return this;
    }

    /// <summary>Adds a likely mistake, with a hint that does not give the answer.</summary>
    public Variant Mistake(double wrongAnswer, string hint)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(hint);
        mistakes.Add((wrongAnswer, hint));
        return this;
    }

    /// <summary>Six digits, with no exponent.</summary>
    internal static string Written(double number) => double
        .Parse(number.ToString($"G{Digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        .ToString("0.####################", CultureInfo.InvariantCulture);

    private static string Written(FormattableString text)
    {
        object? Shown(object? value) => value is double number ? new Number(number) : value;
        return string.Format(CultureInfo.InvariantCulture, text.Format, [.. text.GetArguments().Select(Shown)]).Trim();
    }

    private static bool AreApart(double one, double other) => double.IsFinite(one)
        && Math.Abs(one - other) > Clearance * Tolerance * (Math.Abs(one) + Math.Abs(other));

    private sealed class Number(double value) : IFormattable
    {
        public string ToString(string? format, IFormatProvider? formatProvider) =>
            format is null ? Written(value) : value.ToString(format, formatProvider);
    }
}
