package org.dodai.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here listens or connects. */
class AccessTest {
    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "::1"})
    void loopbackNeedsNoToken(String host) {
        assertThat(Access.of(host, "", List.of()).token()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7"})
    void anyOtherAddressGetsANewToken(String host) {
        Access access = Access.of(host, "", List.of());
        assertThat(access.token())
                .hasSize(48)
                .isNotEqualTo(Access.of(host, "", List.of()).token());
        assertThat(access.url(80)).endsWith(":80/?token=" + access.token());
    }

    @Test
    void soDoesLoopbackBehindAProxy() {
        assertThat(Access.of("127.0.0.1", "", List.of("dodai.example")).token()).isNotEmpty();
    }

    @Test
    void aChosenTokenIsNotPrintedAndAShortOneIsRefused() {
        assertThat(Access.of("192.0.2.7", "long-enough", List.of()).url(80)).isEqualTo("http://192.0.2.7:80/");
        assertThatThrownBy(() -> Access.of("127.0.0.1", "short", List.of())).hasMessageContaining("at least 8");
    }
}
