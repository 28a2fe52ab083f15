using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// The random numbers of one variant. Each is a hash of the seed and of its own place, so they are the same on every
/// system, a new question changes no other, and one sheet's numbers do not lead to the next one's.
/// </summary>
public sealed class Draws
{
    private readonly string place;
    private int drawn;

    internal Draws(string place) => this.place = place;

    /// <summary>One of least, least + step, and so on up to most, each as likely.</summary>
    public double From(double least, double most, double step = 1)
    {
        if (!(step > 0 && least <= most && double.IsFinite(most - least)))
            throw new InvalidInputException(Invariant($"There is no number from {least} to {most} by {step}."));

        // In decimal, three steps of 0.1 are 0.3, so the student sees the number that the answer was computed from.
        var steps = decimal.Floor(((decimal)most - (decimal)least) / (decimal)step);
        return (double)((decimal)least + Below((ulong)steps + 1) * (decimal)step);
    }

    /// <summary>One of these, each as likely.</summary>
    public T OneOf<T>(params T[] choices) => choices is []
        ? throw new InvalidInputException("OneOf needs something to choose from.")
        : choices[Below((ulong)choices.Length)];

    /// <summary>Unless the numbers make sense, they are dropped and the variant is drawn again.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "It reads as a step.")]
    public void Require(bool makeSense)
    {
        if (!makeSense)
            throw new RefusedException();
    }

    private ulong Below(ulong count)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(Invariant($"{place}\n{drawn++}")));
        return BinaryPrimitives.ReadUInt64LittleEndian(hash) % count;
    }

    /// <summary>Ends a variant whose numbers <see cref="Require"/> refused.</summary>
    internal sealed class RefusedException : Exception;
}
