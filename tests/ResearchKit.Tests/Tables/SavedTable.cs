using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SpreadCheetah;

namespace ResearchKit.Tests;

/// <summary>Writes scenarios as people and spreadsheets save them, with every habit drawn at random.</summary>
internal sealed partial class SavedTable(Draw draw, IReadOnlyList<(string Name, Scenario Scenario)> items)
{
    private readonly ScenarioField[] fields = [.. ScenarioField.All.OrderBy(_ => draw.Whole(0, 1000))];

    public byte[] AsText()
    {
        var delimiter = Pick(",", ";", "\t");
        var newline = Pick("\n", "\r\n", "\r");
        var comma = draw.Chance(0.5);
        var groups = Pick("", "mark", "\u00A0", "'");
        var quoteAll = draw.Chance(0.2);
        var padding = string.Concat(Enumerable.Repeat(delimiter, draw.Whole(0, 2)));
        string Quoted(string cell) => quoteAll || cell.Contains(delimiter) || cell.Any("\n\"".Contains)
            ? $"\"{cell.Replace("\"", "\"\"").Replace("\n", newline)}\""
            : cell;
        var lines = Rows((field, value) => Written(field, value, comma, groups))
            .Select(row => string.Join(delimiter, row.Select(cell => Quoted((string)cell ?? ""))) + padding);
        var delimiterLine = draw.Chance(0.2) ? $"sep={delimiter}{newline}" : "";
        var text = delimiterLine + string.Join(newline, lines) + Pick("", newline, newline + newline);
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        var encoding = Pick(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, windows);
        return [.. draw.Chance(0.5) ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }

    public async Task<byte[]> AsWorkbook()
    {
        using var bytes = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(bytes);
        if (draw.Chance(0.5))
        {
            await book.StartWorksheetAsync("Read me");
            await book.AddRowAsync([new DataCell("Name"), new DataCell("The autumn list")]);
        }
        await book.StartWorksheetAsync("Items");
        object Value(ScenarioField field, double value) =>
            draw.Chance(0.2) ? Written(field, value, comma: false, groups: "") : value;
        Cell CellOf(object cell)
        {
            if (cell is not double number)
                return new Cell((string)cell);
            return draw.Chance(0.3) ? new Cell(new Formula("1+1"), number) : new Cell(number);
        }
        foreach (var row in Rows(Value))
            await book.AddRowAsync(row.Select(CellOf).ToArray());
        await book.FinishAsync();
        return bytes.ToArray();
    }

    private IEnumerable<object[]> Rows(Func<ScenarioField, double, object> cell)
    {
        if (draw.Chance(0.4))
            yield return ["Stock plan, autumn; price list"];
        if (draw.Chance(0.4))
            yield return [];
        var gap = Pick("", " ", "_");
        string Title(string name)
        {
            var spaced = Capital().Replace(name, gap + "$0");
            return draw.Chance(0.3) ? spaced.ToUpperInvariant() : spaced;
        }
        yield return [.. fields.Select(field => Title(field.Name)), Title("name"), "supplier"];
        foreach (var (name, scenario) in items)
        {
            var cells = fields.Select(f =>
                f.Get(scenario) is { } value && (f.IsRequired || value != 0) ? cell(f, value) : null);
            yield return [.. cells, name, "1,5 km"];
            if (draw.Chance(0.2))
                yield return [null, null];
        }
    }

    private string Written(ScenarioField field, double value, bool comma, string groups)
    {
        var otherMark = comma ? "." : ",";
        var format = new NumberFormatInfo
        {
            NumberDecimalSeparator = comma ? "," : ".",
            NumberGroupSeparator = groups == "mark" ? otherMark : groups,
        };
        string Plain(decimal number) => number.ToString("#,0.############", format);
        if (field.Name.EndsWith("Decay", StringComparison.Ordinal) && draw.Chance(0.5))
            return Plain((decimal)value * 100) + Pick("%", " %");
        if (field.Name.EndsWith("Cost", StringComparison.Ordinal))
            return string.Format(format, Pick("{0}", "${0}", "{0} €", "£ {0}", "{0} EUR"), Plain((decimal)value));
        return Plain((decimal)value);
    }

    private T Pick<T>(params T[] choices) => choices[draw.Whole(0, choices.Length - 1)];

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital();
}
