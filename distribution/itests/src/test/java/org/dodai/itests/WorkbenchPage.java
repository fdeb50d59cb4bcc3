package org.dodai.itests;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** The workbench as a user works it. Whatever is looked for is waited for. */
record WorkbenchPage(ChromeDriver browser, URI address, Path downloads) {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Goes to the start page of a browser that remembers no case. */
    void startAfresh() {
        browser.get(address.resolve("icon.svg").toString());
        browser.executeScript("localStorage.clear()");
        browser.get(address.toString());
        find(".start");
    }

    void openExample(String path) {
        open("[data-example='" + path + "']");
    }

    void openNew(String type) {
        open("[data-new='" + type + "']");
    }

    private void open(String entry) {
        click(".home");
        click(entry);
        find(".bench");
    }

    WebElement find(String css) {
        return await(css, () -> Optional.of(browser.findElement(By.cssSelector(css))));
    }

    List<String> texts(String css) {
        return browser.findElements(By.cssSelector(css)).stream()
                .map(WebElement::getText)
                .toList();
    }

    void click(String css) {
        find(css + ":not(:disabled)").click();
    }

    WebElement field(String path) {
        return find("[data-path='" + path + "']");
    }

    void type(String path, String text) {
        field(path).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    String yaml() {
        return find("textarea").getDomProperty("value");
    }

    /** Selects some of the YAML and types over it. */
    void retype(String old, String text) {
        int from = yaml().indexOf(old);
        WebElement area = find("textarea");
        browser.executeScript(
                "arguments[0].focus(); arguments[0].setSelectionRange(arguments[1], arguments[2])",
                area,
                from,
                from + old.length());
        area.sendKeys(text);
    }

    /** Returns the verdict of the present input. */
    String verdict() {
        return find("[data-state=current] .verdict").getText();
    }

    String drawing() {
        return (String) browser.executeScript(
                "return arguments[0].shadowRoot.textContent", find("[data-state=current] sheet-picture"));
    }

    /** Returns a figure of the present input at full precision, which its cell has for a tooltip. */
    double figure(String row, String column) {
        find("[data-state=current] .listing");
        List<String> columns = texts("[data-state=current] .listing th");
        String cell = "//div[@class='listing']//tr[td[1][starts-with(., '" + row + "')]]/td["
                + (columns.indexOf(column) + 1) + "]";
        return Double.parseDouble(browser.findElement(By.xpath(cell)).getDomAttribute("title"));
    }

    void run() {
        click("[name=run]");
        find(".results[data-state=current]");
    }

    /** Puts text on the clipboard and presses Ctrl+V in a field. */
    void paste(String path, String text) {
        field(path).click();
        browser.executeScript("""
                document.addEventListener("copy", (event) => {
                  event.clipboardData.setData("text/plain", arguments[0]);
                  event.preventDefault();
                }, { once: true });
                """, text);
        field(path)
                .sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.chord(Keys.CONTROL, "c"), Keys.chord(Keys.CONTROL, "v"));
    }

    /** Drags files from the disk onto an element. */
    void drop(String css, Path... files) {
        org.openqa.selenium.Rectangle box = find(css).getRect();
        Map<String, Object> data = Map.of(
                "items",
                List.of(),
                "files",
                Stream.of(files).map(Path::toString).toList(),
                "dragOperationsMask",
                1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            browser.executeCdpCommand(
                    "Input.dispatchDragEvent",
                    Map.of("type", type, "x", box.x + box.width / 2, "y", box.y + box.height / 2, "data", data));
        }
    }

    Path download(String button, String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        click(button);
        return await(name, () -> Optional.of(file).filter(each -> each.toFile().length() > 0));
    }

    /** Returns what the browser has logged since it was last asked, but for the server's refusals of half-typed input. */
    List<String> errors() {
        return browser.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("status of 400") && !message.contains("favicon"))
                .toList();
    }

    void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(condition.getAsBoolean()).filter(holds -> holds));
    }

    private <T> T await(String what, Supplier<Optional<T>> attempt) {
        RuntimeException last = null;
        for (Instant end = Instant.now().plus(PATIENCE);
                Instant.now().isBefore(end);
                LockSupport.parkNanos(30_000_000)) {
            try {
                Optional<T> found = attempt.get();
                if (found.isPresent()) {
                    return found.get();
                }
            } catch (NoSuchElementException | StaleElementReferenceException e) {
                last = e;
            }
        }
        throw new AssertionError(
                "Waited in vain for " + what + "; the page says " + texts(".outcome, .notice") + errors(), last);
    }
}
