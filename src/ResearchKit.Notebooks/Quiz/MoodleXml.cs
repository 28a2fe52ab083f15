using System.Xml.Linq;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// Writes numerical questions as Moodle's importer reads them (question/format/xml/format.php in its source). Each
/// question is a category of its variants, from which a quiz draws one.
/// </summary>
internal static class MoodleXml
{
    private const int FullMarks = 100;

    /// <summary>
    /// Moodle's own default: the share of the mark that each further try costs, where tries are allowed.
    /// </summary>
    private const string Penalty = "0.3333333";

    /// <summary>Moodle's code for an answer that is a number with no unit.</summary>
    private const int NoUnits = 3;

    public static string Of(IEnumerable<BankQuestion> questions)
    {
        var quiz = new XElement("quiz", questions.SelectMany(Elements));
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{quiz}\n".ReplaceLineEndings("\n");
    }

    private static IEnumerable<XElement> Elements(BankQuestion question)
    {
        // Moodle cleans a name of its tags. A slash parts the categories, and two stand for one in a name.
        static string Step(string name) => Name(name).Trim('/', ' ').Replace("/", "//", StringComparison.Ordinal);

        var path = $"$course$/top/ResearchKit/{Step(question.Group)}/{Step(question.Name)}";
        var category = new XElement("question", new XAttribute("type", "category"), Text("category", path));
        var variants = question.Variants
            .Select((variant, index) => Numerical(Invariant($"{Name(question.Name)} {index + 1:00}"), variant));
        return variants.Prepend(category);
    }

    private static XElement Numerical(string name, Variant variant) => new(
        "question",
        new XAttribute("type", "numerical"),
        Text("name", name),
        Html("questiontext", $"{variant.Text} {BankQuestion.Precision}"),
        Html("generalfeedback", $"{variant.Solution} The answer is {Variant.Written(variant.Answer)}.".Trim()),
        new XElement("defaultgrade", 1),
        new XElement("penalty", Penalty),
        Answer(variant.Answer, FullMarks, "That is right."),
        variant.Mistakes.Select(mistake => Answer(mistake.Answer, percent: 0, mistake.Hint)),
        new XElement("unitgradingtype", 0),
        new XElement("showunits", NoUnits));

    /// <summary>The tolerance is an amount, and not a share.</summary>
    private static XElement Answer(double value, int percent, string feedback) => new(
        "answer",
        new XAttribute("fraction", percent),
        new XElement("text", Variant.Written(value)),
        Html("feedback", feedback),
        new XElement("tolerance", Variant.Written(Variant.Tolerance * Math.Abs(value))));

    private static string Name(string name) => Markup.Escape(Markup.Printable(name));

    private static XElement Text(string element, string text) => new(element, new XElement("text", text));

    private static XElement Html(string element, string text) =>
        new(element, new XAttribute("format", "html"), new XElement("text", $"<p>{BankQuestion.Html(text)}</p>"));
}
