using System.Text.Json;
using System.Text.Json.Serialization;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using Oriel.Server.Bundles.Files;
using Oriel.Server.Rest;

namespace Oriel.Server.Bundles.Importing;

/// <summary>The multipart body of an import. The file may be in either of Superset's two fields.</summary>
/// <param name="Macros">A file of Jinja macros to take as part of the bundle.</param>
/// <param name="Passwords">A JSON object of passwords, by a database's file, name or uuid.</param>
/// <param name="Connections">A JSON object, keyed alike, of the names of connections here to use in place of the bundle's
/// databases.</param>
/// <param name="AllowVariables">The environment variables that its addresses may read, separated by commas.</param>
internal sealed record ImportForm(
    [property: JsonPropertyName("formData")] IFormFile? FormData,
    IFormFile? Bundle,
    IFormFile? Macros,
    bool? Overwrite,
    bool? OverwriteAll,
    bool? DryRun,
    string? Passwords,
    string? Connections,
    string? AllowVariables)
{
    public BundleSource Open() => (FormData ?? Bundle) is { } file
        ? BundleSource.Open(file.OpenReadStream(), Path.GetFileName(file.FileName))
            .WithMacros(Macros is null ? [] : [new BundleFile(Macros.FileName, Macros.Length, Macros.OpenReadStream)])
        : throw ApiException.BadRequest("Send the export as a file, in the form field 'formData' or 'bundle'.");

    public ImportOptions ToOptions(Access.Viewer viewer, HttpRequest request) => new()
    {
        Viewer = viewer,
        ClientAddress = request.HttpContext.Connection.RemoteIpAddress?.ToString(),
        DryRun = DryRun ?? false,
        Passwords = Map("passwords", Passwords),
        Connections = Map("connections", Connections),
        AllowedVariables = AllowVariables?.Split(',', StringSplitOptions.TrimEntries) ?? [],
    };

    private static Dictionary<string, string> Map(string field, string? json)
    {
        try
        {
            return (string.IsNullOrWhiteSpace(json) ? null : JsonSerializer.Deserialize<Dictionary<string, string>>(json)) ?? [];
        }
        catch (JsonException)
        {
            throw ApiException.InvalidField(field, """Give a JSON object of texts, such as {"databases/sales.yaml": "..."}.""");
        }
    }
}

/// <summary>Receives bundles two at a time, since reading one can take many times its size in memory.</summary>
internal sealed class ImportRequests : IDisposable
{
    private readonly ConcurrencyLimiter turns = new(new ConcurrencyLimiterOptions { PermitLimit = 2, QueueLimit = 16 });

    public async Task<T> HandleAsync<T>(HttpRequest request, Func<ImportForm, Task<T>> handle)
    {
        var form = await ReadAsync(request);
        using var turn = await turns.AcquireAsync(1, request.HttpContext.RequestAborted);
        return turn.IsAcquired
            ? await handle(form)
            : throw ApiException.TooManyRequests("Many imports are waiting. Try again shortly.", TimeSpan.FromSeconds(5));
    }

    public void Dispose() => turns.Dispose();

    private static async Task<ImportForm> ReadAsync(HttpRequest request)
    {
        if (!request.HasFormContentType)
        {
            throw ApiException.BadRequest("Send the export as multipart/form-data.");
        }

        IFormCollection form;
        try
        {
            var limits = new FormOptions { MultipartBodyLengthLimit = BundleLimits.UploadBytes };
            form = await request.ReadFormAsync(limits, request.HttpContext.RequestAborted);
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw new ApiException(
                413, $"The file is larger than {BundleLimits.UploadBytes / BundleLimits.Megabyte} MB. Use 'oriel import'.");
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw ApiException.BadRequest($"The form cannot be read: {error.Message}");
        }

        bool? Flag(string field) => form[field].ToString() switch
        {
            "" => null,
            var text => bool.TryParse(text, out var flag) ? flag : throw ApiException.InvalidField(field, "Give true or false."),
        };

        return new ImportForm(
            form.Files["formData"], form.Files["bundle"], form.Files["macros"],
            Flag("overwrite"), Flag("overwrite_all"), Flag("dry_run"), form["passwords"], form["connections"], form["allow_variables"]);
    }
}
