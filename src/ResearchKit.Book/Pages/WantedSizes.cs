namespace ResearchKit.Book;

/// <summary>
/// The sizes at which the article and the slides show each cell's charts. Only a worker can draw a chart, so these are
/// found before the notebooks run.
/// </summary>
internal sealed class WantedSizes
{
    private readonly ILookup<string, DrawnSize> byTag;

    public WantedSizes(string folder)
    {
        var article = Article.Source(folder) ?? "";
        PictureSize[] rooms = [Article.Charts, Article.PhoneCharts];
        var inArticle = rooms.SelectMany(room => Excerpts.SizesIn(article, room));
        var inLectures = WrittenDecks.PathsIn(folder)
            .SelectMany(path => Excerpts.SizesIn(WrittenDecks.Source(path), WrittenDecks.Charts));
        byTag = inArticle.Concat(inLectures).ToLookup(wanted => wanted.Tag, wanted => wanted.Size);
    }

    public DrawnSize[] Of(Cell cell)
    {
        DrawnSize[] onOwnSlide = cell.SlideType == "skip" ? [] : [CellDecks.Charts];
        return [.. byTag.Where(tag => cell.HasTag(tag.Key)).SelectMany(sizes => sizes).Union(onOwnSlide)];
    }
}
