namespace Biomass.Deployment.Tests;

/// <summary>Does with a real PostgreSQL what the official image's entry point is documented to do with its variables.</summary>
internal static class PostgresImage
{
    public static async Task<Daemon> StartAsync(string[] args, string folder, Dictionary<string, string> variables)
    {
        // PostgreSQL does not run as root.
        var user = Environment.IsPrivilegedProcess ? "nobody" : "";
        if (user != "")
        {
            (await Command.Run("chown", ["-R", user, folder])).Succeeded();
        }

        const string FirstStart = """
            set -e
            echo "$POSTGRES_PASSWORD" > "$TMPDIR/password"
            initdb --username "$POSTGRES_USER" --pwfile "$TMPDIR/password" --encoding UTF8 --no-sync $POSTGRES_INITDB_ARGS
            echo "CREATE DATABASE $POSTGRES_DB" | postgres --single postgres
            """;
        var postgres = Command.Installed("postgres");
        (await Daemon.RunAsync(Command.Installed("bash"), ["-c", FirstStart], folder, variables, user)).Succeeded();
        return new Daemon(postgres, [.. args, "-h", "127.0.0.1", "-k", variables["PGHOST"]], folder, variables, user);
    }
}
