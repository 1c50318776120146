using System.Text.Json;
using System.Text.Json.Nodes;
using Oriel.Dashboards.Filtering;
using Oriel.Dashboards.Filters;
using Oriel.Queries.Model;
using Oriel.Server.Data;
using Oriel.Server.Rest;

namespace Oriel.Server.Viewing;

/// <param name="Values">A select's values, or the least and greatest of a number range or of the dataset's times.</param>
internal sealed record OptionList(JsonElement Values, bool HasMore = false);

/// <param name="Filters">The filters whose values had to change.</param>
internal sealed record SettledFilters(Dictionary<string, JsonNode?> Filters);

/// <summary>What a filter offers, and what becomes of its value when a filter above it changes.</summary>
internal sealed class FilterOptions(DataService data)
{
    private const int MaxSearchLength = 200;

    public async Task<OptionList> LoadAsync(OpenDashboard open, OptionsRequest request, CancellationToken ct)
    {
        var filter = open.Model.FindFilter(request.Filter)
            ?? throw ApiException.NotFound($"This dashboard has no filter '{request.Filter}'.");
        if (request.Search?.Length > MaxSearchLength)
        {
            throw ApiException.InvalidField("search", $"At most {MaxSearchLength} characters.");
        }

        var visit = await Visit.BeginAsync(data, open, request, ct);
        if (filter.Kind == FilterKind.Select)
        {
            var table = await visit.OptionsAsync(filter, queries => queries.Values(request.Search));
            return new OptionList(CellList.Of(table, OptionQueries.MaxOptions), table.Rows.Count > OptionQueries.MaxOptions);
        }

        var column = filter.Kind switch
        {
            FilterKind.Range => filter.Column,
            FilterKind.Time => open.Model.DatasetOf(filter)?.MainTimeColumn,
            _ => null,
        };
        var limits = column is null ? [] : (await visit.OptionsAsync(filter, queries => queries.Limits(column))).Rows;
        return new OptionList(CellList.Of(limits is [var row] ? row : []));
    }

    /// <summary>Drops the values that the changed filters no longer offer, and fills in the filters that default to their first.</summary>
    public async Task<SettledFilters> SettleAsync(OpenDashboard open, SettleRequest request, CancellationToken ct)
    {
        var visit = new Visit(data, open, request, ct);
        var changed = request.Changed.ToHashSet();
        var settled = new Dictionary<string, JsonNode?>();
        foreach (var filter in open.Model.Cascade.ParentsFirst.Where(filter => filter.Kind == FilterKind.Select))
        {
            var before = visit.State.ValueOf(filter);
            var wasAwaiting = visit.State.AwaitsFirstOption(filter);
            var isNarrowed = open.Model.Cascade.AncestorsOf(filter).Any(parent => changed.Contains(parent.Id));
            try
            {
                if (isNarrowed)
                {
                    await DropLostValuesAsync(visit, filter);
                }

                if (wasAwaiting || (isNarrowed && filter.DefaultsToFirst && visit.State.ValueOf(filter) is null))
                {
                    await visit.SetToFirstOptionAsync(filter);
                }
            }
            catch (QueryException)
            {
                // It stays as it is, and its charts and its control each say what is wrong. The other filters still settle.
                continue;
            }

            if (wasAwaiting || visit.State.ValueOf(filter) != before)
            {
                settled[filter.Id] = FilterValueReader.Write(visit.State.ValueOf(filter));
            }
        }

        return new SettledFilters(settled);
    }

    // Dropping a value that is excluded, or that was typed, would change what the viewer asked for.
    private static async Task DropLostValuesAsync(Visit visit, DashboardFilter filter)
    {
        if (filter is { IsInverted: false, IsCreatable: false } && visit.State.ValueOf(filter) is IReadOnlyList<object?> values)
        {
            var left = await visit.OptionsAsync(filter, queries => queries.Among(values));
            if (left.Rows.Count < values.Count)
            {
                visit.State.Set(filter, FilterValueReader.Read(filter, CellList.Of(left, values.Count)));
            }
        }
    }
}
