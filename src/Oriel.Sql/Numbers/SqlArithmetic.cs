namespace Oriel.Sql.Numbers;

/// <summary>
/// Computes as one database does, digit for digit, so that a metric can be finished outside it. Where the database would fail, or its
/// answer is not known for certain, an <see cref="ArithmeticException"/> is thrown.
/// </summary>
internal abstract class SqlArithmetic
{
    /// <summary>From here on databases cut digits in different ways, so it can also stand for a scale that is not known.</summary>
    public const int UnknownScale = 31;

    /// <summary>A condition in SQL that holds unless a setting has changed these rules.</summary>
    public virtual string Precondition => "1 = 1";

    /// <summary>A condition in SQL that holds if what is computed from a quotient uses its digits as these rules do.</summary>
    public virtual string KeepsQuotients => "1 = 1";

    /// <summary>A row's quotient carries digits that are not shown, so totals of quotients do not add up as shown.</summary>
    public virtual bool HidesDigits => false;

    /// <summary>SQL for the total that AVG divides by the count.</summary>
    public virtual string TotalForAverage(string value) => $"SUM({value})";

    public static SqlNumber Negate(SqlNumber value) => Widest(value, value) == NumberKind.Float
        ? value with { Real = -value.Real }
        : value with { Digits = -value.Digits };

    public static SqlNumber Abs(SqlNumber value) => Negate(value) is var other && (value.Real < 0 || value.Digits.Sign < 0) ? other : value;

    public static SqlNumber Add(SqlNumber left, SqlNumber right)
    {
        var (kind, scale) = (Widest(left, right), Math.Max(left.Scale, right.Scale));
        var sum = kind == NumberKind.Float
            ? SqlNumber.Float(left.ToDouble() + right.ToDouble())
            : new SqlNumber(kind, left.DigitsAt(scale) + right.DigitsAt(scale), scale);
        return sum with { IsNull = left.IsNull || right.IsNull, TypeScale = Math.Max(left.TypeScale, right.TypeScale) };
    }

    public static SqlNumber Multiply(SqlNumber left, SqlNumber right)
    {
        var kind = Widest(left, right);
        var product = kind == NumberKind.Float
            ? SqlNumber.Float(left.ToDouble() * right.ToDouble())
            : new SqlNumber(kind, left.Digits * right.Digits, left.Scale + right.Scale) { TypeScale = left.TypeScale + right.TypeScale };
        return product with { IsNull = left.IsNull || right.IsNull };
    }

    public static SqlNumber Coalesce(SqlNumber first, SqlNumber second) =>
        As(Widest(first, second), first.IsNull ? second : first) with { TypeScale = Math.Max(first.TypeScale, second.TypeScale) };

    public virtual SqlNumber NullIf(SqlNumber value, SqlNumber other) => Widest(value, other) is var _ && value.Scale > value.TypeScale
        ? throw Unknown("comparing a quotient")
        : value with { IsNull = value.IsNull || (!other.IsNull && SqlNumber.Compare(value, other) == 0) };

    public abstract SqlNumber Divide(SqlNumber top, SqlNumber bottom);

    /// <param name="count">More than 0, unless the total is NULL.</param>
    public virtual SqlNumber Average(SqlNumber total, SqlNumber count) => Divide(total, count);

    /// <param name="places">Null if it is left out.</param>
    public abstract SqlNumber Round(SqlNumber value, int? places);

    /// <param name="type">In upper case.</param>
    public virtual SqlNumber Cast(SqlNumber value, string type) => type is "DOUBLE" or "DOUBLE PRECISION" or "FLOAT8"
        ? As(Widest(value, SqlNumber.Float(0)), value)
        : throw Unknown($"a cast to {type}");

    /// <summary>The value as it leaves the database.</summary>
    public virtual SqlNumber Show(SqlNumber value) => value.Kind != NumberKind.Decimal || value.IsNull
        ? value
        : value.TypeScale < UnknownScale ? value.Rounded(value.TypeScale) : throw Unknown("so many places");

    protected static NumberKind Widest(SqlNumber left, SqlNumber right) => (left.Kind > right.Kind ? left.Kind : right.Kind) switch
    {
        NumberKind.Time => throw Unknown("arithmetic on times"),
        var kind => kind,
    };

    protected static SqlNumber As(NumberKind kind, SqlNumber value) =>
        kind == NumberKind.Float ? SqlNumber.Float(value.ToDouble()) with { IsNull = value.IsNull } : value with { Kind = kind };

    protected static SqlNumber DivideFloats(SqlNumber top, SqlNumber bottom) =>
        SqlNumber.Float(top.ToDouble() / bottom.ToDouble()) with { IsNull = top.IsNull || bottom.IsNull };

    protected static SqlNumber RoundFloat(SqlNumber value, int places, MidpointRounding halves) =>
        value with { Real = Math.Round(value.Real * Math.Pow(10, places), halves) / Math.Pow(10, places) };

    protected static ArithmeticException Unknown(string what) => new($"The database's rules for {what} are not known.");
}
