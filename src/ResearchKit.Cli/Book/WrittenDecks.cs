using System.Globalization;
using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>
/// Makes a deck from each lecture-N.md beside the notebooks. Its words are its own, and its results are
/// <see cref="Excerpts"/>.
/// </summary>
internal sealed partial class WrittenDecks(string folder, Prose prose, Excerpts excerpts)
{
    /// <summary>Far more than any lecture needs. It keeps a wrong file from being read whole into memory.</summary>
    private const int MostMegabytes = 10;

    /// <summary>A slide's body is 1200 pixels wide. Magnified twice, a chart's 12-pixel labels are 24.</summary>
    private static readonly PictureSize Charts = new(Width: 1200, Height: 400, Magnification: 2);

    public IEnumerable<Deck> All() =>
        from path in Directory.GetFiles(folder)
        let name = FileName().Match(Path.GetFileName(path))
        where name.Success
        select Read(path, int.Parse(name.Groups["number"].Value, CultureInfo.InvariantCulture));

    private Deck Read(string path, int number)
    {
        using var file = InputFile.Decode(InputFile.Read(path, MostMegabytes, "a lecture"));
        List<Slide> slides = [];
        foreach (var source in SlideSource.Split(file.ReadToEnd()))
        {
            try
            {
                slides.Add(SlideOf(source));
            }
            catch (InvalidInputException error)
            {
                var place = $"{Path.GetFileName(path)}, slide {slides.Count + 1} (\"{source.Heading.Trim('#', ' ')}\")";
                throw new InvalidInputException($"{place}: {error.Message}");
            }
        }
        if (slides is [])
            slides.Add(new(Header: "", $"<h1>Lecture {number}</h1>") { IsWritten = true });
        var title = Heading.TitleOf(slides[0].Body)?.Text ?? $"Lecture {number}";
        return new(number, title, slides);
    }

    private Slide SlideOf(SlideSource source)
    {
        var isTitleSlide = !source.Heading.StartsWith("##", StringComparison.Ordinal);
        var header = isTitleSlide ? "" : Html([source.Heading]);
        var body = Html(isTitleSlide ? [source.Heading, .. source.Body] : source.Body);
        return new(header, body, Html(source.Notes))
        {
            Footer = Html(source.Scenario),
            Minutes = MinutesOf(source),
            IsWritten = true,
        };
    }

    private string Html(IEnumerable<string> lines)
    {
        var markdown = string.Join('\n', lines);
        var words = prose.Html(markdown, picture => Pictures.AddressOfFile(Path.Combine(folder, picture)));
        Excerpts.RejectMalformed(words);
        return excerpts.FillIn(words, Charts).Trim();
    }

    private static decimal MinutesOf(SlideSource source)
    {
        if (source.Minutes is [])
            return 0;
        if (source.Minutes is not [var text])
            throw new InvalidInputException("it has more than one line of minutes. Keep one.");
        if (decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var minutes))
            return minutes;
        throw new InvalidInputException(
            $"\"Minutes: {text}\" is not a number of minutes. Write it as \"Minutes: 2\" or \"Minutes: 1.5\".");
    }

    [GeneratedRegex(@"^lecture-(?<number>0|[1-9][0-9]{0,8})\.md$")]
    private static partial Regex FileName();
}
