namespace Biomass.Records.Monitoring;

/// <summary>Weighbridge tickets: dry mass batch by batch, and freight trip by trip (reading M2).</summary>
internal sealed class DeliveryReader(Reduction job) : KindReader(job)
{
    // Weighbridges print in steps of up to 20 kg.
    private const double ScaleStep = 0.0201;

    private static readonly Heading Gross = Heading.Figure("gross", Fixed.WetMass, ["gross weight", "gross wt", "gross mass", "loaded weight"]);
    private static readonly Heading Tare = Heading.Figure("tare", Fixed.WetMass, ["tare weight", "tare wt", "tare mass", "empty weight"]);
    private static readonly Heading Net = Heading.Figure("net", Fixed.WetMass, ["net weight", "net wt", "net mass", "nett", "nett weight", "wet mass", "wet weight"], "weight", "mass", "quantity");
    private static readonly Heading Class = Heading.Text("vehicle class", ["truck class", "class of vehicle"], "vehicle type", "truck type", "vehicle category", "class", "vehicle", "truck");
    private static readonly Heading OneWay = Heading.Figure("one-way distance", Fixed.TripDistance, ["distance one way", "one way", "lead distance"]);
    private static readonly Heading Return = Heading.Figure(
        "return distance", Fixed.TripDistance, ["round trip distance", "round trip", "distance return", "distance round trip", "return trip distance", "two way distance"]);

    private static readonly Heading Ncv = Heading.Figure("ncv", Fixed.Ncv, ["NCV dry", "LHV dry", "net calorific value dry", "NCV dry basis"]);

    private readonly List<Goods> all = [];

    protected override IEnumerable<Heading> Headings => [Ticket, Material, Gross, Tare, Net, Moisture, Class, OneWay, Return, Ncv];

    public override void Read(Rows rows)
    {
        var (table, at) = (rows.Table, Locate(rows));
        var byName = new Dictionary<string, Goods?[]>();
        var vehicles = new Dictionary<string, Vehicle>();
        var (replaces, unnumbered) = (Job.Reader.LaterRowsReplace, 0L);
        while (rows.MoveNext())
        {
            if (rows.NameIn(at.Material) is not { } material)
            {
                continue;
            }

            var vehicle = at.Class is null ? default : VehicleIn(table, at.Class, vehicles);
            var goods = (byName.TryGetValue(material, out var classes) ? classes : byName[material] = new Goods?[4])[(int)vehicle] ??= GoodsOf(rows, at, material, vehicle);
            var (days, wet) = (rows.ReadDays(), NetMass(rows, at));
            var moisture = goods.NeedsMoisture ? rows.Needed(at.Moisture!) : 0;
            var distance = goods.NeedsDistance ? ReturnDistance(rows, at) : 0;
            var ncv = goods.NeedsNcv ? rows.Needed(at.Ncv!) : 0;
            if (days is null || wet is null || moisture is null || distance is null || ncv is null)
            {
                continue;
            }

            var content = replaces ? goods.Digest.With(days.Value).With(wet).With(moisture).With(distance).With(ncv) : default;
            var ticket = table.Span(at.Ticket);
            var numbered = !CellText.IsBlank(ticket);
            var counts = numbered ? rows.Counts(default(Digest).WithSerial(ticket), content, at.Ticket)
                : replaces ? rows.Counts(rows.Numbered(goods.Digest.With(days.Value)), content)
                : rows.CountsUnchecked();
            if (counts)
            {
                goods.Add(days.Value.From, table.Line, wet.Value, moisture.Value, distance.Value, ncv.Value);
            }

            unnumbered += numbered ? 0 : 1;
        }

        if (unnumbered > 0)
        {
            Job.Report(Severity.Warning, "NO_TICKET_NUMBERS", rows.File, 0, $"{unnumbered:N0} rows have no ticket number, so a repeated one would not be noticed.", "Add the column ticket.", "M12");
        }
    }

    public override void Finish(RecordSummary summary) => all.ForEach(goods => goods.Finish());

    private static double? NetMass(Rows rows, Fields at)
    {
        if (at.Gross is null || at.Tare is null)
        {
            return rows.Needed(at.Net!);
        }

        if (rows.Needed(at.Gross) - rows.Needed(at.Tare) is not { } net)
        {
            return null;
        }

        if (net < 0)
        {
            rows.Table.Refuse(at.Tare, Codes.OutOfRange, "The tare is above the gross mass.", "Correct them. If this load left the site, list its material under the table's ignore.");
        }
        else if (at.Net is not null && rows.Table.Value(at.Net) is { } stated && Math.Abs(stated - net) > ScaleStep)
        {
            rows.Table.Refuse(at.Net, Codes.Conflict, $"The net mass is {stated:G8} t, but gross less tare is {net:G8} t.", "Correct the row.");
        }

        return net;
    }

