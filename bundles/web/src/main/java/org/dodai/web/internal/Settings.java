package org.dodai.web.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What the operator of a server has chosen.
 *
 * @param token what every request must bring; without one, only this machine is served
 * @param allowedHosts names, in lower case, that the server goes by besides its addresses and {@code localhost}
 * @param maxBodyBytes the largest request
 * @param maxFiles the most files in one request
 * @param maxRuns the most cases at work at once
 * @param maxJobs the most of those that are jobs, or have turned out to be long
 * @param runTime the most work for an answer that the client waits for
 * @param jobTime the most work for a job
 * @param keepJobs the most finished jobs that are remembered
 * @param keepTime how long a finished job is remembered
 */
public record Settings(
        Optional<String> token,
        Set<String> allowedHosts,
        int maxBodyBytes,
        int maxFiles,
        int maxRuns,
        int maxJobs,
        Duration runTime,
        Duration jobTime,
        int keepJobs,
        Duration keepTime) {
    public static final int MEBIBYTE = 1024 * 1024;

    /** Reads the settings by their keys, and gives those left out their defaults. */
    public static Settings read(Function<String, Optional<String>> given) {
        return new Settings(
                given.apply("token").map(String::strip).filter(token -> !token.isEmpty()),
                given.apply("allow-host").stream()
                        .flatMap(names -> Arrays.stream(names.split(",", -1)))
                        .map(name -> name.strip().toLowerCase(Locale.ROOT))
                        .filter(name -> !name.isEmpty())
                        .collect(Collectors.toUnmodifiableSet()),
                Math.multiplyExact(count(given, "max-body-mib", 32), MEBIBYTE),
                count(given, "max-files", 200),
                count(given, "max-runs", 64),
                count(given, "max-jobs", 16),
                Duration.ofSeconds(count(given, "max-run-seconds", 60)),
                Duration.ofSeconds(count(given, "max-job-seconds", 3600)),
                count(given, "keep-jobs", 50),
                Duration.ofSeconds(count(given, "keep-seconds", 3600)));
    }

    /** Leaves the token out, so that no log can hold it. */
    @Override
    public String toString() {
        return "Settings";
    }

    private static int count(Function<String, Optional<String>> given, String key, int byDefault) {
        String typed = given.apply(key).map(String::strip).orElse(String.valueOf(byDefault));
        if (!typed.matches("[1-9][0-9]{0,8}")) {
            throw new IllegalArgumentException(key + " is \"" + typed + "\"; it must be a whole number from 1 up");
        }
        return Integer.parseInt(typed);
    }
}
