using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Biomass.Core.Reading;
using Google.Api;
using Google.Protobuf.Reflection;

namespace Biomass.Hosting;

/// <summary>The OpenAPI document of the JSON routes. It is made from the field options, which carry units that generic generators would miss.</summary>
internal static partial class OpenApi
{
    public static JsonObject Document(IEnumerable<ServiceDescriptor> services)
    {
        var schemas = new JsonSchemas("#/components/schemas/", forFiles: false);
        var paths = new JsonObject();
        foreach (var method in services.SelectMany(service => service.Methods))
        {
            if (method.GetOptions()?.GetExtension(AnnotationsExtensions.Http) is { } rule)
            {
                var template = (string)HttpRule.Descriptor.FindFieldByNumber((int)rule.PatternCase).Accessor.GetValue(rule);
                var (path, variables) = PathOf(template);
                (paths[path] ??= new JsonObject())[rule.PatternCase.ToString().ToLowerInvariant()] = Operation(method, rule, template, variables, schemas);
            }
        }

        return new JsonObject
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = "Biomass Services", ["version"] = Manifests.EngineVersion },
            ["paths"] = paths,
            ["security"] = new JsonArray(new JsonObject { ["token"] = new JsonArray() }, new JsonObject()),
            ["components"] = new JsonObject
            {
                ["schemas"] = schemas.Definitions,
                ["securitySchemes"] = new JsonObject
                {
                    ["token"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer", ["description"] = "An API key or an OIDC token, where the server authenticates." },
                },
            },
        };
    }

    private static JsonObject Operation(MethodDescriptor method, HttpRule rule, string template, IEnumerable<string> variables, JsonSchemas schemas)
    {
        var inPath = Variable().Matches(template).Select(match => match.Groups["field"].Value).ToList();
        var inQuery = InputShape.Of(method.InputType).Fields.Where(field => rule.Body != "*" && field.Name != rule.Body && field.MessageType is null && !inPath.Contains(field.Name));
        var operation = new JsonObject
        {
            ["operationId"] = $"{method.Service.Name}_{method.Name}",
            ["tags"] = new JsonArray(method.Service.Name),
            ["parameters"] = new JsonArray(
            [
                .. variables.Select(name => new JsonObject { ["name"] = name, ["in"] = "path", ["required"] = true, ["schema"] = new JsonObject { ["type"] = "string" } }),
                .. inQuery.Select(field => new JsonObject { ["name"] = field.Descriptor.JsonName, ["in"] = "query", ["schema"] = schemas.Field(field) }),
            ]),
            ["responses"] = new JsonObject
            {
                ["200"] = Json("Done.", schemas.Reference(method.OutputType)),
                ["default"] = Json("Refused or failed. Bad input is 400, with a field violation for each error.", schemas.Reference(Google.Rpc.Status.Descriptor)),
            },
        };
        if (rule.Body != "")
        {
            var body = rule.Body == "*" ? method.InputType : method.InputType.FindFieldByName(rule.Body).MessageType;
            operation["requestBody"] = Json("Unknown fields are refused.", schemas.Reference(body));
        }

        return operation;
    }

    /// <summary>"/v1/{name=projects/*}" becomes "/v1/projects/{project}".</summary>
    private static (string Path, List<string> Variables) PathOf(string template)
    {
        List<string> variables = [];
        var path = Variable().Replace(template, match =>
        {
            var segments = match.Groups["pattern"].Success ? match.Groups["pattern"].Value.Split('/') : ["*"];
            for (var i = 0; i < segments.Length; i++)
            {
                if (segments[i].StartsWith('*'))
                {
                    variables.Add(i == 0 ? match.Groups["field"].Value : segments[i - 1].TrimEnd('s'));
                    segments[i] = $"{{{variables[^1]}}}";
                }
            }

            return string.Join('/', segments);
        });
        return (path, variables);
    }

    private static JsonObject Json(string description, JsonObject schema) => new()
    {
        ["description"] = description,
        ["content"] = new JsonObject { ["application/json"] = new JsonObject { ["schema"] = schema } },
    };

    [GeneratedRegex(@"\{(?<field>[\w.]+)(=(?<pattern>[^}]+))?\}")]
    private static partial Regex Variable();
}
