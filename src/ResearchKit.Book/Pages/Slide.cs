using static System.FormattableString;

namespace ResearchKit.Book;

/// <summary>One slide of a <see cref="Deck"/>. Its texts are HTML.</summary>
internal sealed record Slide(string Header, string Body, string Notes = "")
{
    /// <summary>The scenario that it is about.</summary>
    public string Footer { get; init; } = "";

    /// <summary>The time planned for it.</summary>
    public decimal Minutes { get; init; }

    /// <summary>Whether it comes from a lecture's own file. Such slides have a style of their own.</summary>
    public bool IsWritten { get; init; }

    private string Style => IsWritten ? "written" : "cells";

    public string Html =>
        Invariant($"<section class=\"{Style}\" data-minutes=\"{Minutes}\">")
        + $"<header>{Header}</header><div class=\"body\">{Body}</div><footer>{Footer}</footer>"
        + $"<aside>{Notes}</aside></section>\n";
}
