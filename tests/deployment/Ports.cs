using System.Net;
using System.Net.Sockets;

namespace Biomass.Deployment.Tests;

/// <summary>Ports that are chosen long before they are opened. They lie below those that the system hands out, so no other test is given one meanwhile.</summary>
internal static class Ports
{
    private static int last = 20_000 + (Environment.ProcessId % 100 * 100);

    public static int Next()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref last);
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, port);
                listener.Start();
                return port;
            }
            catch (SocketException error) when (error.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                // The next, then.
            }
        }
    }
}
