using System.Text.RegularExpressions;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Writes a group's numbered sheets, a page each, and their key in a file of its own.</summary>
internal static partial class QuizSheets
{
    /// <summary>The sheets, and then the key.</summary>
    public static string[] PathsOf(string group)
    {
        var stem = NotInName().Replace(group.ToLowerInvariant(), "-").Trim('-');
        return [$"{QuestionBank.Folder}/{stem}-sheets.html", $"{QuestionBank.Folder}/{stem}-key.html"];
    }

    public static IEnumerable<(string Path, string Text)> Of(string group, BankQuestion[] questions, string warning)
    {
        var title = Markup.Escape(group);
        var sheets = Enumerable.Range(0, QuestionBank.VariantsEach).ToArray();
        var key = $"<h1>{title}: the key</h1><p>Keep this from students. {warning}</p>" + KeyTable(questions, sheets)
            + string.Concat(sheets.Select(sheet => Solutions(questions, sheet)));
        string[] pages =
        [
            Page(title, string.Concat(sheets.Select(sheet => Sheet(title, questions, sheet)))),
            Page($"{title}: the key", key),
        ];
        return PathsOf(group).Zip(pages);
    }

    private static string Sheet(string title, BankQuestion[] questions, int sheet)
    {
        const string Blank = "<span class=\"blank\"></span>";
        var items = questions.Select(question => BankQuestion.Html(question.Variants[sheet].Text))
            .Select(text => $"<li><p>{text}</p><p class=\"answer\">Answer: {Blank}</p></li>\n");
        return $"<section><h1>{title}, sheet {sheet + 1}</h1><p>Name: {Blank}</p><p>{BankQuestion.Precision}</p>\n"
            + $"<ol>{string.Concat(items)}</ol></section>\n";
    }

    private static string KeyTable(BankQuestion[] questions, int[] sheets)
    {
        static string Cell(double answer)
        {
            var slack = Variant.Tolerance * Math.Abs(answer);
            var range = $"{Variant.Written(answer - slack)} to {Variant.Written(answer + slack)}";
            return $"<td><b>{Variant.Written(answer)}</b><br><small>{range}</small></td>";
        }

        string Row(int sheet) => $"<tr><th scope=\"row\">{sheet + 1}</th>"
            + $"{string.Concat(questions.Select(question => Cell(question.Variants[sheet].Answer)))}</tr>\n";

        var headings = questions.Select((question, index) => $"<th>{index + 1}. {Markup.Escape(question.Name)}</th>");
        var percent = 100 * Variant.Tolerance;
        return Invariant($"<p>Under each answer is the range that counts as right, {percent}% each way.</p>")
            + $"<table><thead><tr><th>Sheet</th>{string.Concat(headings)}</tr></thead>\n"
            + $"{string.Concat(sheets.Select(Row))}</table>\n";
    }

    private static string Solutions(BankQuestion[] questions, int sheet)
    {
        static string Item(Variant variant)
        {
            var mistakes = variant.Mistakes
                .Select(one => $"<br>{Variant.Written(one.Answer)}: {Markup.Html(one.Hint)}");
            return $"<li>{BankQuestion.Html(variant.Solution)}<small>{string.Concat(mistakes)}</small></li>";
        }

        return $"<details><summary>Sheet {sheet + 1}: solutions and likely mistakes</summary>"
            + $"<ol>{string.Concat(questions.Select(question => Item(question.Variants[sheet])))}</ol></details>\n";
    }

    private static string Page(string title, string body)
    {
        var template = Markup.Resource(typeof(QuizSheets).Assembly, "sheets.html");
        var parts = template.Split(["{{title}}", "{{body}}"], StringSplitOptions.None);
        return parts[0] + title + parts[1] + body + parts[2];
    }

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex NotInName();
}
