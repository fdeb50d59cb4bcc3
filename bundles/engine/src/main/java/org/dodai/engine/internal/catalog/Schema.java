package org.dodai.engine.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dodai.api.Language;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.api.input.Range;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.api.study.Analysis;
import org.dodai.engine.internal.CaseFile;
import org.dodai.engine.internal.Services;
import org.dodai.engine.internal.bind.Allowed;
import org.dodai.engine.internal.bind.Binder;
import org.dodai.engine.internal.bind.DistributionKeys;
import org.dodai.engine.internal.yaml.Typed;

/** The JSON Schema (draft 2020-12) of a case, for editors. It checks keys, types and ranges; the engine checks the rest. */
record Schema(Services services, Language language) {
    private static final Fields DISTRIBUTION =
            Fields.builder().put("$ref", "#/$defs/distribution").build();

    Fields ofCase() {
        Fields.Builder byName = Fields.builder();
        Fields typed = Fields.builder().put("$ref", "#/$defs/analysis").build();
        Fields.Builder definitions = Fields.builder()
                .put("distribution", object(List.of(DistributionKeys.pick(services.families()))))
                .put("analysis", object(List.of(services.analysisPick())));
        for (Analysis analysis : services.analyses()) {
            // Under the name of a type, "type" may be left out.
            byName.put(
                    analysis.id(),
                    Fields.builder()
                            .put(
                                    "if",
                                    Fields.builder()
                                            .put("type", "object")
                                            .put("required", words(List.of("type")))
                                            .build())
                            .put("then", typed)
                            .put("else", object(analysis.inputs()))
                            .build());
        }
        Fields name = type("string").build();
        Fields correlation = type("array")
                .put(
                        "prefixItems",
                        new Value.Items(List.of(
                                name, name, number(Range.above(-1).below(1)).build())))
                .put("minItems", 3)
                .put("maxItems", 3)
                .build();
        return Fields.builder()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Dodai case")
                .put("type", "object")
                .put("required", words(List.of("dodai")))
                .put("additionalProperties", false)
                .put(
                        "properties",
                        Fields.builder()
                                .put("$schema", name)
                                .put(
                                        "dodai",
                                        Fields.builder()
                                                .put("const", CaseFile.VERSION)
                                                .build())
                                .put("title", name)
                                .put("structure", object(List.of(services.structurePick())))
                                .put(
                                        "correlations",
                                        type("array").put("items", correlation).build())
                                .put(
                                        "analyses",
                                        type("object")
                                                .put("properties", byName.build())
                                                .put("additionalProperties", typed)
                                                .build())
                                .build())
                .put("$defs", definitions.build())
                .build();
    }

    private Fields object(List<Input<?>> inputs) {
        boolean mayBeEmpty = inputs.stream().noneMatch(Input::isRequired);
        return Fields.builder()
                .put("type", mayBeEmpty ? words(List.of("object", "null")) : Value.of("object"))
                .putAll(members(inputs))
                .put("unevaluatedProperties", false)
                .build();
    }

    private Fields members(List<Input<?>> inputs) {
        Fields.Builder properties = Fields.builder();
        List<Value> branches = new ArrayList<>();
        for (Input<?> declared : inputs) {
            Input<?> input =
                    declared.kind() instanceof Kind.Distributed ? DistributionKeys.pick(services.families()) : declared;
            properties.put(input.key(), of(input));
            if (input.kind() instanceof Kind.Pick pick) {
                pick.installed().forEach(extension -> branches.add(branch(input, extension)));
            }
        }
        Fields.Builder members = Fields.builder()
                .put("properties", properties.build())
                .put(
                        "required",
                        words(inputs.stream()
                                .filter(Input::isRequired)
                                .map(Input::key)
                                .toList()));
        return (branches.isEmpty() ? members : members.put("allOf", new Value.Items(branches))).build();
    }

    private Fields branch(Input<?> pick, Extension extension) {
        boolean isDefault = pick.defaultValue().equals(Optional.of(extension.id()));
        Fields chosen = Fields.builder()
                .put(pick.key(), Fields.builder().put("const", extension.id()).build())
                .build();
        Fields condition = Fields.builder()
                .put("properties", chosen)
                .put("required", words(isDefault ? List.of() : List.of(pick.key())))
                .build();
        return Fields.builder()
                .put("if", condition)
                .put("then", members(extension.inputs()))
                .build();
    }

    private Fields of(Input<?> input) {
        String unit = Allowed.unit(input).symbol();
        Fields.Builder schema = Fields.builder()
                .put(
                        "description",
                        ReferencePage.meaning(input).in(language) + (unit.isEmpty() ? "" : " [" + unit + "]"))
                .putAll(of(input.kind()));
        input.defaultValue()
                .filter(text -> !text.startsWith("{") && !text.startsWith("["))
                .ifPresent(text -> {
                    OptionalDouble number = Typed.number(text);
                    Value word = input.kind() instanceof Kind.Flag
                            ? new Value.Flag(Boolean.parseBoolean(text))
                            : Value.of(text);
                    schema.put("default", number.isPresent() ? new Value.Real(number.getAsDouble()) : word);
                });
        return schema.build();
    }

    private Fields of(Kind kind) {
        if (kind instanceof Kind.Varying varying) {
            return either(number(varying.range()).build(), DISTRIBUTION);
        }
        if (kind instanceof Kind.Fixed fixed) {
            return number(fixed.range()).build();
        }
        if (kind instanceof Kind.Whole whole) {
            return type("integer")
                    .put("minimum", whole.min())
                    .put("maximum", whole.max())
                    .build();
        }
        if (kind instanceof Kind.OneOf oneOf) {
            return Fields.builder()
                    .put(
                            "enum",
                            words(oneOf.choices().stream().map(Choice::word).toList()))
                    .build();
        }
        if (kind instanceof Kind.Pick pick) {
            return Fields.builder()
                    .put(
                            "enum",
                            words(pick.installed().stream().map(Extension::id).toList()))
                    .build();
        }
        if (kind instanceof Kind.Group group) {
            if (!group.shorthand()) {
                return object(group.inputs());
            }
            Input<?> single = Binder.alone(group, false);
            Input<?> list = Binder.alone(group, true);
            return either(object(group.inputs()), single.equals(list) ? of(single) : either(of(single), of(list)));
        }
        if (kind instanceof Kind.Sequence list) {
            return type("array")
                    .put("minItems", 1)
                    .put("items", of(list.element().kind()))
                    .build();
        }
        if (kind instanceof Kind.Named named) {
            return type("object")
                    .put("minProperties", 1)
                    .put("additionalProperties", of(named.element().kind()))
                    .build();
        }
        if (kind instanceof Kind.Expression) {
            return Fields.builder()
                    .put("type", words(List.of("string", "number")))
                    .build();
        }
        return type(kind instanceof Kind.Flag ? "boolean" : "string").build();
    }

    private static Fields.Builder number(Range range) {
        Fields.Builder number = type("number");
        if (Double.isFinite(range.low())) {
            number.put(range.lowAllowed() ? "minimum" : "exclusiveMinimum", range.low());
        }
        if (Double.isFinite(range.high())) {
            number.put(range.highAllowed() ? "maximum" : "exclusiveMaximum", range.high());
        }
        return number;
    }

    private static Fields either(Fields first, Fields second) {
        return Fields.builder()
                .put("anyOf", new Value.Items(List.of(first, second)))
                .build();
    }

    private static Fields.Builder type(String name) {
        return Fields.builder().put("type", name);
    }

    private static Value words(List<String> words) {
        return Value.list(words, Value::of);
    }
}
