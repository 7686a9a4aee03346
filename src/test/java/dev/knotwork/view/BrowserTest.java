package dev.knotwork.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Knotwork;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.View;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Needs Chromium and its driver, and runs with {@code -Pbrowser}. It leaves its screenshots in {@code target/screenshots}. */
@Tag("browser")
class BrowserTest {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(System.getProperty("chromium", "/usr/bin/chromium"))
                .addArguments(
                        "--headless=new",
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--use-angle=swiftshader",
                        "--enable-unsafe-swiftshader",
                        "--window-size=1200,860");
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(System.getProperty("chromedriver", "/usr/bin/chromedriver")))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    }

    @AfterAll
    static void stop() {
        browser.quit();
    }

    @AfterEach
    void theConsoleHasNoError() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .noneMatch(entry -> entry.getLevel().equals(Level.SEVERE));
    }

    private void open(View view) {
        view.write(folder.resolve("page.html"));
        browser.get(folder.resolve("page.html").toUri().toString());
        browser.findElement(By.cssSelector("body[data-ready]"));
    }

    private static String text(String id) {
        return browser.findElement(By.id(id)).getText();
    }

    /** How many pixels of the canvas, above the legend, have a colour. */
    private static long count(Predicate<Color> wanted) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                browser.findElement(By.tagName("canvas")).getScreenshotAs(OutputType.BYTES)));
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight() * 3 / 4, null, 0, image.getWidth()))
                .mapToObj(Color::new)
                .filter(wanted)
                .count();
    }

    private static boolean isRed(Color colour) {
        return colour.getRed() > colour.getGreen() + 90 && colour.getRed() > colour.getBlue() + 90;
    }

    private static void keep(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                browser.getScreenshotAs(OutputType.BYTES));
    }

    @Test
    void aClickOnASplineFaceShowsItsKnots() throws IOException {
        open(View.of(Knotwork.read(Path.of("fixtures/saddle.step"))));
        new Actions(browser)
                .moveToElement(browser.findElement(By.tagName("canvas")), 0, -110)
                .click()
                .perform();
        keep("spline");
        assertThat(text("facts")).containsPattern("Face #\\d+").contains("spline surface #", "Degree", "Knots u");
    }

    @Test
    void theModelIsDrawnAndTheTreeHidesItsParts() throws IOException {
        open(View.of(new Solids(Sketch.WORLD, 0).assembly().model()));
        long both = count(BrowserTest::isRed);
        browser.findElement(By.xpath("//label[contains(., 'left')]")).click();
        assertThat(both).isGreaterThan(20_000);
        assertThat(count(BrowserTest::isRed)).isBetween(both / 4, both * 3 / 4);
        open(View.of(Knotwork.read(Path.of("fixtures/assembly.step"))));
        keep("assembly");
    }

    @Test
    void aDifferenceIsColouredAndMarked() throws IOException {
        DoubleFunction<Model> patch = dent -> Texts.model(
                LengthUnit.MILLIMETRE,
                List.of(),
                List.of(NurbsSurface.of(
                        Knots.quasiUniform(3, 7),
                        Knots.quasiUniform(3, 7),
                        IntStream.range(0, 7)
                                .mapToObj(i -> IntStream.range(0, 7)
                                        .mapToObj(j -> new Vector3(
                                                10 * i, 10 * j, 5 * Math.sin(i) + (i == 3 && j == 3 ? dent : 0)))
                                        .toList())
                                .toList())));
        open(View.of(patch.apply(0), patch.apply(0.5)));
        keep("difference");
        assertThat(text("legend")).contains("Different shapes", "0 mm", "splines at (");
        assertThat(count(BrowserTest::isRed)).isBetween(100L, 20_000L);
    }

    @Test
    void curvesAloneShowAndANameStaysText() throws IOException {
        String name = "</script><img src=x onerror=alert(1)>{{data}}";
        Curve wave = SplineCurve.of(NurbsCurve.bezier(
                new Vector3(-3, 0, 0), new Vector3(-1, 0, 2), new Vector3(1, 0, -2), new Vector3(3, 0, 0)));
        open(View.of(Model.of(Part.of(
                name,
                LengthUnit.MILLIMETRE,
                List.of(new Body.FreeGeometry(Label.NONE, List.of(), List.of(wave), List.of())),
                List.of()))));
        assertThat(text("tree")).isEqualTo(name);
        assertThat(count(colour -> colour.getRed() < 150)).isGreaterThan(300);
        new Actions(browser)
                .moveToElement(browser.findElement(By.tagName("canvas")))
                .click()
                .perform();
        keep("curve");
        assertThat(text("facts")).contains("spline curve", "0 (×4), 1 (×4)");
        assertThat(count(colour ->
                        colour.getGreen() > colour.getRed() + 60 && colour.getGreen() > colour.getBlue() + 15))
                .as("the comb")
                .isGreaterThan(300);
    }

    private static final Style HIDDEN_RED = new Style(Solids.RED.colour(), null, List.of(), true);

    private static Body block(Label label, double x) {
        return new Body.Solid(label, Solids.block(Sketch.WORLD, new Vector3(x, 0, 0), new Vector3(1, 1, 1)), List.of());
    }

    private static WebElement box(String name) {
        return browser.findElement(By.xpath("//label[. = '" + name + "']/input"));
    }

    /** Each step shows one more red item. */
    private static void assertSwitchesOn(String... names) throws IOException {
        for (String name : names) {
            long before = count(BrowserTest::isRed);
            assertThat(box(name).isSelected()).as(name).isFalse();
            box(name).click();
            assertThat(count(BrowserTest::isRed)).as(name).isGreaterThan(before + 1000);
        }
    }

    @Test
    void whatIsHiddenStartsSwitchedOff() throws IOException {
        List<Face> faces = new ArrayList<>(
                Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(1, 1, 1)).faces());
        Face top = faces.get(5);
        faces.set(5, new Face(Label.NONE.withStyle(HIDDEN_RED), top.surface(), top.sameSense(), top.loops()));
        Part pin =
                Part.of("pin", LengthUnit.MILLIMETRE, List.of(block(Label.NONE.withStyle(Solids.RED), 4)), List.of());
        Part spares =
                Part.of("spares", LengthUnit.MILLIMETRE, List.of(), List.of(Occurrence.of(pin, Transform.IDENTITY)));
        open(View.of(Model.of(Part.of(
                "frame",
                LengthUnit.MILLIMETRE,
                List.of(
                        Solids.solid(faces.toArray(Face[]::new)).with(Label.named("cup")),
                        block(new Label("", "stock", HIDDEN_RED), 2),
                        block(Label.NONE, 6)),
                List.of(new Occurrence(Label.NONE.withStyle(HIDDEN_RED), spares, Transform.IDENTITY, List.of()))))));
        keep("hidden");
        assertThat(count(BrowserTest::isRed)).isZero();
        assertSwitchesOn("stock", "hidden items of cup", "spares");
    }

    @Test
    void aModelWithNothingButHiddenItemsShowsThem() throws IOException {
        open(View.of(Solids.model(block(new Label("", "stock", HIDDEN_RED), 0))));
        assertThat(box("stock").isSelected()).isTrue();
        assertThat(count(BrowserTest::isRed)).isGreaterThan(20_000);
    }
}
