package org.dodai.engine.internal.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Formula;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.engine.internal.yaml.Node;
import org.dodai.engine.internal.yaml.Node.Mapping;
import org.dodai.engine.internal.yaml.Node.Member;
import org.dodai.engine.internal.yaml.YamlReader;
import org.jspecify.annotations.Nullable;

/** Validates nodes against declared inputs. It goes on after a fault, so that all are found in one pass. */
public final class Binder {
    static final int MAX_ELEMENTS = 1000;

    private static final Value NO_ECHO = Fields.EMPTY;

    private final Sources sources;
    private final Faults faults;
    private final VariableBinder variables;

    public Binder(Sources sources, Faults faults) {
        this.sources = sources;
        this.faults = faults;
        this.variables = new VariableBinder(sources, this, faults);
    }

    /** Returns the variables bound so far, by name. */
    public Map<String, Variable> variables() {
        return variables.variables();
    }

    /** Returns the variables bound so far that were given as distributions. */
    public List<RandomVariable> randomVariables() {
        return variables.randomVariables();
    }

    /** Binds a mapping. A key with nothing after it counts as an empty one. */
    public BoundValues group(List<Input<?>> inputs, Node node, Place place) {
        BoundValues values = new BoundValues(place, faults);
        if (!(node instanceof Mapping) && !node.isNull()) {
            List<String> keys = inputs.stream().map(Input::key).toList();
            faults.error(place.location(), Scalars.mismatch(node, Text.of("keys ({0})", "キー（{0}）", Text.list(keys))));
            values.markMalformed();
            return values;
        }
        Mapping mapping = node instanceof Mapping given ? given : Mapping.emptyAt(node);
        List<Input<?>> missing = new ArrayList<>();
        boolean keysKnown = members(inputs, mapping, place, values, missing);
        KeyCheck keys = new KeyCheck(values, mapping, place, faults);
        if (keysKnown) {
            keys.reportUnknown();
        }
        missing.forEach(keys::reportMissing);
        if (!values.hasRefusal() && inputs.stream().anyMatch(input -> input.kind() instanceof Kind.Distributed)) {
            faults.attempt(place.location(), () -> variables.option(values, place))
                    .ifPresent(values::setDistribution);
        }
        return values;
    }

    /** Returns false if a pick failed, after which nobody can tell which keys belong here. */
    private boolean members(
            List<Input<?>> inputs, Mapping mapping, Place place, BoundValues values, List<Input<?>> missing) {
        boolean keysKnown = true;
        for (Input<?> declared : inputs) {
            Input<?> input =
                    declared.kind() instanceof Kind.Distributed ? DistributionKeys.pick(sources.families()) : declared;
            values.declare(input);
            Member member = mapping.members().get(input.key());
            Place absent = place.absent(input.key());
            Entry entry;
            if (member != null) {
                entry = bind(input, member.value(), place.child(input.key(), member), values);
            } else if (input.defaultValue().isPresent()) {
                entry = bind(input, YamlReader.value(input.defaultValue().get(), ""), absent, values);
            } else if (input.isRequired()) {
                missing.add(input);
                entry = refused(input, absent, values);
            } else {
                continue;
            }
            values.put(entry);
            if (entry.value() instanceof Chosen<?> chosen) {
                keysKnown &= members(chosen.extension().inputs(), mapping, place, values, missing);
            } else if (input.kind() instanceof Kind.Pick) {
                keysKnown = false;
            }
        }
        return keysKnown;
    }

    private Entry bind(Input<?> input, Node node, Place place, BoundValues owner) {
        return faults.attempt(place.location(), () -> read(input, node, place, owner))
                .orElseGet(() -> refused(input, place, owner));
    }

    private Entry read(Input<?> input, Node node, Place place, BoundValues owner) {
        Kind kind = input.kind();
        if (kind instanceof Kind.Varying varying) {
            return variables.bind(input, varying, node, place);
        }
        if (kind instanceof Kind.Group group) {
            boolean bare = group.shorthand() && !(node instanceof Mapping);
            Node full = bare
                    ? Mapping.emptyAt(node)
                            .with(alone(group, node instanceof Node.Sequence).key(), Member.of(node))
                    : node;
            BoundValues values = group(group.inputs(), full, place);
            return container(input, place, values, values::entries);
        }
        if (kind instanceof Kind.Sequence sequence) {
            return sequence(input, sequence, node, place);
        }
        if (kind instanceof Kind.Named named) {
            return named(input, named, node, place);
        }
        if (kind instanceof Kind.Pick pick) {
            Extension extension =
                    Installed.extension(pick.installed(), Scalars.word(node), input.label(), sources::whyLeftOut);
            return leaf(input, place, new Chosen<>(extension, owner), Value.of(extension.id()));
        }
        return scalar(input, node, place);
    }

