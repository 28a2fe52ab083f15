using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A question of a <see cref="QuestionBank"/>, with its variants. A cell shows the first.</summary>
public sealed class BankQuestion : IExhibit
{
    /// <summary>What every variant's text ends with.</summary>
    internal const string Precision = "Give at least four significant digits.";

    /// <summary>Draws for one variant, before the question is given up. More would only delay the message.</summary>
    private const int MostTries = 1000;

    private readonly List<Variant> variants = [];

    internal BankQuestion(long seed, string group, string name, Func<Draws, Variant> make)
    {
        Group = group;
        Name = name;
        Make = make;
        while (variants.Count < QuestionBank.VariantsEach)
            variants.Add(Next(seed));
    }

    /// <summary>The lecture or exam that it belongs to.</summary>
    public string Group { get; }

    /// <summary>Its name, which students may see.</summary>
    public string Name { get; }

    /// <summary>The first is on sheet 1, and so on.</summary>
    public IReadOnlyList<Variant> Variants => variants;

    internal Func<Draws, Variant> Make { get; }

    /// <inheritdoc/>
    public string ToHtml()
    {
        var first = variants[0];
        var mistakes = first.Mistakes.Select(one => $"<li>{Variant.Written(one.Answer)}: {Markup.Html(one.Hint)}</li>");
        var least = Variant.Written(variants.Min(variant => variant.Answer));
        var most = Variant.Written(variants.Max(variant => variant.Answer));
        return $"<p><b>{Markup.Escape(Name)}, variant 1.</b> {Html(first.Text)}</p>"
            + $"<p><b>Answer: {Variant.Written(first.Answer)}.</b> {Html(first.Solution)}</p>"
            + $"<ul>{string.Concat(mistakes)}</ul>"
            + $"<p>The answers of the {variants.Count} variants run from {least} to {most}.</p>";
    }

    /// <summary>A variant's text, which stays text. An empty line in it starts a new line.</summary>
    internal static string Html(string text) => Markup.Html(
        string.Join("\n", text.ReplaceLineEndings("\n").Split("\n\n").Select(Markup.Printable)))
        .Replace("\n", "<br>", StringComparison.Ordinal);

    private Variant Next(long seed)
    {
        var reason = "";
        for (var attempt = 0; attempt < MostTries; attempt++)
        {
            try
            {
                var variant = Make(new(Invariant($"{seed}\n{Group}\n{Name}\n{variants.Count}\n{attempt}")));
                var isRepeat = variants.Exists(earlier => earlier.Text == variant.Text);
                if ((isRepeat ? "its text was that of an earlier variant" : variant.Fault) is not { } fault)
                    return variant;
                reason = fault;
            }
            catch (Draws.RefusedException)
            {
                reason = "Require refused its numbers";
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException($"Question \"{Name}\", variant {variants.Count + 1}: {error.Message}");
            }
        }
        throw new InvalidInputException(
            $"Question \"{Name}\": {MostTries} draws gave no variant {variants.Count + 1}. In the last, {reason}. "
            + "Widen its ranges, or mend that line.");
    }
}
