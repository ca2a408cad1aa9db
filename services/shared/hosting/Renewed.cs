using Microsoft.Extensions.Logging;

namespace Biomass.Hosting;

/// <summary>What is made from files that may be replaced while the server runs, such as a mounted Secret.</summary>
internal sealed partial class Renewed<T>
    where T : class
{
    private const int MillisecondsBetweenLooks = 2000;

    private readonly string[] files;
    private readonly Func<byte[][], T> make;
    private readonly ILogger log;
    private readonly Lock looking = new();
    private byte[][] contents;
    private volatile T value;
    private long nextLook;

    /// <exception cref="RefusedException">The files cannot be used. Once they have been, a fault only keeps what they last gave.</exception>
    public Renewed(string[] files, Func<byte[][], T> make, ILogger log)
    {
        (this.files, this.make, this.log) = (files, make, log);
        contents = [.. files.Select(Read)];
        value = make(contents);
    }

    public T Value
    {
        get
        {
            if (Environment.TickCount64 >= Volatile.Read(ref nextLook))
            {
                Look();
            }

            return value;
        }
    }

    private static byte[] Read(string file)
    {
        try
        {
            return File.ReadAllBytes(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new RefusedException(Findings.Error(Codes.Unreadable, "", $"{Names.Printable(file)} cannot be read.", "Check its path, and that this user may read it."));
        }
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "{File} has changed and cannot be used ({Code} at {Path}), so what it held before still holds")]
    private static partial void Kept(ILogger log, string file, string code, string path);

    // Kubernetes swaps a link to renew a Secret, which leaves a file's own time as it was, so the contents are compared.
    private void Look()
    {
        lock (looking)
        {
            if (Environment.TickCount64 < nextLook)
            {
                return;
            }

            try
            {
                byte[][] now = [.. files.Select(Read)];
                if (now.Zip(contents).Any(file => !file.First.AsSpan().SequenceEqual(file.Second)))
                {
                    (value, contents) = (make(now), now);
                }
            }
            catch (RefusedException refusal)
            {
                // Not the finding's words, which may quote a secret that was pasted in.
                Kept(log, files[0], refusal.Findings[0].Code, refusal.Findings[0].Path);
            }

            Volatile.Write(ref nextLook, Environment.TickCount64 + MillisecondsBetweenLooks);
        }
    }
}
