using System.Collections.Concurrent;
using Grpc.Core;
using Client = Biomass.Ledger.V1.ProjectService.ProjectServiceClient;

namespace Biomass.Cluster.Tests;

/// <summary>Takes several projects through month after month at once, and remembers every answer that it got.</summary>
internal sealed class Registry(Replicas replicas)
{
    private const int Projects = 6;

    private readonly ConcurrentDictionary<string, Receipt> acknowledged = new();
    private readonly int[] months = new int[Projects];
    private Task work = Task.CompletedTask;
    private volatile bool stopping;

    public void Start() => work = Task.WhenAll(Enumerable.Range(0, Projects).Select(project => Task.Run(() => KeepAsync(project))));

    /// <summary>Until every project has been issued another month.</summary>
    public async Task GoesOnAsync()
    {
        int[] before = [.. months];
        await Eventually.Holds(() => work.IsCompleted || months.Zip(before).All(month => month.First > month.Second));
        await (work.IsCompleted ? work : Task.CompletedTask);
    }

    /// <summary>Stops, and holds the ledger against the answers.</summary>
    public async Task<string> AuditAsync()
    {
        stopping = true;
        await work;
        List<(string, string, long, string)> stored = [];
        long tonnes = 0;
        for (var project = 0; project < Projects; project++)
        {
            var name = $"projects/p{project}";
            var history = await replicas.CallAsync(project, (invoker, call) => new Client(invoker).ListRevisionsAsync(new() { Name = name, PageSize = 1000 }, call));
            var account = (await replicas.CallAsync(project, (invoker, call) => new Client(invoker).ListIssuancesAsync(new() { Name = name, PageSize = 1000 }, call))).Issuances;
            stored.AddRange(history.Revisions.Select(entry => (entry.Revision.RequestId, name, entry.Revision.Number, entry.Hash)));

            // Month m earns 100 + m tonnes, and its serials follow on from the month before.
            Assert.Equal(
                Enumerable.Range(0, months[project]).Select(m => (FirstDay(m).Iso(), (100L * m) + (m * (m - 1) / 2) + 1, 100L + m)),
                account.Select(line => (line.From.Iso(), line.FirstSerial, line.LastSerial - line.FirstSerial + 1)));
            tonnes += account[^1].Cumulative;
        }

        Assert.Equal(acknowledged.Select(answer => (answer.Key, answer.Value.Name, answer.Value.Revision, answer.Value.Etag)).Order(), stored.Order());
        var alive = Enumerable.Range(0, replicas.Count).Select(replica => replicas[replica]).First(server => !server.Process.HasExited);
        Assert.Contains($"Tonnes issued: {tonnes:N0}.", (await Command.Biomass("verify", "--server", alive.Grpc)).Succeeded(), StringComparison.Ordinal);
        return $"{acknowledged.Count} writes acknowledged and {stored.Count} stored; {months.Sum()} issuances of {tonnes} t, each asked for 4 times; {replicas.Retries} calls retried.";
    }

    private static DateOnly FirstDay(int month) => new DateOnly(2020, 1, 1).AddMonths(month);

    private async Task KeepAsync(int project)
    {
        var name = $"projects/p{project}";
        var design = Orchestrator.Projects.Draft.DesignOf(Calls.Read<Project>(Plant.Project("crediting_periods: [{from: 2020-01-01, length: 30 years}]", Plant.Period("year: 2020", 1))));
        await SendAsync(project, $"{name} create", (client, id, call) => client.ImportProjectAsync(new() { Name = name, Project = design, RequestId = id }, call), answer => answer.Receipt);

        // Pauses start at nothing, so that faults land in the middle of writes, and grow, so that a slow machine's history stays short.
        for (var month = 0; !stopping; months[project] = ++month, await Task.Delay(Math.Max(0, month - 10) * 40))
        {
            var (step, replica) = ($"{name} {month}", project + month);
            var period = Calls.Read<Period>(Plant.Period($"from: {FirstDay(month).Iso()}, to: {FirstDay(month + 1).AddDays(-1).Iso()}", 100 + month));
            await Task.WhenAll(Enumerable.Range(replica, 2).Select(at => SendAsync(
                at, $"{step} submit", (client, id, call) => client.SubmitPeriodsAsync(new() { Name = name, Periods = { period }, RequestId = id }, call), answer => answer.Receipt)));
            await SendAsync(replica + 1, $"{step} calculate", (client, id, call) => client.CalculateStoredProjectAsync(new() { Name = name, RequestId = id }, call), answer => answer.Receipt);
            await SendAsync(replica + 2, $"{step} verify", (client, id, call) => client.MarkVerifiedAsync(new() { Name = name, RequestId = id }, call), answer => answer.Receipt);

            // One request goes to three replicas at once, and races a rival with another id.
            var issued = await Task.WhenAll(Enumerable.Range(0, 4).Select(at => IssuesAsync(replica + at, name, at == 1 ? $"{step} rival" : $"{step} issue")));
            Assert.Equal([!issued[1], issued[1], !issued[1], !issued[1]], issued);
        }
    }

    private async Task<bool> IssuesAsync(int replica, string name, string requestId)
    {
        try
        {
            await SendAsync(replica, requestId, (client, id, call) => client.IssueCreditsAsync(new() { Name = name, RequestId = id }, call), answer => answer.Receipt);
            return true;
        }
        catch (RpcException error) when (error.StatusCode == StatusCode.FailedPrecondition)
        {
            return false;
        }
    }

    private async Task SendAsync<T>(int replica, string requestId, Func<Client, string, CallOptions, AsyncUnaryCall<T>> call, Func<T, Receipt> receiptOf)
    {
        var receipt = receiptOf(await replicas.CallAsync(replica, (invoker, options) => call(new Client(invoker), requestId, options)));
        Assert.Equal(acknowledged.GetOrAdd(requestId, receipt), receipt);
    }
}
