namespace Oriel.Server.Routing;

/// <summary>One route: its handler, who may call it, and what the API reference says about it.</summary>
internal sealed class ApiRoute(string[] methods, string pattern, Delegate handler, Allow allow)
{
    public const long DefaultBodyLimit = 16 * 1024 * 1024;

    public string[] Methods { get; } = methods;

    public string Pattern { get; } = pattern;

    public Delegate Handler { get; } = handler;

    public Allow Allow { get; } = allow;

    public long BodyLimit { get; private set; } = DefaultBodyLimit;

    public bool ChecksCsrf { get; private set; } = true;

    /// <summary>
    /// The status for a missing or malformed field. Superset's users, roles and groups answer 422 where the rest say 400.
    /// </summary>
    public int InvalidFieldStatus { get; init; } = 400;

    public string? SummaryText { get; private set; }

    public string? AuditedAs { get; private set; }

    /// <summary>The body of a handler that reads it itself.</summary>
    public Payload? Request { get; private set; }

    /// <summary>The answers of a handler that writes them itself.</summary>
    public List<Payload> Responses { get; } = [];

    /// <summary>One sentence for the API reference.</summary>
    public ApiRoute Summary(string text)
    {
        SummaryText = text;
        return this;
    }

    /// <summary>Puts each successful call into the audit log, such as "exported". Saves are recorded without this.</summary>
    public ApiRoute Audited(string action)
    {
        AuditedAs = action;
        return this;
    }

    public ApiRoute Accepts<T>(string contentType = "application/json")
    {
        Request = new Payload(typeof(T), contentType);
        return this;
    }

    /// <summary>Use <see cref="Stream"/> for a file.</summary>
    public ApiRoute Produces<T>(int status = 200, string contentType = "application/json")
    {
        Responses.Add(new Payload(typeof(T), contentType, status));
        return this;
    }

    public ApiRoute WithBodyLimit(long bytes)
    {
        BodyLimit = bytes;
        return this;
    }

    /// <summary>For a POST that changes nothing, or that does not rely on the cookie. Other sites still cannot use the cookie.</summary>
    public ApiRoute WithoutCsrfCheck()
    {
        ChecksCsrf = false;
        return this;
    }

    internal sealed record Payload(Type Type, string ContentType, int Status = 200);
}
