using System.Text;
using Microsoft.DotNet.Interactive.Events;

namespace ResearchKit.Book;

/// <summary>
/// What a front end would be showing once a notebook has run. A value that was updated shows as it ended, in the place
/// where it began, and text written to a stream piece by piece is one output.
/// </summary>
internal sealed class Transcript
{
    private readonly List<Place> places = [];
    private readonly Dictionary<string, Place> byValueId = [];
    private readonly Dictionary<int, string> errors = [];

    public void Add(int cell, DisplayEvent shown)
    {
        var place = PlaceFor(cell, shown);
        if (shown.ValueId is not null)
            byValueId[shown.ValueId] = place;
        place.Show(shown);
    }

    public void AddError(int cell, string message) => errors[cell] = message;

    /// <summary>The outputs of the cell with this index, with its charts drawn at these sizes too.</summary>
    public Output[] Of(int cell, DrawnSize[] sizes)
    {
        var shown = places.Where(place => place.Cell == cell).Select(place => place.ToOutput(sizes));
        return errors.TryGetValue(cell, out var error) ? [.. shown, Output.OfStream(Output.Error, error)] : [.. shown];
    }

    /// <summary>The place of the value that is updated, or of the stream that goes on, or else a new one.</summary>
    private Place PlaceFor(int cell, DisplayEvent shown)
    {
        if (shown.ValueId is not null && byValueId.TryGetValue(shown.ValueId, out var updated))
            return updated;

        var stream = shown switch
        {
            StandardOutputValueProduced => "stdout",
            StandardErrorValueProduced => "stderr",
            _ => null,
        };
        var last = places.LastOrDefault();
        var continuesStream = stream is not null && last?.Cell == cell && last.Stream == stream;
        if (!continuesStream)
            places.Add(new(cell, stream));
        return places[^1];
    }

    private sealed class Place(int cell, string? stream)
    {
        private readonly StringBuilder written = new();
        private DisplayEvent? latest;

        public int Cell => cell;

        public string? Stream => stream;

        public void Show(DisplayEvent shown)
        {
            latest = shown;
            if (stream is not null)
                written.AppendJoin("", shown.FormattedValues.Select(value => value.Value));
        }

        public Output ToOutput(DrawnSize[] sizes)
        {
            if (stream is not null)
                return Output.OfStream(stream, StreamText.Overwritten(written.ToString()));
            var formats = latest!.FormattedValues.Select(value => (value.MimeType, value.Value));
            return Output.Of(formats, ExhibitRecord.Of(latest.Value, sizes));
        }
    }
}
