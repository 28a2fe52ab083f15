namespace ResearchKit;

/// <summary>Input that the model cannot take. The message says what is wrong and what would be right.</summary>
/// <param name="message">A sentence fit to show to the person who gave the input.</param>
public sealed class InvalidInputException(string message) : ArgumentException(message);