    /** Returns the member of a group that a value written alone stands for. */
    public static Input<?> alone(Kind.Group group, boolean isList) {
        return group.inputs().stream()
                .filter(member -> isList && member.kind() instanceof Kind.Sequence)
                .findFirst()
                .orElse(group.inputs().get(0));
    }

    private Entry scalar(Input<?> input, Node node, Place place) {
        Kind kind = input.kind();
        if (kind instanceof Kind.Fixed fixed) {
            if (node instanceof Node.Mapping mapping && mapping.get("dist").isPresent()) {
                throw new InputException(
                        Text.of("this input cannot be a distribution; give a number.", "この入力には分布を指定できません。数値を指定してください。")
                                .then(input.help()));
            }
            double number = Scalars.number(node, fixed.unit(), fixed.range());
            return leaf(input, place, number, new Value.Real(number));
        }
        if (kind instanceof Kind.Whole whole) {
            long number = Scalars.whole(node, whole);
            return leaf(input, place, number, new Value.Whole(number));
        }
        if (kind instanceof Kind.Flag) {
            boolean flag = Scalars.flag(node);
            return leaf(input, place, flag, new Value.Flag(flag));
        }
        if (kind instanceof Kind.OneOf oneOf) {
            Choice choice = Scalars.choice(node, oneOf.choices());
            return leaf(input, place, choice, Value.of(choice.word()));
        }
        if (kind instanceof Kind.File) {
            // Not narrowed: a full-width digit in a file's name is part of the name.
            String name = Scalars.text(node).strip();
            return leaf(input, place, sources.file(name), Value.of(name));
        }
        String text = Scalars.word(node);
        Formula formula = names ->
                faults.attempt(place.location(), () -> Expr.parse(text, names)).orElse(Expr.constant(Double.NaN));
        return leaf(input, place, kind instanceof Kind.Expression ? formula : text, Value.of(text));
    }

    private Entry sequence(Input<?> input, Kind.Sequence kind, Node node, Place place) {
        if (!(node instanceof Node.Sequence list) || list.items().isEmpty()) {
            throw new InputException(Scalars.mismatch(node, Text.of("a list, such as [a, b]", "[a, b] のようなリスト")));
        }
        Map<String, Member> members = new LinkedHashMap<>();
        list.items().forEach(item -> members.put(Integer.toString(members.size()), Member.of(item)));
        List<Entry> entries = elements(kind.element(), members, place, false);
        boolean whole = entries.stream().allMatch(entry -> entry.value() != null);
        return container(
                input, place, whole ? entries.stream().map(Entry::value).toList() : null, () -> entries);
    }

    private Entry named(Input<?> input, Kind.Named kind, Node node, Place place) {
        if (!(node instanceof Mapping mapping) || mapping.members().isEmpty()) {
            throw new InputException(Scalars.mismatch(node, Text.of("at least one \"name: value\"", "1 つ以上の「名前: 値」")));
        }
        List<Entry> entries = elements(kind.element(), mapping.members(), place, kind.ownNames());
        Map<String, Object> values = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (entry.name().isEmpty()) {
                faults.error(entry.location(), Text.of("the name is empty.", "名前が空です。"));
            } else if (entry.value() != null) {
                values.put(entry.name(), entry.value());
            }
        }
        return container(input, place, Collections.unmodifiableMap(values), () -> entries);
    }

    private List<Entry> elements(Input<?> element, Map<String, Member> members, Place place, boolean ownNames) {
        if (members.size() > MAX_ELEMENTS) {
            throw new InputException(Text.of(
                    "there are {0} entries, above the limit of {1}.",
                    "{0} 個あり、上限の {1} 個を超えています。", members.size(), MAX_ELEMENTS));
        }
        BoundValues owner = new BoundValues(place, faults);
        List<Entry> entries = new ArrayList<>();
        members.forEach((key, member) -> {
            Place child = place.child(key, member);
            entries.add(bind(element, member.value(), ownNames ? child.withOwnName() : child, owner));
        });
        return entries;
    }

    /** A refused number reads as NaN, so that the model can still be built and find faults of its own. */
    private static Entry refused(Input<?> input, Place place, BoundValues owner) {
        owner.markRefused(input);
        Object standIn = null;
        if (input.kind() instanceof Kind.Varying varying) {
            standIn = VariableBinder.variable(input, varying, place, Double.NaN);
        } else if (input.kind() instanceof Kind.Fixed) {
            standIn = Double.NaN;
        }
        return new Entry(input, place.name(), place.location(), true, standIn, NO_ECHO, Entry.Parts.NONE);
    }

    static Entry leaf(Input<?> input, Place place, Object value, Value echo) {
        return new Entry(input, place.name(), place.location(), place.given(), value, echo, Entry.Parts.NONE);
    }

    private static Entry container(Input<?> input, Place place, @Nullable Object value, Entry.Parts parts) {
        return new Entry(input, place.name(), place.location(), place.given(), value, NO_ECHO, parts);
    }
}
