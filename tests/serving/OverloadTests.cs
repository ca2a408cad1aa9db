using System.Diagnostics;
using System.Net;
using Biomass.Hosting;
using Google.Protobuf;
using Grpc.Core;

namespace Biomass.Serving.Tests;

public sealed class OverloadTests(ITestOutputHelper output)
{
    private const int HeapBytes = 160 << 20;

    private static readonly Marshaller<byte[]> Bytes = Marshallers.Create<byte[]>(message => message, message => message);

    private static readonly Method<byte[], byte[]> Batch = new(MethodType.Unary, OrchestratorService.Descriptor.FullName, "BatchCalculateProjects", Bytes, Bytes);

    [Fact]
    public async Task At_ten_times_what_it_can_serve_a_server_sheds_stays_within_its_memory_and_recovers()
    {
        await using var server = await ServerProcess.StartAsync([], ("DOTNET_GCHeapHardLimit", $"{HeapBytes:x}"), ("DOTNET_PROCESSOR_COUNT", "1"));
        using var channel = Peers.Connect(new Uri(server.Grpc));
        var project = new CalculateProjectRequest { Project = Calls.Read<Project>(Repository.ExampleText("am0042-grass-plantation")) };
        var request = new BatchCalculateProjectsRequest { Requests = { Enumerable.Repeat(project, 4) } }.ToByteArray();
        var expected = await channel.CreateCallInvoker().AsyncUnaryCall(Batch, null, default, request);
        Assert.Equal(Calls.Project(project.Project), BatchCalculateProjectsResponse.Parser.ParseFrom(expected).Outcomes[^1].Result);

        // Any other end, such as a lack of memory, fails the test.
        async Task<bool> IsServedAsync()
        {
            try
            {
                var answer = await channel.CreateCallInvoker().AsyncUnaryCall(Batch, null, new CallOptions(deadline: DateTime.UtcNow.AddMinutes(4)), request);
                Assert.True(expected.AsSpan().SequenceEqual(answer));
                return true;
            }
            catch (RpcException error) when (Statuses.IsShed(error))
            {
                return false;
            }
        }

        async Task<double> CallsPerSecondAsync()
        {
            var clock = Stopwatch.StartNew();
            Assert.DoesNotContain(false, await Task.WhenAll(Enumerable.Range(0, 100).Select(_ => IsServedAsync())));
            return 100 / clock.Elapsed.TotalSeconds;
        }

        var capacity = Math.Max(await CallsPerSecondAsync(), await CallsPerSecondAsync());
        var (offered, clock) = (new List<Task<bool>>(), Stopwatch.StartNew());
        while (offered.Count < 3000)
        {
            await (offered.Count > 10 * capacity * clock.Elapsed.TotalSeconds ? Task.Delay(1) : Task.CompletedTask);
            offered.Add(IsServedAsync());
        }

        var rate = offered.Count / clock.Elapsed.TotalSeconds;
        Assert.Equal(HttpStatusCode.OK, (await Metrics.Http.GetAsync($"{server.Http}/healthz")).StatusCode);
        var shed = (await Task.WhenAll(offered)).Count(served => !served);

        var after = await CallsPerSecondAsync();
        server.Process.Refresh();
        output.WriteLine($"It serves {capacity:F0} calls a second, and {after:F0} afterwards. Of {offered.Count} at {rate:F0} a second it shed {shed}, with at most {server.Process.PeakWorkingSet64 >> 20} MB.");
        Assert.InRange(shed, 1, offered.Count - 256);
        Assert.Equal(shed, await server.ReachesAsync(shed, "biomass_calls_total", "RESOURCE_EXHAUSTED"));
        await Eventually.Gives(() => server.SumAsync("biomass_calls_in_flight"), calls => calls == 0);
        Assert.Equal("", server.Log.Trim());
    }

    [Fact]
    public async Task One_caller_over_its_rate_is_told_to_wait_and_holds_up_no_other()
    {
        using var files = new Scratch();
        async Task<string> NewKeyAsync(string name) => (await Command.Biomass("key", "create", name, "--tenant", "acme", "--role", "reader", "--api-keys", files.PathOf("keys.yaml"))).Succeeded().Trim();
        var (eager, calm) = (await NewKeyAsync("eager"), await NewKeyAsync("calm"));
        await using var server = await ServerProcess.StartAsync(["--only", "grid", "--api-keys", files.PathOf("keys.yaml")], ("BIOMASS_MAX_CALLS_PER_SECOND", "1"));
        Task<HttpResponseMessage> ListAsync(string key) => Metrics.Http.SendAsync(new(HttpMethod.Get, $"{server.Http}/v1/grid/editions") { Headers = { Authorization = new("Bearer", key) } });

        using var refused = await Eventually.Gives(() => ListAsync(eager), answer => !answer.IsSuccessStatusCode);

        Assert.Equal((HttpStatusCode.TooManyRequests, TimeSpan.FromSeconds(1)), (refused.StatusCode, refused.Headers.RetryAfter?.Delta));
        Assert.Matches("RATE_LIMITED.*BIOMASS_MAX_CALLS_PER_SECOND", await refused.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.OK, (await ListAsync(calm)).StatusCode);
        await Eventually.Gives(() => ListAsync(eager), answer => answer.IsSuccessStatusCode);
    }

    [Fact]
    public async Task Streams_have_a_limit_of_their_own_and_give_their_place_back()
    {
        await using var server = await ServerProcess.StartAsync([], ("BIOMASS_MAX_OPEN_STREAMS", "1"));
        using var channel = Peers.Connect(new Uri(server.Grpc));
        var events = new EventService.EventServiceClient(channel);
        using (events.WatchEvents(new()))
        {
            await server.ReachesAsync(1, "biomass_streams_open");
            using var second = events.WatchEvents(new());

            Assert.True(Statuses.IsShed(await Assert.ThrowsAsync<RpcException>(() => second.ResponseStream.MoveNext())));
            Assert.Empty(events.ListEvents(new()).Events);
        }

        await Eventually.Gives(() => server.SumAsync("biomass_streams_open"), open => open == 0);
    }

    [Fact]
    public async Task A_request_that_would_pass_the_bytes_in_hand_is_shed_until_the_other_is_done()
    {
        await using var server = await ServerProcess.StartAsync([], ("BIOMASS_MAX_BYTES_IN_FLIGHT", "1000"));
        using var channel = Peers.Connect(new Uri(server.Grpc));
        Task<HttpResponseMessage> ValidateAsync() => Metrics.Http.PostAsync(
            $"{server.Http}/v1/projects:validate", new StringContent($"{{\"project\": {{\"title\": \"{new string('a', 600)}\"}}}}", null, "application/json"));
        using (var upload = new RecordService.RecordServiceClient(channel).ImportRecords())
        {
            await new ProjectService.ProjectServiceClient(channel).ImportProjectAsync(new() { Name = "projects/mill", Project = Calls.Read<Project>(Plant.Project("", Plant.Period("year: 2020", 1))) });
            await upload.RequestStream.WriteAsync(new() { Name = "projects/mill", Table = "meters", Content = ByteString.CopyFrom(new byte[600]) });

            await Eventually.Gives(ValidateAsync, answer => answer.StatusCode == HttpStatusCode.TooManyRequests);
        }

        await Eventually.Gives(ValidateAsync, answer => answer.IsSuccessStatusCode);
    }
}
