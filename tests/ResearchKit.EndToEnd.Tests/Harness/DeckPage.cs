using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Web;

namespace ResearchKit.Tests;

/// <summary>A deck as it was written to disk, and what would keep a lecturer from using it as it is.</summary>
internal sealed class DeckPage(string path)
{
    private const string FindFaults = """
        () => {
          const smallestType = 24, mostRows = 8, rounding = 0.1;
          const all = (parent, selector) => [...parent.querySelectorAll(selector)];
          const typeSize = element => parseFloat(getComputedStyle(element).fontSize);
          const hasWords = element => element.getClientRects().length > 0
            && [...element.childNodes].some(node => node.nodeType === Node.TEXT_NODE && node.data.trim());
          const isTooWide = element => element.scrollWidth > element.clientWidth + 1;

          function smallestLabel(image) {
            const drawing = document.body.appendChild(document.createElement("div"));
            drawing.innerHTML = atob(image.src.split(",")[1]);
            const drawn = Math.min(...all(drawing, "text").map(typeSize));
            drawing.remove();
            return drawn * image.offsetWidth / image.naturalWidth;
          }

          return all(document, "main > section").flatMap((slide, i) => {
            const body = slide.querySelector(".body");
            const shown = all(slide, ":scope > :not(aside) *");
            const words = shown.filter(element => hasWords(element) && !element.closest("math, sub, sup"));
            const faults = {
              "no title": !slide.querySelector("header h2, .body h1")?.textContent.trim(),
              "no scenario": !/^Scenario:\s*\S/.test(slide.querySelector("footer").textContent),
              "no minutes": !(slide.dataset.minutes > 0),
              "overflows": body.scrollHeight > body.clientHeight + 1
                || [body, ...all(body, ".math.display, pre")].some(isTooWide),
              "unknown quote": /\{\{\w+\}\}/.test(slide.textContent),
              "empty excerpt": slide.querySelector(".missing"),
              "long table": all(body, "tbody").some(rows => rows.children.length > mostRows),
              "heading from the code": all(body, "th").some(heading => /^[a-z]{2,}[A-Z]/.test(heading.textContent)),
              "small text": words.some(element => typeSize(element) < smallestType - rounding),
              "small labels": all(body, ".fitted img").some(image => smallestLabel(image) < smallestType - rounding),
            };
            return Object.keys(faults).filter(name => faults[name]).map(name => `slide ${i + 1}: ${name}`);
          });
        }
        """;

    public string Html { get; } = File.ReadAllText(path);

    public string Address => new Uri(path).AbsoluteUri;

    public string Title => WebUtility.HtmlDecode(Regex.Match(Html, "<title>(.*)</title>").Groups[1].Value);

    /// <summary>The plan for each slide.</summary>
    public decimal[] Minutes => [.. Regex.Matches(Html, "data-minutes=\"([^\"]*)\"").Select(Number)];

    /// <summary>Each key and value that a link to the sliders gives, pinned or not, as in <c>W=450</c>.</summary>
    public IEnumerable<string> SliderSettings =>
        from link in Regex.Matches(Html, "href=\"explore\\.html#([^\"]+)\"")
        from setting in WebUtility.HtmlDecode(link.Groups[1].Value).Split('&')
        select Regex.Replace(HttpUtility.UrlDecode(setting), @"^pin\.", "");

    public async Task<OfflineBrowser> Open()
    {
        var browser = await OfflineBrowser.Open(path);
        await browser.Page.SetViewportAsync(new() { Width = 1280, Height = 720 });
        await browser.Get<object>("document.fonts.ready.then(() => null)");
        return browser;
    }

    /// <summary>A line for each thing that a slide lacks, or that the back row could not read.</summary>
    public static Task<string[]> Faults(OfflineBrowser browser) =>
        browser.Page.EvaluateFunctionAsync<string[]>(FindFaults);

    /// <summary>Where a guide differs from the deck. Its rows are <c>| minutes | first–last | … |</c>.</summary>
    public IEnumerable<string> DifferencesFrom(string guide)
    {
        var section = guide.ReplaceLineEndings("\n").Split("\n## ")
            .FirstOrDefault(part => part.StartsWith(Title + "\n", StringComparison.Ordinal));
        if (section is null)
            return [$"no heading \"{Title}\""];

        List<string> differences = [];
        List<int> covered = [];
        var minutes = Minutes;
        foreach (Match row in Regex.Matches(section, @"(?m)^\| *([\d.]+) *\| *(?<end>\d+)(?:[–-](?<end>\d+))? *\|"))
        {
            var ends = row.Groups["end"].Captures.Select(end => int.Parse(end.Value, CultureInfo.InvariantCulture));
            var slides = Enumerable.Range(ends.First(), ends.Last() - ends.First() + 1).ToArray();
            var planned = slides.Sum(slide => minutes.ElementAtOrDefault(slide - 1));
            if (planned != Number(row))
                differences.Add(FormattableString.Invariant($"{row.Value} should have {planned} minutes"));
            covered.AddRange(slides);
        }
        if (!covered.SequenceEqual(Enumerable.Range(1, minutes.Length)))
            differences.Add($"the rows do not cover slides 1 to {minutes.Length} in turn");
        return differences;
    }

    private static decimal Number(Match found) => decimal.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture);
}
