using Biomass.Hosting;
using Biomass.Orchestrator.Recalculations;
using Biomass.Orchestrator.Reports.Claims;
using Biomass.Orchestrator.Reports.Pages;
using Biomass.Orchestrator.Reports.Uncertainties;
using Biomass.Orchestrator.Reports.Workbooks;
using Biomass.Reports.V1;
using Google.Protobuf;
using Grpc.Core;
using File = Biomass.Reports.V1.File;

namespace Biomass.Orchestrator.Reports;

/// <param name="recalculations">Null where this process has no store.</param>
public sealed class ReportEndpoint(Studies studies, RuleSets ruleSets, StoredRecalculations? recalculations = null) : ReportService.ReportServiceBase
{
    public override async Task<ExportProjectResponse> ExportProject(ExportProjectRequest request, ServerCallContext context)
    {
        Check(request);
        var study = await studies.OfAsync(request.Subject, "subject", context, withEstimate: request is { Format: Format.Html, Estimate: null });
        if (request.Format == Format.Xlsx)
        {
            return new() { File = FileOf(Book.ContentType, await ProjectWorkbook.WriteAsync(study)) };
        }

        study.Estimate ??= request.Estimate is null ? null : await studies.CalculateAsync(new CalculateProjectRequest { Project = request.Estimate }, context);
        return new() { File = FileOf(Pages.Page.ContentType, new ProjectPage(study, UsualUncertainty(study, context)).Write()) };
    }

    public override async Task<ExportRecalculationResponse> ExportRecalculation(ExportRecalculationRequest request, ServerCallContext context)
    {
        Check(request);
        var run = await (recalculations ?? throw Studies.NoStore()).GetAsync(Caller.Current, request.Name, context.CancellationToken);
        var portfolio = new Portfolio(run.Recalculation, await recalculations.TableAsync(run, context.CancellationToken).ToListAsync(context.CancellationToken));
        return new()
        {
            File = request.Format == Format.Xlsx ? FileOf(Book.ContentType, await PortfolioWorkbook.WriteAsync(portfolio)) : FileOf(Pages.Page.ContentType, PortfolioPage.Write(portfolio)),
        };
    }

    public override async Task<DiffProjectsResponse> DiffProjects(DiffProjectsRequest request, ServerCallContext context)
    {
        Check(request);
        var before = await studies.OfAsync(request.Before, "before", context);
        var after = await studies.OfAsync(request.After, "after", context);
        var attribution = new Differences.Attribution(ruleSets, variant => studies.VariantAsync(before, variant, context));
        return new() { Difference = await attribution.BetweenAsync(before, after) };
    }

    public override async Task<VerifyClaimsResponse> VerifyClaims(VerifyClaimsRequest request, ServerCallContext context)
    {
        Check(request);
        var verdicts = new ClaimCheck(await studies.OfAsync(request.Subject, "subject", context)).Judge(request.Claims, context.CancellationToken);
        return new() { Verdicts = { verdicts }, Agrees = verdicts.TrueForAll(verdict => verdict.Agreement is Agreement.Agrees or Agreement.Rounding) };
    }

    public override async Task<EstimateUncertaintyResponse> EstimateUncertainty(EstimateUncertaintyRequest request, ServerCallContext context)
    {
        var inputs = Check(request);
        var settings = request.Settings ?? new MonteCarlo();
        var study = await studies.OfAsync(request.Subject, "subject", context);
        var assumed = settings.Assumed is null ? null : inputs.TermOf(settings.Assumed)?.Value;
        return new() { Estimate = Simulation.Run(study, settings.HasDraws ? settings.Draws : Simulation.UsualDraws, settings.Seed, assumed, context.CancellationToken) };
    }

    /// <summary>A project's own faults are left to its calculation, which finds them all at once.</summary>
    private static InputIndex Check(IMessage request)
    {
        var findings = new Findings();
        var inputs = new InputIndex(request, findings);
        var own = findings.Where(finding => !finding.Path.Contains(".project", StringComparison.Ordinal) && !finding.Path.StartsWith("estimate", StringComparison.Ordinal)).ToList();
        return own.Count == 0 ? inputs : throw new RefusedException(own);
    }

    /// <summary>Null where the draws cannot be made, which must not cost a verifier the rest of the report.</summary>
    private static UncertaintyEstimate? UsualUncertainty(Study study, ServerCallContext context)
    {
        try
        {
            return Simulation.Run(study, Simulation.UsualDraws, 0, null, context.CancellationToken);
        }
        catch (RefusedException)
        {
            return null;
        }
    }

    private static File FileOf(string contentType, byte[] content) => new() { ContentType = contentType, Content = UnsafeByteOperations.UnsafeWrap(content) };
}
