using System.Globalization;
using Oriel.Sql;
using Oriel.Sql.Numbers;
using Oriel.Sql.Tokens;

namespace Oriel.Queries.Planning;

/// <summary>Computes a metric from one group's measures.</summary>
internal delegate SqlNumber Formula(SqlNumber[] measures);

/// <summary>An aggregate whose values for small groups give its value for their union.</summary>
/// <param name="Function"><c>COUNT</c>, <c>SUM</c>, <c>MIN</c> or <c>MAX</c>.</param>
internal sealed record Measure(string Function, string Sql);

/// <summary>Reads a metric's SQL as arithmetic over measures. What it does not understand in full, it refuses.</summary>
internal sealed class FormulaReader
{
    private const int MaxTokens = 2_000;

    private readonly TokenList tokens;
    private readonly SqlArithmetic rules;
    private readonly List<Measure> measures;
    private readonly List<Formula> quotients = [];
    private int at;

    private FormulaReader(string sql, SqlDialect dialect, List<Measure> measures)
    {
        (tokens, rules, this.measures) = (new TokenList(sql, dialect), dialect.Arithmetic!, measures);
    }

    /// <param name="measures">Those that it needs and that are not yet there are added. The formula finds them by position.</param>
    /// <returns>The formula, and whether it computes further with a quotient or an average.</returns>
    /// <exception cref="DetourException">The metric is of another kind.</exception>
    public static (Formula Formula, bool ReusesQuotient) Read(string sql, SqlDialect dialect, List<Measure> measures)
    {
        var reader = new FormulaReader(sql, dialect, measures);
        Require(reader.tokens.Count <= MaxTokens);
        var formula = reader.Sum();
        Require(reader.at == reader.tokens.Count);
        return (values => reader.rules.Show(formula(values)), reader.quotients.Exists(quotient => quotient != formula));
    }

    private Formula Sum()
    {
        var result = Product();
        while (Accept('+') || Accept('-'))
        {
            var (left, isMinus, right) = (result, tokens.Is(at - 1, '-'), Product());
            result = values => SqlArithmetic.Add(left(values), isMinus ? SqlArithmetic.Negate(right(values)) : right(values));
        }

        return result;
    }

    private Formula Product()
    {
        var result = Factor();
        while (Accept('*') || Accept('/'))
        {
            var (left, isDivision, right) = (result, tokens.Is(at - 1, '/'), Factor());
            result = isDivision
                ? Quotient(values => rules.Divide(left(values), right(values)))
                : values => SqlArithmetic.Multiply(left(values), right(values));
        }

        return result;
    }

    private Formula Factor()
    {
        if (Accept('-'))
        {
            var value = Factor();
            return values => SqlArithmetic.Negate(value(values));
        }

        var result = Accept('(') ? Closed(Sum()) : tokens.Kind(at) == TokenKind.Number ? Number() : Call();
        while (tokens.Is(at, ':') && tokens.Is(at + 1, ':'))
        {
            at += 2;
            result = Cast(result);
        }

        return result;
    }

    private Formula Number()
    {
        var text = tokens.Text(at++).ToString();
        var number = text.EndsWith('.') || text.Length > 18 ? null : SqlNumber.FromCell(ExactNumber.TryParse(text));
        Require(number is not null);
        return _ => number!.Value;
    }

    private Formula Call()
    {
        Require(tokens.Kind(at) == TokenKind.Word && tokens.Is(at + 1, '('));
        var name = tokens.Text(at).ToString().ToUpperInvariant();
        at += 2;
        if (name is "COUNT" or "SUM" or "MIN" or "MAX" or "AVG")
        {
            return Aggregate(name);
        }

        var value = Sum();
        switch (name)
        {
            case "ABS":
                return Closed(values => SqlArithmetic.Abs(value(values)));
            case "CAST" when tokens.Is(at++, "AS"):
                return Closed(Cast(value));
            case "ROUND":
                int? places = !Accept(',')
                    ? null : int.TryParse(tokens.Text(at++), CultureInfo.InvariantCulture, out var count) ? count : -1;
                Require(places is null or (>= 0 and <= 15));
                return Closed(values => rules.Round(value(values), places));
            case "NULLIF" or "COALESCE" or "IFNULL" when Accept(','):
                var other = Sum();
                return Closed(values =>
                    name == "NULLIF" ? rules.NullIf(value(values), other(values)) : SqlArithmetic.Coalesce(value(values), other(values)));
            default:
                throw new DetourException(Detour.Metric);
        }
    }

    private Formula Aggregate(string function)
    {
        var (first, close) = (at, tokens.Closer(at - 1));
        Require(close > first && !tokens.Is(first, "DISTINCT", "ALL"));
        for (; at < close; at = tokens.Opens(at) ? tokens.Closer(at) + 1 : at + 1)
        {
            Require(!tokens.Is(at, ',') && !tokens.Is(at, "ORDER"));
        }

        at = tokens.Is(close + 1, "FILTER") && tokens.Is(close + 2, '(') ? tokens.Closer(close + 2) + 1 : close + 1;
        var (argument, filter) = (tokens.Text(first, close - 1), at > close + 1 ? $" {tokens.Text(close + 1, at - 1)}" : "");
        if (function != "AVG")
        {
            return Use(new Measure(function, $"{function}({argument}){filter}"));
        }

        var total = Use(new Measure("SUM", rules.TotalForAverage(argument) + filter));
        var count = Use(new Measure("COUNT", $"COUNT({argument}){filter}"));
        return Quotient(values => rules.Average(total(values), count(values)));
    }

    private Formula Quotient(Formula formula)
    {
        quotients.Add(formula);
        return formula;
    }

    private Formula Use(Measure measure)
    {
        if (!measures.Contains(measure))
        {
            measures.Add(measure);
        }

        var index = measures.IndexOf(measure);
        return values => values[index];
    }

    private Formula Cast(Formula value)
    {
        Require(tokens.Kind(at) == TokenKind.Word);
        var type = tokens.Text(at++).ToString().ToUpperInvariant();
        at += type == "DOUBLE" && tokens.Is(at, "PRECISION") ? 1 : 0;
        return values => rules.Cast(value(values), type);
    }

    private Formula Closed(Formula formula)
    {
        Require(Accept(')'));
        return formula;
    }

    private bool Accept(char symbol) => tokens.Is(at, symbol) && ++at > 0;

    private static void Require(bool isUnderstood)
    {
        if (!isUnderstood)
        {
            throw new DetourException(Detour.Metric);
        }
    }
}
