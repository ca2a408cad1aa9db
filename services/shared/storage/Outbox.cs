using System.Data.Common;
using Biomass.Ledger.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;

namespace Biomass.Storage;

/// <summary>Events that wait to be sent. One is written in the transaction that makes it true, so neither exists without the other.</summary>
public static class Outbox
{
    internal static Schema Schema { get; } = new(
        "outbox",
        """
        CREATE TABLE outbox (
          position INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL, tenant TEXT NOT NULL, type TEXT NOT NULL, subject TEXT NOT NULL,
          time INTEGER NOT NULL, data TEXT NOT NULL, attempts INTEGER NOT NULL, due INTEGER NOT NULL)
        """);

    /// <summary>What <see cref="Read"/> takes.</summary>
    public static Sql Columns => $"position, id, tenant, type, subject, time, data";

    public static Event Read(DbDataReader row) => new()
    {
        Position = row.GetInt64(0),
        Id = row.GetString(1),
        Tenant = row.GetString(2),
        Type = row.GetString(3),
        Subject = row.GetString(4),
        Time = row.GetTime(5).ToTimestamp(),
        Data = row.GetString(6),
    };

    /// <param name="type">The CloudEvent's type, which is also its topic.</param>
    /// <param name="subject">The name of what it is about.</param>
    /// <param name="data">Sent as JSON.</param>
    public static Task AddAsync(Session session, string type, string subject, IMessage data, string tenant = "")
    {
        session.HasEvents = true;
        return session.ExecuteAsync(
            $"""
            INSERT INTO outbox (id, tenant, type, subject, time, data, attempts, due)
            VALUES ({Guid.CreateVersion7().ToString()}, {tenant}, {type}, {subject}, {DateTimeOffset.UtcNow}, {JsonFormatter.Default.Format(data)}, 0, 0)
            """);
    }
}
