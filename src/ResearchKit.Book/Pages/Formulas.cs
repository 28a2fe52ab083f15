using System.Text.Json;

namespace ResearchKit.Book;

/// <summary>
/// Formulas as MathML, which a browser draws with no script. KaTeX makes it when the notebooks are refreshed, and it is
/// kept in formulas.json. A formula that is not there is left as TeX, for the page to typeset over the network.
/// </summary>
internal sealed class Formulas
{
    public const string FileName = "formulas.json";

    private const int MostMegabytes = 50;

    private readonly Dictionary<string, string> known = [];
    private readonly SortedSet<string> used = new(StringComparer.Ordinal);

    /// <summary>
    /// Those that lie with the notebooks, and those that came with the tool. The tool's are learnt last and so count,
    /// since a course's own file may be from an older release.
    /// </summary>
    public Formulas(Course course)
    {
        string[] folders = [course.Folder, Bundle.Folder];
        var paths = folders.Select(folder => Path.Combine(folder, FileName));
        foreach (var path in paths.Where(File.Exists))
        {
            try
            {
                Learn(SavedText.Read(path, MostMegabytes, "formulas"));
            }
            catch (JsonException error)
            {
                throw new InvalidInputException($"{path} cannot be read. Delete it, or restore it. {error.Message}");
            }
        }
    }

    public string Html(string tex, bool isDisplayed)
    {
        var fence = isDisplayed ? "$$" : "$";
        var key = fence + tex.Trim() + fence;
        used.Add(key);
        var kind = isDisplayed ? "math display" : "math";
        return known.TryGetValue(key, out var mathMl)
            ? $"<span class=\"{kind}\">{mathMl}</span>"
            : $"<span class=\"{kind} tex\">{Markup.Escape(tex.Trim())}</span>";
    }

    /// <summary>The text of formulas.json for the formulas met so far. A new one needs Node.js and KaTeX.</summary>
    public string Refreshed()
    {
        var missing = used.Except(known.Keys).ToArray();
        if (missing.Length > 0)
            Learn(Katex.Typeset(missing));
        var kept = used.ToDictionary(key => key, key => known[key]);
        return JsonSerializer.Serialize(kept, NotebookJson.Layout) + "\n";
    }

    private void Learn(string json)
    {
        foreach (var (key, mathMl) in JsonSerializer.Deserialize<Dictionary<string, string>>(json) ?? [])
        {
            known[key] = mathMl;
            // Markdown drops the indent of a formula's later lines, and a stored key may have it.
            var unindented = key.Split('\n').Select(line => line.TrimStart());
            known.TryAdd(string.Join('\n', unindented), mathMl);
        }
    }
}
