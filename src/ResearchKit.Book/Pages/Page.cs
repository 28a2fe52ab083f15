namespace ResearchKit.Book;

/// <summary>A page of the book before it is framed.</summary>
/// <param name="FileName">Its name within the results.</param>
/// <param name="Title">Plain text.</param>
/// <param name="Body">HTML.</param>
internal sealed record Page(string FileName, string Title, string Body)
{
    public string Link => Links.To(Links.Address(FileName), Title);
}
