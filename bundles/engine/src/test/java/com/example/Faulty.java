package com.example;

import java.util.List;
import java.util.function.Supplier;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.StructureType;

/** A structure type that throws. It is outside Dodai's packages, where it would be taken for a built-in and not questioned. */
public record Faulty(Supplier<List<Input<?>>> declared, Throwable inModel) implements StructureType {
    @Override
    public String id() {
        return "faulty";
    }

    @Override
    public Text title() {
        return Text.plain("Faulty");
    }

    @Override
    public List<Input<?>> inputs() {
        return declared.get();
    }

    @Override
    public Model model(Values inputs) {
        return raise(inModel);
    }

    /** Throws a checked exception undeclared, as Kotlin and Scala do. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "DoNotCallSuggester"})
    public static <T, X extends Throwable> T raise(Throwable thrown) throws X {
        throw (X) thrown;
    }
}
