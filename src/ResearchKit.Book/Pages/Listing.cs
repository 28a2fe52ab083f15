using ColorCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResearchKit.Book;

/// <summary>
/// A cell's code as the book prints it. The sentences that it says are left out, since they stand under it.
/// </summary>
internal static class Listing
{
    public static string Html(Cell cell)
    {
        // An HTML or Markdown cell shows as itself.
        var code = cell.Language is "html" or "markdown" ? "" : WithoutSentences(cell.Source).Trim('\n', ' ');
        var scripts = cell.Imports.Select(script =>
            $"<details><summary>{Markup.Escape(script.Name)}</summary>{Coloured(script.Code)}</details>");
        return (code == "" ? "" : Coloured(code)) + string.Concat(scripts);
    }

    private static string Coloured(string code) => new HtmlClassFormatter().GetHtmlString(code, Languages.CSharp);

    private static string WithoutSentences(string code)
    {
        var tree = CSharpSyntaxTree.ParseText(code, CSharpParseOptions.Default.WithKind(SourceCodeKind.Script));
        var sentences = tree.GetRoot()
            .DescendantNodes(descendIntoChildren: node => !IsSentence(node))
            .Where(IsSentence)
            .Cast<InvocationExpressionSyntax>();
        return tree.GetText().WithChanges(sentences.Select(Cut)).ToString();
    }

    /// <summary>A statement at the top level goes whole. In any other code the call stays, without its words.</summary>
    private static TextChange Cut(InvocationExpressionSyntax sentence)
    {
        if (sentence.Parent is ExpressionStatementSyntax { Parent: GlobalStatementSyntax line })
            return new(TextSpan.FromBounds(line.SpanStart, line.FullSpan.End), "");
        return new(sentence.ArgumentList.Span, "(…)");
    }

    private static bool IsSentence(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "Say" } };
}
