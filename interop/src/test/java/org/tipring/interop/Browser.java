package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.tipring.exchange.Loopback;

/** Debian's headless Chromium, which can reach loopback alone. {@code -Dscreenshots=DIR} saves what it shows. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    Browser(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--mute-audio",
                        "--window-size=1280,900",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Path.of("/usr/bin/chromedriver").toFile())
                        .build(),
                options);
    }

    /** Waits for something that may not be there yet, or may be being redrawn. */
    static void eventually(Loopback.Check check) throws Exception {
        Loopback.eventually(() -> {
            try {
                check.run();
            } catch (WebDriverException notYet) {
                throw new AssertionError(notYet);
            }
        });
    }

    WebElement find(String selector) throws Exception {
        eventually(() -> driver.findElement(By.cssSelector(selector)));
        return driver.findElement(By.cssSelector(selector));
    }

    void click(String selector, String text) throws Exception {
        eventually(() -> driver.findElements(By.cssSelector(selector)).stream()
                .filter(element -> element.getText().contains(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + selector + " says " + text))
                .click());
    }

    void type(String selector, String text) throws Exception {
        find(selector).clear();
        find(selector).sendKeys(text);
    }

    void see(String selector, String... texts) throws Exception {
        eventually(() -> assertThat(driver.findElement(By.cssSelector(selector)).getDomProperty("textContent"))
                .contains(texts));
    }

    Object script(String code) {
        return driver.executeScript(code);
    }

    /** Returns script errors, and whatever the security policy has blocked. Refusals by the API are the tests' own doing. */
    List<String> faults() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s)\\S+/api/\\S+ - Failed to load resource.*"))
                .toList();
    }

    /** Checks that the page fits a telephone as well as a desk. */
    void look(String name) throws Exception {
        for (int width : new int[] {390, 1280}) {
            driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of(
                            "width",
                            width,
                            "height",
                            width > 400 ? 800 : 1100,
                            "deviceScaleFactor",
                            1,
                            "mobile",
                            false));
            driver.executeCdpCommand(
                    "Emulation.setEmulatedMedia",
                    Map.of(
                            "features",
                            List.of(Map.of("name", "prefers-color-scheme", "value", width > 400 ? "light" : "dark"))));
            driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
            eventually(() -> assertThat((Long) script("return document.documentElement.scrollWidth"))
                    .as(name)
                    .isLessThanOrEqualTo(width));
            if (System.getProperty("screenshots") != null) {
                Files.write(
                        Files.createDirectories(Path.of(System.getProperty("screenshots")))
                                .resolve(name + "-" + width + ".png"),
                        driver.getScreenshotAs(OutputType.BYTES));
            }
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
