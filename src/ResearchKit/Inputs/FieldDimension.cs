namespace ResearchKit;

/// <summary>What a field of a scenario is measured in. "Year" stands for any unit of time.</summary>
public enum FieldDimension
{
    /// <summary>A number of units.</summary>
    Units,

    /// <summary>Units a year.</summary>
    UnitsPerTime,

    /// <summary>An amount of money.</summary>
    Money,

    /// <summary>Money a unit.</summary>
    MoneyPerUnit,

    /// <summary>Money a unit a year.</summary>
    MoneyPerUnitPerTime,

    /// <summary>A share of the stock a year.</summary>
    SharePerTime,

    /// <summary>A number with no unit.</summary>
    PureNumber,
}
