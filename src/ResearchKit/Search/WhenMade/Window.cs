namespace ResearchKit;

/// <summary>
/// A rule, written as "some whole number lies from Low to High". The rules jump as shipments pass transfers, but these
/// three numbers are smooth [docs/method.md, "Rules as windows"].
/// </summary>
/// <param name="Low">The low end, in transfers.</param>
/// <param name="High">The high end.</param>
/// <param name="Room">
/// Has the sign of High − Low, but for the model's tolerance, and bends less where the two differ.
/// </param>
internal readonly record struct Window(double Low, double High, double Room)
{
    /// <summary>Whether the room says all that there is to say, as for a rule with no jumps.</summary>
    public bool IsPlain => High == 0 && Room == -Low;

    public static Window Between(double low, double high) => new(low, high, Room: high - low);

    /// <summary>
    /// A rule with no jumps. From the excess up to 0 lies a whole number just when there is no excess.
    /// </summary>
    public static Window OfExcess(double excess) => Between(low: excess, high: 0);
}
