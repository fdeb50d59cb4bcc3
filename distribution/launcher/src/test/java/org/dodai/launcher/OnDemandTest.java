package org.dodai.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnDemandTest {
    @ParameterizedTest
    @CsvSource({
        "serve --port 0, serve",
        "--lang ja serve, serve",
        "--lang=ja serve, serve",
        "--plugins serve list, list",
        "run serve, run",
        "--help, ''"
    })
    void theCommandIsTheFirstWordThatIsNoOption(String line, String command) {
        assertThat(Main.commandIn(List.of(line.split(" ")))).isEqualTo(command);
    }

    @Test
    void aFeatureWaitsForItsCommandButWhatItSharesDoesNot(@TempDir Path home) throws IOException {
        Files.writeString(home.resolve("feature.xml"), """
                <features name="all">
                  <feature name="web">
                    <config name="server">host = 127.0.0.1</config>
                    <feature>core</feature>
                    <bundle>mvn:a/server/2</bundle>
                    <bundle>mvn:a/json/1</bundle>
                    <capability>org.dodai.command;name=serve</capability>
                  </feature>
                  <feature name="core"><bundle>mvn:a/json/1</bundle></feature>
                </features>
                """);
        FeatureFile features = FeatureFile.in(home);
        assertThat(features.idleDuring("run")).containsExactly("server-2.jar");
        assertThat(features.settingsDuring("run")).isEmpty();
        assertThat(features.idleDuring("serve")).isEmpty();
        assertThat(features.settingsDuring("serve")).containsEntry("host", "127.0.0.1");
    }
}
