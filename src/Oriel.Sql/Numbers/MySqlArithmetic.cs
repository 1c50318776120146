namespace Oriel.Sql.Numbers;

/// <summary>
/// A quotient is shown with four more places than its dividend, and carries more until then. Dividing by zero gives NULL.
/// </summary>
internal sealed class MySqlArithmetic : SqlArithmetic
{
    private const int MorePlaces = 4;

    // Decimals are computed in words of nine digits.
    private const int Word = 9;

    public override string Precondition => $"@@div_precision_increment = {MorePlaces}";

    // MySQL 9 rounds a quotient at once, and an average or not as the query's plan has it.
    public override string KeepsQuotients => "1 / 3 * 100 > 33.333";

    public override bool HidesDigits => true;

    public override SqlNumber Divide(SqlNumber top, SqlNumber bottom)
    {
        if (Widest(top, bottom) == NumberKind.Float)
        {
            return DivideFloats(top, bottom with { IsNull = bottom.IsNull || bottom.IsZero });
        }

        var scale = Math.Max(Words(top.Scale) + Words(bottom.Scale), Words(top.Scale + bottom.Scale + MorePlaces));
        var quotient = top.IsNull || bottom.IsNull || bottom.IsZero
            ? SqlNumber.Null(NumberKind.Decimal)
            : new SqlNumber(NumberKind.Decimal, top.Digits * SqlNumber.Ten(scale - top.Scale + bottom.Scale) / bottom.Digits, scale);
        return quotient with { TypeScale = top.TypeScale + MorePlaces };
    }

    public override SqlNumber Round(SqlNumber value, int? places) =>
        Widest(value, value) == NumberKind.Float ? RoundFloat(value, places ?? 0, MidpointRounding.ToEven)
        : places > value.TypeScale ? throw Unknown("rounding to more places than there are")
        : value.Rounded(places ?? 0);

    private static int Words(int digits) => (digits + Word - 1) / Word * Word;
}
