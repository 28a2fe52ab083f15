using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ResearchKit.Notebooks;

namespace ResearchKit.Book;

/// <summary>A <c>new Exercise(name, key)</c> in a cell.</summary>
/// <param name="Name">The exercise's name.</param>
/// <param name="Key">Null if only running the code would tell.</param>
/// <param name="KeySpan">Where the key stands in the cell.</param>
/// <param name="Variable">The variable that holds the exercise, if any does.</param>
internal sealed record Declaration(string Name, string? Key, TextSpan KeySpan, string? Variable);

/// <summary>A call of an exercise's method, as it is typed.</summary>
/// <param name="Cell">Where it stands.</param>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="Method">The method.</param>
/// <param name="Argument">Its first argument.</param>
/// <param name="Number">That argument's value, if it is a plain number.</param>
internal sealed record TypedCall(Cell Cell, string Exercise, ExerciseCall Method, string Argument, double? Number);

/// <summary>Reads what a notebook's code says of exercises, with C#'s parser. It runs nothing.</summary>
internal static class ExerciseCode
{
    /// <summary>A longer cell is pasted data, and a bound keeps a hand-in from holding up the marking.</summary>
    private const int LongestCell = 200_000;

    public static IEnumerable<Declaration> DeclaredIn(Cell cell) =>
        NodesOf(cell, nameof(Exercise)).OfType<BaseObjectCreationExpressionSyntax>().Select(Declared)
            .OfType<Declaration>();

    /// <summary>The calls from top to bottom. A variable stands for the exercise that it was last given.</summary>
    public static List<TypedCall> CallsIn(Notebook notebook)
    {
        Dictionary<string, string> exerciseOf = [];
        List<TypedCall> calls = [];
        foreach (var cell in notebook.Cells)
        {
            foreach (var node in NodesOf(cell, [nameof(Exercise), .. Enum.GetNames<ExerciseCall>()]))
            {
                if (node is BaseObjectCreationExpressionSyntax made && Declared(made) is { Variable: { } variable } one)
                    exerciseOf[variable] = one.Name;
                if (node is InvocationExpressionSyntax invocation && Called(cell, invocation, exerciseOf) is { } call)
                    calls.Add(call);
            }
        }
        return calls;
    }

    private static IEnumerable<SyntaxNode> NodesOf(Cell cell, params string[] signs)
    {
        var isWorthParsing = cell.IsCode && cell.Source.Length <= LongestCell
            && signs.Any(sign => cell.Source.Contains(sign, StringComparison.Ordinal));
        return isWorthParsing ? Listing.Parsed(cell.Source).DescendantNodes() : [];
    }

    private static Declaration? Declared(BaseObjectCreationExpressionSyntax made)
    {
        var declarator = made.Parent?.Parent as VariableDeclaratorSyntax;
        var type = (made as ObjectCreationExpressionSyntax)?.Type
            ?? (declarator?.Parent as VariableDeclarationSyntax)?.Type;
        if (type?.GetLastToken().Text != nameof(Exercise) || made.ArgumentList is not { } arguments)
            return null;
        if (TextOf(Argument(arguments, "name", 0)) is not { } name || Argument(arguments, "key", 1) is not { } key)
            return null;
        var variable = declarator?.Identifier.Text ?? (made.Parent as AssignmentExpressionSyntax)?.Left.ToString();
        return new(name, KeyOf(key), key.Span, variable);
    }

    /// <summary>A key in quotes, or <c>Exercise.KeyFor</c> of a plain number.</summary>
    private static string? KeyOf(ExpressionSyntax key)
    {
        if (key is not InvocationExpressionSyntax call)
            return TextOf(key);
        var isKeyFor = call.Expression.GetLastToken().Text == nameof(Exercise.KeyFor);
        var name = TextOf(Argument(call.ArgumentList, "name", 0));
        var answer = NumberOf(Argument(call.ArgumentList, "answer", 1));
        return isKeyFor && name is not null && answer is not null ? Exercise.KeyFor(name, answer.Value) : null;
    }

    private static TypedCall? Called(Cell cell, InvocationExpressionSyntax call, Dictionary<string, string> exerciseOf)
    {
        if (call is not { Expression: MemberAccessExpressionSyntax member, ArgumentList.Arguments: [var first, ..] })
            return null;
        var exercise = member.Expression is BaseObjectCreationExpressionSyntax made
            ? Declared(made)?.Name
            : exerciseOf.GetValueOrDefault(member.Expression.ToString());
        if (exercise is null || !Enum.TryParse(member.Name.Identifier.Text, out ExerciseCall method))
            return null;
        return new(cell, exercise, method, first.Expression.ToString(), NumberOf(first.Expression));
    }

    private static ExpressionSyntax? Argument(ArgumentListSyntax list, string name, int place) =>
        (list.Arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.Text == name)
            ?? list.Arguments.ElementAtOrDefault(place))?.Expression;

    private static string? TextOf(ExpressionSyntax? value) => (value as LiteralExpressionSyntax)?.Token.Value as string;

    private static double? NumberOf(ExpressionSyntax? value) => value switch
    {
        LiteralExpressionSyntax { Token.Value: int whole } => whole,
        LiteralExpressionSyntax { Token.Value: double number } => number,
        PrefixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax size } minus
            when minus.IsKind(SyntaxKind.UnaryMinusExpression) => -NumberOf(size),
        _ => null,
    };
}
