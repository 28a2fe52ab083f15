using System.Globalization;

namespace ResearchKit.Tests;

internal static class CommaLocale
{
    /// <summary>Runs under decimal commas. The culture is made by hand, so the machine need not have it.</summary>
    public static T Run<T>(Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        comma.NumberFormat.NumberGroupSeparator = ".";
        comma.NumberFormat.NegativeSign = "−";
        CultureInfo.CurrentCulture = comma;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
