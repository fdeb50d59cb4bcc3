package org.dodai.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The public benchmarks of otbenchmark, where the reference data lie beside the checkout. */
class BenchmarkProblemsTest {
    private static final Path FILE =
            Path.of(System.getProperty("dodai.root", "."), "../shared/data/reliability/problems.json");

    @TestFactory
    List<DynamicTest> formFindsTheNearestPointAndAutoTheProbability() throws IOException {
        assumeTrue(Files.exists(FILE), "Skipped: " + FILE + " is absent");
        List<DynamicTest> tests = new ArrayList<>();
        for (JsonNode known : new ObjectMapper().readTree(FILE.toFile()).path("problems")) {
            Problem problem = Problem.of(
                    known.path("variables").toString(), known.path("g").asText());
            tests.add(DynamicTest.dynamicTest(known.path("name").asText(), () -> {
                assertThat(problem.solve("method: form").g("beta"))
                        .isCloseTo(known.path("beta_nearest").asDouble(), within(1e-4));
                assertThat(problem.solve("").g("pf"))
                        .isCloseTo(known.path("pf_checked").asDouble(), withinPercentage(8));
            }));
        }
        return tests;
    }
}
