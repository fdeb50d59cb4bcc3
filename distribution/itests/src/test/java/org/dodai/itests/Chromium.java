package org.dodai.itests;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The Chromium and its driver that are on the PATH. Nothing is downloaded, and the browser reaches loopback only. */
record Chromium(Path browser, Path driver) {
    /** Set where a missing browser must fail the build. */
    private static final String REQUIRED = "dodai.chromium.required";

    /** Skips the calling tests, and says so, if there is none. */
    static Chromium find() {
        Optional<Path> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<Path> driver = onPath("chromedriver", "chromedriver.exe");
        if (browser.isEmpty() || driver.isEmpty()) {
            String reason = "The workbench's browser tests need chromium and chromedriver on the PATH";
            if (Boolean.getBoolean(REQUIRED)) {
                throw new IllegalStateException(reason);
            }
            System.err.println("SKIPPED: " + reason + ".");
            Assumptions.abort(reason);
        }
        return new Chromium(browser.orElseThrow(), driver.orElseThrow());
    }

    /** Opens a window of a small laptop's size. */
    ChromeDriver start(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1366,768",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1");
        // Chromium does not start as root with its sandbox on.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "intl.accept_languages",
                        "en",
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.toFile())
                        .build(),
                options);
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
