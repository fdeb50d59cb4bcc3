package org.dodai.engine.internal.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.dodai.api.Text;
import org.dodai.api.input.Extension;
import org.dodai.engine.Catalog.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Keeps out the services that would spoil the rest: those that cannot say what they are, and those that repeat a name. A
 * built-in keeps its name, and rivals for any other name are all left out, so the order of arrival never matters.
 */
public final class Screen {
    /** A service that is left out. Its id is empty if it could not give one. */
    public record Refusal(Object service, String id, Fault fault) {}

    private final Host host;
    private final List<Refusal> refusals = new ArrayList<>();

    public Screen(Host host) {
        this.host = host;
    }

    public List<Refusal> refusals() {
        return List.copyOf(refusals);
    }

    public <E extends Extension> List<E> extensions(List<E> services) {
        return services.isEmpty() ? services : pass(services, () -> Role.of(services.get(0)));
    }

    /** Returns the services that may be used. Built-in ones are not questioned, since that would load all their classes. */
    public <T> List<T> pass(List<T> offered, Supplier<Role<? super T>> roles) {
        List<T> services = List.copyOf(offered);
        if (services.stream().allMatch(host::isBuiltIn)) {
            return services;
        }
        Role<? super T> role = roles.get();
        Map<String, List<T>> byId = new TreeMap<>();
        for (T service : services) {
            Optional<String> id =
                    host.isBuiltIn(service) ? Optional.of(role.id().apply(service)) : question(service, role);
            id.ifPresent(
                    name -> byId.computeIfAbsent(name, key -> new ArrayList<>()).add(service));
        }
        List<T> passed = new ArrayList<>();
        byId.forEach((id, rivals) -> passed.addAll(settle(id, rivals, role.name())));
        return List.copyOf(passed);
    }

    private <T> Optional<String> question(T service, Role<T> role) {
        String id = "";
        String method = "id()";
        try {
            id = answer(role.id().apply(service));
            for (Role.Declaration<T> declaration : role.declarations()) {
                method = declaration.method();
                answer(declaration.call().apply(service));
            }
            return Optional.of(id);
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            String name = id.isEmpty() ? service.getClass().getName() : id;
            Log.failure(name, e);
            refuse(
                    service,
                    id,
                    Text.of(
                            "its {0} \"{1}\" is left out, because {2} failed: {3}",
                            "{0}「{1}」は {2} が失敗したため使用しません: {3}", role.name(), name, method, Thrown.describe(e)));
            return Optional.empty();
        }
    }

    private static <A> A answer(@Nullable A value) {
        if (value == null || (value instanceof String id && id.isBlank())) {
            throw new IllegalStateException("nothing was returned");
        }
        return value;
    }

    private <T> List<T> settle(String id, List<T> rivals, Text role) {
        if (rivals.size() == 1) {
            return rivals;
        }
        List<T> builtIn = rivals.stream().filter(host::isBuiltIn).toList();
        Text reason = builtIn.isEmpty()
                ? Text.of(
                        "the {0} \"{1}\" is installed more than once, by {2}, so none of them is used. Remove all but one.",
                        "{0}「{1}」が重複してインストールされているため（{2}）、どれも使用しません。1 つだけ残してください。",
                        role,
                        id,
                        Text.list(rivals.stream().map(this::label).sorted().toList()))
                : Text.of(
                        "its {0} \"{1}\" is left out, because the built-in bundle {2} has that name. Give it another id.",
                        "{0}「{1}」は組込みのバンドル {2} と名前が同じため使用しません。別の id を付けてください。", role, id, label(builtIn.get(0)));
        rivals.stream().filter(each -> !host.isBuiltIn(each)).forEach(each -> refuse(each, id, reason));
        return builtIn;
    }

    private void refuse(Object service, String id, Text reason) {
        refusals.add(new Refusal(service, id, new Fault(label(service), reason)));
    }

    private String label(Object service) {
        return host.origin(service.getClass()).label();
    }
}
