using System.Globalization;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// Makes a deck from each lecture-N.md beside the notebooks. Its words are its own, and its results are
/// <see cref="Excerpts"/>.
/// </summary>
internal sealed partial class WrittenDecks(string folder, Prose prose, Excerpts excerpts)
{
    /// <summary>Far more than any lecture needs. It keeps a wrong file from being read whole into memory.</summary>
    private const int MostMegabytes = 10;

    /// <summary>A slide's body is 1200 pixels wide. Magnified twice, a chart's 12-pixel labels are 24.</summary>
    public static readonly PictureSize Charts = new(Width: 1200, Height: 400, Magnification: 2);

    public static bool IsLecture(string path) => FileName().IsMatch(Path.GetFileName(path));

    public static IEnumerable<string> PathsIn(string folder) =>
        Directory.GetFiles(folder).Where(IsLecture).Order(StringComparer.Ordinal);

    public static string Source(string path) => SavedText.Read(path, MostMegabytes, "a lecture");

    public IEnumerable<Deck> All() => PathsIn(folder).Select(Read);

    private Deck Read(string path)
    {
        var name = Path.GetFileName(path);
        var number = int.Parse(FileName().Match(name).Groups["number"].Value, CultureInfo.InvariantCulture);
        List<Slide> slides = [];
        foreach (var source in SlideSource.Split(Source(path)))
        {
            var place = $"{name}, slide {slides.Count + 1} (\"{source.Heading.Trim('#', ' ')}\")";
            try
            {
                slides.Add(SlideOf(source, place));
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException($"{place}: {error.Message}");
            }
        }
        if (slides is [])
            slides.Add(new(Header: "", $"<h1>Lecture {number}</h1>") { IsWritten = true });
        var title = Heading.TitleOf(slides[0].Body)?.Text ?? $"Lecture {number}";
        return new(number, title, slides);
    }

    private Slide SlideOf(SlideSource source, string place)
    {
        string Html(IEnumerable<string> lines)
        {
            var words = prose.Html(string.Join('\n', lines), place, Pictures.In(folder));
            Excerpts.RejectMalformed(words);
            return excerpts.FillIn(words, Charts, place).Trim();
        }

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
