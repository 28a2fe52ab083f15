using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResearchKit.Book;

/// <summary>A cell's code as the book prints it: whole, and in colour.</summary>
internal static class Listing
{
    /// <summary>A cell that only says sentences or sets an exercise is folded, since those stand under it.</summary>
    public static string Html(Cell cell)
    {
        // An HTML or Markdown cell shows as itself.
        if (cell.Language is "html" or "markdown" || string.IsNullOrWhiteSpace(cell.Source))
            return "";
        var code = Parsed(cell.Source);
        var listing = $"<div class=\"csharp\" id=\"{Origin.IdOf(cell)}\">{Coloured(code)}</div>";
        if (OnlySays(code) || OnlyAsks(cell, code))
            listing = $"<details class=\"says\"><summary>code</summary>{listing}</details>";
        var scripts = cell.Imports.Select(script => $"<details><summary>{Markup.Escape(script.Name)}</summary>"
            + $"<div class=\"csharp\">{Coloured(Parsed(script.Code))}</div></details>");
        return listing + string.Concat(scripts);
    }

    public static CompilationUnitSyntax Parsed(string code) =>
        SyntaxFactory.ParseCompilationUnit(code, options: CSharpParseOptions.Default.WithKind(SourceCodeKind.Script));

    private static bool OnlySays(CompilationUnitSyntax code) =>
        code is { Members: not [], Usings: [], ContainsDirectives: false } && code.Members.All(IsSentence);

    private static bool OnlyAsks(Cell cell, CompilationUnitSyntax code) =>
        code.Members is [_, GlobalStatementSyntax last] && ExerciseCode.DeclaredIn(cell).Any()
        && last.DescendantTokens().Any(token => token.IsKind(SyntaxKind.NullKeyword));

    private static bool IsSentence(MemberDeclarationSyntax member) =>
        member is GlobalStatementSyntax { Statement: ExpressionStatementSyntax line }
        && line.Expression is InvocationExpressionSyntax call
        && call.Expression is IdentifierNameSyntax { Identifier.Text: "Say" };

    /// <summary>
    /// Tokens and the trivia round them hold every character of the source, whether or not it compiles.
    /// </summary>
    private static string Coloured(CompilationUnitSyntax code)
    {
        var html = new StringBuilder();
        void Write(SyntaxKind kind, string text) => html.Append(
            ClassOf(kind) is { } name ? $"<span class=\"{name}\">{Markup.Escape(text)}</span>" : Markup.Escape(text));

        foreach (var token in code.DescendantTokens().Where(token => token.FullSpan.Length > 0))
        {
            foreach (var trivia in token.LeadingTrivia)
                Write(trivia.Kind(), trivia.ToFullString());
            Write(token.Text == "var" ? SyntaxKind.VarKeyword : token.Kind(), token.Text);
            foreach (var trivia in token.TrailingTrivia)
                Write(trivia.Kind(), trivia.ToFullString());
        }
        return $"<pre><code>{html}</code></pre>";
    }

    private static string? ClassOf(SyntaxKind kind) => kind switch
    {
        SyntaxKind.NumericLiteralToken => "number",
        SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia
            or SyntaxKind.SingleLineDocumentationCommentTrivia => "comment",
        SyntaxKind.CharacterLiteralToken => "string",
        _ when SyntaxFacts.IsKeywordKind(kind) => "keyword",
        // Strings come as a dozen kinds of token, and each has the word in its name.
        _ when $"{kind}".Contains("String", StringComparison.Ordinal) => "string",
        _ => null,
    };
}
