package org.dodai.web.internal.http;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dodai.web.internal.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The addresses are only text here; nothing connects to them. */
class GateTest {
    private final Gate open = new Gate(Settings.read(key -> Optional.empty()));
    private final Gate shared = new Gate(Settings.read(key -> Optional.ofNullable(
            Map.of("token", "long-enough", "allow-host", "Dodai.example").get(key))));

    @Test
    void withoutATokenAnotherMachineIsRefusedWhateverJettyListensOn() {
        open.admit(new Gate.Visit("[0:0:0:0:0:0:0:1]", "[0:0:0:0:0:0:0:1]", "[::1]:8080", "", ""));
        assertThatThrownBy(() -> open.admit(new Gate.Visit("192.0.2.9", "192.0.2.7", "localhost", "", "")))
                .hasMessageContaining("only its own machine");
    }

    @ParameterizedTest
    @CsvSource({
        "192.0.2.7:8080, http://192.0.2.7:8080, true",
        "DODAI.example:8080, '', true",
        "localhost:8080, https://dodai.example, true",
        "192.0.2.8:8080, '', false",
        "127.0.0.1.example, '', false",
        "localhost.example, '', false",
        "'', '', false",
        "dodai.example, http://dodai.example:81, false",
        "dodai.example, null, false"
    })
    void aSharedServerGoesByItsAddressAndItsNames(String host, String origin, boolean admitted) {
        Gate.Visit visit = new Gate.Visit("192.0.2.9", "192.0.2.7", host, origin, "");
        if (admitted) {
            assertThatCode(() -> shared.admit(visit)).doesNotThrowAnyException();
        } else {
            assertThatThrownBy(() -> shared.admit(visit)).isInstanceOf(Problem.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "long-enoug", "long-enough ", "long-enoughlong-enough", "LONG-ENOUGH"})
    void onlyTheTokenItselfPasses(String guess) {
        shared.requireToken(List.of(guess, "long-enough"));
        assertThatThrownBy(() -> shared.requireToken(List.of(guess))).isInstanceOf(Problem.class);
    }
}
