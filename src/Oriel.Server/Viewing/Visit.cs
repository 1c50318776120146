using Oriel.Dashboards;
using Oriel.Dashboards.Filtering;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Compiling;
using Oriel.Queries.Model;
using Oriel.Queries.Results;
using Oriel.Server.Data;

namespace Oriel.Server.Viewing;

/// <summary>One request on a dashboard: who asks, what they have set, and the way from there to the data.</summary>
internal sealed class Visit(DataService data, OpenDashboard open, ViewerRequest request, CancellationToken ct)
{
    private readonly Dictionary<string, QueryException> failedDefaults = [];

    public OpenDashboard Open => open;

    public FilterState State { get; } = FilterState.Read(open.Model, request.Filters, request.CrossFilters);

    public DataOptions Options { get; } = request.ToOptions();

    /// <summary>Whether its queries rest on a filter's options, and not only on the request.</summary>
    public bool HasAskedForOptions { get; private set; }

    /// <summary>Begins a visit, with the values of the filters that default to their first option looked up.</summary>
    public static async Task<Visit> BeginAsync(DataService data, OpenDashboard open, ViewerRequest request, CancellationToken ct)
    {
        var visit = new Visit(data, open, request, ct);
        foreach (var filter in open.Model.Cascade.ParentsFirst.Where(visit.State.AwaitsFirstOption))
        {
            try
            {
                await visit.SetToFirstOptionAsync(filter);
            }
            catch (QueryException problem)
            {
                visit.failedDefaults[filter.Id] = problem;
            }
        }

        return visit;
    }

    public async Task SetToFirstOptionAsync(DashboardFilter filter)
    {
        var first = CellList.Of(await OptionsAsync(filter, queries => queries.Values()), 1);
        State.Set(filter, FilterValueReader.Read(filter, first));
    }

    /// <summary>A chart fails with a filter whose default is unknown: drawn without it, it would show too much.</summary>
    public ChartFilters FiltersOf(DashboardChart chart)
    {
        var failed = failedDefaults.Count == 0
            ? null
            : open.Model.FiltersOver(chart.Id).FirstOrDefault(filter => failedDefaults.ContainsKey(filter.Id));
        return failed is null ? ChartFilters.Of(State, chart) : throw new QueryException(
            $"The first value of the filter '{failed.Name}' could not be loaded. {failedDefaults[failed.Id].Message}");
    }

    public List<DataRequest> Requests(DashboardChart chart, IEnumerable<Query> queries) =>
        [.. queries.Select(query => Request(chart.Dataset!.Id, query, chart.Id))];

    public Task<CompiledQuery[]> CompileAsync(IEnumerable<DataRequest> requests) =>
        Task.WhenAll(requests.Select(each => data.CompileAsync(open.Viewer, each, Options, ct)));

    public Task<ResultTable> OptionsAsync(DashboardFilter filter, Func<OptionQueries, Query> build)
    {
        HasAskedForOptions = true;
        var dataset = open.Model.DatasetOf(filter) ?? throw QueryException.ForAnyone(
            $"The filter '{filter.Name}' has no dataset to take its values from.", "Choose one in its settings.");
        return data.TableAsync(open.Viewer, Request(dataset.Id, build(new OptionQueries(State, filter, dataset))), Options, ct);
    }

    private DataRequest Request(int datasetId, Query query, int? chartId = null) =>
        open.Request(datasetId, query, chartId) with { Vet = open.Viewer.User is null ? VetNamesAsync : null };

    /// <summary>A template can let a value choose a column or table. A guest may choose only among a filter's own options.</summary>
    private async ValueTask VetNamesAsync(CompiledQuery query)
    {
        foreach (var source in query.ChosenNames.Distinct())
        {
            if (source is null || open.Model.FindFilter(source) is not { } filter || !await IsOfferedAsync(filter))
            {
                const string Message = "A value that chooses a column or table must be one of its filter's options.";
                throw new QueryException(Message) { GuestMessage = Message, IsForbidden = true };
            }
        }
    }

    private async Task<bool> IsOfferedAsync(DashboardFilter filter)
    {
        if (State.ValueOf(filter) is not IReadOnlyList<object?> values || filter.Kind == FilterKind.Range)
        {
            return false;
        }

        // Grains and time columns were checked when they were read.
        var chosen = values.Except(filter.Default as IReadOnlyList<object?> ?? []).ToList();
        if (chosen.Count == 0 || filter.Kind != FilterKind.Select)
        {
            return true;
        }

        // Asked under the author's defaults, so that nothing of the guest's is in the query that judges the guest.
        var dataset = open.Model.DatasetOf(filter);
        if (dataset is null)
        {
            return false;
        }

        var all = new OptionQueries(new FilterState(open.Model), filter, dataset).Values() with { RowLimit = FilterValueReader.MaxValues };
        var options = await data.TableAsync(open.Viewer, open.Request(dataset.Id, all), DataOptions.Default, ct);
        return !chosen.Except(options.Rows.Select(row => row[0])).Any();
    }
}
