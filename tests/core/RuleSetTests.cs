namespace Biomass.Core.Tests;

public class RuleSetTests
{
    private const string Revised = """
        name: revised-am0042
        version: 1
        document: A made-up revision of AM0042
        includes: [cdm-am0042@1]
        constants:
          EF_N2O_N_dir: {value: 1.6, unit: "%", cite: table 1, is: Direct N2O-N}
        """;

    [Fact]
    public void Every_bundled_rule_set_loads_under_the_name_of_its_file() =>
        Assert.All(RuleSets.Bundled.Ids, id => Assert.Equal(id, RuleSets.Bundled.Get(id).Id));

    [Theory]
    [InlineData(2005, 21, 310)]
    [InlineData(2012, 21, 310)]
    [InlineData(2013, 25, 298)]
    [InlineData(2020, 25, 298)]
    [InlineData(2021, 21, 265)]
    public void The_CDMs_GWPs_follow_the_vintage(int year, double ch4, double n2o)
    {
        var gwp = RuleSets.Bundled.Get("cdm-am0112").Gwp(year);

        Assert.Equal((ch4, n2o, year >= 2021), (gwp.Ch4.Value, gwp.N2O.Value, gwp.Flag != ""));
    }

    [Fact]
    public void An_added_rule_set_replaces_entries_and_keeps_the_citations_of_the_rest()
    {
        var rules = new RuleSets(("revised.yaml", Revised)).Get("revised-am0042");

        Assert.Equal(0.016, rules.Constant("EF_N2O_N_dir").Value);
        Assert.Equal("A made-up revision of AM0042", rules.Cite("EF_N2O_N_dir").Document);
        Assert.Equal("AM0042 v01", rules.Cite("Frac_LEACH").Document);
    }

    [Fact]
    public void The_hash_follows_the_figures_and_not_the_layout()
    {
        var hash = HashOf(Revised);

        Assert.Equal(hash, HashOf("# A comment.\n" + Revised.ReplaceLineEndings("\r\n")));
        Assert.NotEqual(hash, HashOf(Revised.With("1.6", "1.7")));

        static string HashOf(string text) => new RuleSets(("revised.yaml", text)).Get("revised-am0042").Hash;
    }

    [Theory]
    [InlineData("name: revised-am0042", "name: cdm-am0042", Codes.Conflict)]
    [InlineData("cdm-am0042@1", "cdm-am0042", Codes.UnknownName)]
    [InlineData("cdm-am0042@1", "revised-am0042@1", Codes.Conflict)]
    [InlineData("\"%\"", "tCO2", Codes.UnitMismatch)]
    [InlineData("\"%\"", "bags", Codes.UnitUnknown)]
    [InlineData("value: 1.6, ", "", Codes.Missing)]
    public void A_faulty_rule_set_is_refused_when_it_is_added(string passage, string replacement, string code) =>
        Assert.Equal(code, Assert.Single(Calls.Errors(() => new RuleSets(("revised.yaml", Revised.With(passage, replacement))))).Code);

    [Fact]
    public void A_project_cannot_use_another_methodologys_rule_set() =>
        Calls.Refused(Codes.UnknownName, "rule_set", () => Calls.Project("rule_set: cdm-am0112\n" + Repository.ExampleText("am0042-inside-ar-project")));
}
