using Biomass.Storage;

namespace Biomass.Cli.Serving;

/// <summary>A folder that <c>serve --data</c> keeps its store in.</summary>
internal static class DataFolder
{
    public static bool HasStore(string folder) => File.Exists(Path.Combine(folder, Database.FileName));

    /// <exception cref="RefusedException">It holds no store, and none must be made by looking.</exception>
    public static string Existing(string folder) => HasStore(folder)
        ? folder
        : throw UserFiles.Refused(folder, Findings.Error(Codes.Unreadable, "", $"There is no {Database.FileName} in this folder.", "Give the folder of biomass serve --data, or of a backup."));
}