    private static double? ReturnDistance(Rows rows, Fields at)
    {
        var distance = rows.Needed(at.Distance!) * at.Ways;

        // The way back may be shorter, but hardly by half.
        if (at.OneWayToo is not null && distance < 1.5 * rows.Table.Value(at.OneWayToo))
        {
            rows.Table.Refuse(at.Distance, Codes.Conflict, "The return distance is far below twice the one-way distance.", "Give the distance there and back, or remove one of the columns.");
        }

        return distance;
    }

    private static Vehicle VehicleIn(Table table, Field field, Dictionary<string, Vehicle> known)
    {
        var text = table.Text(field);
        if (!known.TryGetValue(text, out var vehicle))
        {
            vehicle = Names.Key(text) switch
            {
                "light" or "l" or "lightvehicle" or "lighttruck" or "lightduty" or "ldv" => Vehicle.Light,
                "heavy" or "h" or "heavyvehicle" or "heavytruck" or "heavyduty" or "hdv" => Vehicle.Heavy,
                "rail" or "train" => Vehicle.Rail,
                _ => default,
            };
            if (vehicle == default)
            {
                table.Refuse(field, Codes.UnknownName, $"{Names.Quote(text)} is not a class of vehicle.", "Write light (up to 26 t gross), heavy or rail.");
            }

            known[text] = vehicle;
        }

        return vehicle;
    }

    private bool Wanted(string material, params DeliveryFigure[] figures) =>
        Job.Needs.Exists(need => figures.Contains(need.FromDeliveries()) && need.Takes(material));

    private Fields Locate(Rows rows)
    {
        var (gross, tare, net, oneWay, both) = (rows.Find(Gross), rows.Find(Tare), rows.Find(Net), rows.Find(OneWay), rows.Find(Return));
        if (net is null && (gross is null || tare is null))
        {
            throw rows.Lacks(gross is null ? "gross" : "tare", "a ticket needs its gross and tare, or its net mass");
        }

        // A column that is only called "Weight" may be the gross mass.
        net = net?.Column == Net.Columns[0] || (gross ?? tare) is null ? net : gross is not null && tare is not null ? null : throw rows.Lacks("net", "a ticket needs its gross and tare, or its net mass");
        var byClass = Job.Needs.Exists(need => need.Owner is Freight { Vehicle: not Vehicle.Unspecified });
        return new(rows.Find(Ticket), rows.Find(Material), byClass ? rows.Find(Class) : null, gross, tare, net, rows.Find(Moisture), both ?? oneWay, both is null ? 2 : 1, rows.Find(Ncv), both is null ? null : oneWay);
    }

    private Goods GoodsOf(Rows rows, Fields at, string material, Vehicle vehicle)
    {
        var series = new Series(rows.File, "", "", Job.Spelling(material), Vehicle: vehicle);
        if (all.Find(goods => goods.Series == series) is { } met)
        {
            return met;
        }

        all.Add(new Goods(Job, series)
        {
            NeedsMoisture = Wanted(material, DeliveryFigure.DryMass, DeliveryFigure.Moisture, DeliveryFigure.DryLoad, DeliveryFigure.Ncv),
            NeedsDistance = Wanted(material, DeliveryFigure.DistanceByMass, DeliveryFigure.DistanceByTrip),
            NeedsNcv = Wanted(material, DeliveryFigure.Ncv),
            NeedsTrips = Wanted(material, DeliveryFigure.Trips, DeliveryFigure.DistanceByTrip, DeliveryFigure.WetLoad, DeliveryFigure.DryLoad),
        });
        return all[^1] switch
        {
            { NeedsMoisture: true } when at.Moisture is null => throw rows.Lacks("moisture", "dry mass needs each batch's moisture", "If the laboratory measures it, take wet_mass from here and moisture from there."),
            { NeedsDistance: true } when at.Distance is null => throw rows.Lacks("one-way distance", "freight needs a distance that says whether it is one way or return"),
            { NeedsNcv: true } when at.Ncv is null => throw rows.Lacks("ncv", "the calorific value is to come from these tickets"),
            var goods => goods,
        };
    }

    /// <param name="Ways">What turns the distance given into the distance there and back.</param>
    private sealed record Fields(Field? Ticket, Field? Material, Field? Class, Field? Gross, Field? Tare, Field? Net, Field? Moisture, Field? Distance, int Ways, Field? Ncv, Field? OneWayToo);
}
