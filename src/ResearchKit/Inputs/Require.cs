using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace ResearchKit;

/// <summary>Range checks whose errors name the field, the value and the range.</summary>
internal static class Require
{
    public static double Positive(double value, [CallerMemberName] string name = "") =>
        Check(value, value > 0, name, "is not above 0", "above 0");

    public static double NotNegative(double value, [CallerMemberName] string name = "") =>
        Check(value, value >= 0, name, "is below 0", "of 0 or more");

    public static double? NotNegative(double? value, [CallerMemberName] string name = "") =>
        value is { } given ? NotNegative(given, name) : null;

    public static double BelowOne(double value, [CallerMemberName] string name = "") =>
        Check(value, value is >= 0 and < 1, name, "is out of range", "from 0 up to, but not including, 1");

    public static int Count(int value, int limit, [CallerMemberName] string name = "")
    {
        if (value >= 1 && value <= limit)
            return value;
        throw Error(name, Invariant($"{value} is out of range. Give a whole number from 1 to the limit of {limit}."));
    }

    public static void Confidence(double value)
    {
        if (value is > 0 and < 1)
            return;
        throw Error("confidence", Invariant($"{value} is out of range. Give a number between 0 and 1, such as 0.95."));
    }

    public static string CamelCase(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    private static double Check(double value, bool inRange, string name, string fault, string range)
    {
        if (double.IsFinite(value) && inRange)
            return value == 0 ? 0 : value; // −0 would turn a division into −∞.
        throw OutOfRange(value, name, fault, range);
    }

    private static InvalidInputException OutOfRange(double value, string name, string fault, string range)
    {
        var problem = double.IsFinite(value) ? fault : "is not a finite number";
        return Error(name, Invariant($"{value} {problem}. Give a number {range}."));
    }

    private static InvalidInputException Error(string name, string problem) => new($"{CamelCase(name)}: {problem}");
}
