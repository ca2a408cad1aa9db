using Biomass.Hosting;
using Biomass.Ledger.V1;
using Biomass.Orchestrator.Ledger;
using Biomass.Storage;
using Google.Protobuf;
using Google.Rpc;
using Action = Biomass.Ledger.V1.Action;

namespace Biomass.Orchestrator.Projects;

/// <summary>Carries out one write: at most once, and only on the project's latest revision.</summary>
public sealed class ProjectWriter(Database database, PinnedCalculator calculator)
{
    private const int MostAttempts = 8;

    /// <param name="known">The project as last seen, which may be out of date.</param>
    public async Task<(ProjectState State, Receipt Receipt)> WriteAsync(ProjectState known, Caller caller, IMessage request)
    {
        using var acting = caller.Acting();
        var envelope = Envelope.Of(caller, request);
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            (known, var first) = await database.ReadAsync(async session => (await LatestAsync(session, known, request), await Requests.AnswerAsync(session, known.Key, envelope)));
            if (first is not null)
            {
                return (known, first);
            }

            var draft = await DraftAsync(known, envelope, request);
            try
            {
                return await StoreAsync(draft, envelope);
            }
            catch (DuplicateKeyException)
            {
                // A recalculation, or a second activation of the grain, has taken this revision's number or this request's id.
            }
        }

        throw Statuses.Error(Code.Unavailable, "PROJECT_BUSY", $"{known.Key.Id} keeps being changed by others. Try again, with the same request id.");
    }

    /// <summary>What a write would change. Nothing is stored.</summary>
    public async Task<Draft> DraftAsync(ProjectState state, Envelope envelope, IMessage request)
    {
        if (state.Revision == 0 && (request is not (CreateProjectRequest or ImportProjectRequest) || envelope.Etag != ""))
        {
            throw StoredProjects.NotFound(state.Key);
        }

        if (envelope.Etag != "" && envelope.Etag != state.Hash)
        {
            throw Statuses.Error(Code.Aborted, "ETAG_STALE", $"{state.Key.Id} has changed since that etag was read, and is now at revision {state.Revision}. Read it again.");
        }

        (Action Action, Func<InputEdits, PeriodSteps, Task> Run) write = request switch
        {
            CreateProjectRequest create => (Action.Create, (edits, _) => edits.CreateAsync(create)),
            ImportProjectRequest import => (Action.Import, (edits, _) => edits.ImportAsync(import.Project, import.Correction)),
            UpdateProjectRequest update => (Action.Update, (edits, _) => edits.UpdateAsync(update)),
            SubmitPeriodsRequest submit => (Action.Submit, (edits, _) => edits.SubmitAsync(submit)),
            CorrectPeriodsRequest correct => (Action.Correct, (edits, _) => edits.CorrectAsync(correct)),
            WithdrawPeriodRequest withdraw => (Action.Withdraw, (edits, _) => edits.WithdrawAsync(withdraw)),
            CalculateStoredProjectRequest => (Action.Calculate, (_, steps) => steps.CalculateAsync()),
            MarkVerifiedRequest verify => (Action.Verify, (_, steps) => steps.MarkVerifiedAsync(verify.Periods)),
            IssueCreditsRequest issue => (Action.Issue, (_, steps) => steps.IssueAsync(issue.Periods)),
            _ => throw new ArgumentException($"{request.Descriptor.Name} is no write.", nameof(request)),
        };
        var draft = new Draft(state, write.Action, envelope);
        await write.Run(new InputEdits(draft, envelope, calculator), new PeriodSteps(draft, envelope, calculator));
        return draft;
    }

    /// <summary>What was seen before is trusted only while the store still holds it, and never for an issuance, which reads the whole history again.</summary>
    private static async Task<ProjectState> LatestAsync(Session session, ProjectState known, IMessage request)
    {
        var stillStored = request is not IssueCreditsRequest && await session.NumberAsync(
            $"SELECT COUNT(*) FROM revisions WHERE tenant = {known.Key.Tenant} AND project = {known.Key.Id} AND number = {known.Revision} AND hash = {known.Hash}") == 1;
        return await Revisions.CatchUpAsync(session, stillStored ? known : new ProjectState(known.Key));
    }

    private async Task<(ProjectState, Receipt)> StoreAsync(Draft draft, Envelope envelope)
    {
        if (draft.IsEmpty)
        {
            var state = draft.Before;
            if (envelope.RequestId != "")
            {
                await database.WriteAsync(session => Requests.AddAsync(session, state, envelope, changed: false));
            }

            return (state, new Receipt { Name = state.Key.Name, Revision = state.Revision, Etag = state.Hash });
        }

        var appended = draft.Seal();
        await database.WriteAsync(async session =>
        {
            await Journal.AppendAsync(session, [appended]);
            await Requests.AddAsync(session, appended.State, envelope, changed: true);
        });
        return (appended.State, appended.Entry.Receipt(appended.State.Key, changed: true));
    }
}
