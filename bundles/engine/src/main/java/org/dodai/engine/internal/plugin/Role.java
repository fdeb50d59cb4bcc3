package org.dodai.engine.internal.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.dodai.api.Text;
import org.dodai.api.data.DataReader;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.api.model.StructureType;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.result.Renderer;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Backend;

/**
 * A kind of service, within which names must differ.
 *
 * @param declarations what every command may ask of such a service, by the name of the method
 */
public record Role<T>(Text name, Function<T, String> id, List<Declaration<T>> declarations) {
    /** The interfaces of the services that the engine takes. */
    public static final List<Class<?>> INTERFACES = List.of(
            StructureType.class,
            Analysis.class,
            ReliabilityMethod.class,
            DistributionFamily.class,
            DataReader.class,
            Renderer.class,
            Backend.class);

    public record Declaration<T>(String method, Function<T, Object> call) {}

    /** Returns the role of a service that a case picks by name. */
    public static Role<Extension> of(Extension service) {
        return new Role<>(
                name(service),
                Extension::id,
                List.of(
                        new Declaration<>("title()", Extension::title),
                        new Declaration<>("description()", Extension::description),
                        new Declaration<>("inputs()", Role::inputsOf)));
    }

    public static Role<DataReader<?>> reader() {
        return new Role<>(
                Text.of("reader", "リーダー"),
                DataReader::id,
                List.of(
                        new Declaration<>("title()", DataReader::title),
                        new Declaration<>("content()", DataReader::content)));
    }

    public static Role<Renderer> renderer() {
        return new Role<>(
                Text.of("output format", "出力形式"),
                Renderer::id,
                List.of(
                        new Declaration<>("title()", Renderer::title),
                        new Declaration<>("fileEndings()", Renderer::fileEndings)));
    }

    public static Role<Backend> backend() {
        return new Role<>(
                Text.of("backend", "バックエンド"), Backend::id, List.of(new Declaration<>("title()", Backend::title)));
    }

    private static Text name(Extension service) {
        if (service instanceof StructureType) {
            return Text.of("structure type", "構造形式");
        }
        if (service instanceof Analysis) {
            return Text.of("analysis", "解析");
        }
        if (service instanceof ReliabilityMethod) {
            return Text.of("reliability method", "信頼性解析の手法");
        }
        return service instanceof DistributionFamily ? Text.of("distribution", "確率分布") : Text.of("extension", "拡張");
    }

    /** A case names a structure type or an analysis in the same mapping that holds its inputs. */
    private static List<Input<?>> inputsOf(Extension service) {
        List<Input<?>> inputs = walk(service.inputs());
        if ((service instanceof StructureType || service instanceof Analysis)
                && inputs.stream().anyMatch(input -> input.key().equals("type"))) {
            throw new IllegalStateException("the key \"type\" is Dodai's own; give the input another");
        }
        return inputs;
    }

    /** Goes wherever the schema will, since one input that cannot be reached would spoil the schema of every case. */
    private static List<Input<?>> walk(List<Input<?>> inputs) {
        Set<String> keys = new HashSet<>();
        for (Input<?> input : Objects.requireNonNull(inputs, "nothing was returned")) {
            if (!keys.add(input.key())) {
                throw new IllegalStateException("the input \"" + input.key() + "\" is declared twice");
            }
            if (input.kind() instanceof Kind.Group group) {
                walk(group.inputs());
            } else if (input.kind() instanceof Kind.Sequence sequence) {
                walk(List.of(sequence.element()));
            } else if (input.kind() instanceof Kind.Named named) {
                walk(List.of(named.element()));
            } else if (input.kind() instanceof Kind.Pick pick) {
                pick.installed().forEach(each -> walk(each.inputs()));
            }
        }
        return inputs;
    }
}
