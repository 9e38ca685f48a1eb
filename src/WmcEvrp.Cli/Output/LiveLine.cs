namespace WmcEvrp.Cli.Output;

/// <summary>One line of a terminal, written over ten times a second until it is disposed of, and then wiped.</summary>
internal sealed class LiveLine : IDisposable
{
    private const int UsualWidth = 80;

    private readonly Lock _turn = new();
    private readonly TextWriter _terminal;
    private readonly Func<string> _text;
    private readonly bool _inColour;
    private readonly Timer _timer;
    private int _length;
    private bool _ended;

    public LiveLine(TextWriter terminal, Func<string> text)
    {
        _terminal = terminal;
        _text = text;

        // An older Windows console prints escape codes as they are.
        _inColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);
        _timer = new Timer(_ => Draw(), null, dueTime: 100, period: 100);
    }

    /// <summary>Whether standard error is a terminal that can go back over a line.</summary>
    public static bool IsPossible => !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public void Dispose()
    {
        _timer.Dispose();
        lock (_turn)
        {
            if (!_ended && _length > 0)
            {
                // The two more cover the ^C that a terminal echoes.
                _terminal.Write($"\r{new string(' ', Math.Min(_length + 2, Room()))}\r");
            }

            _ended = true;
        }
    }

    /// <summary>A line that reached the last column would wrap, and could not be written over.</summary>
    private static int Room() => (!Console.IsOutputRedirected && Console.WindowWidth is > 1 and int width ? width : UsualWidth) - 1;

    private void Draw()
    {
        lock (_turn)
        {
            if (!_ended)
            {
                string text = _text().PadRight(_length);
                text = text[..(_length = Math.Min(text.Length, Room()))];
                _terminal.Write(_inColour ? $"\r\e[36m{text}\e[0m" : $"\r{text}");
            }
        }
    }
}
