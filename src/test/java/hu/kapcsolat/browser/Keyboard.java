package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Reaches controls with the Tab key alone. One that cannot be reached so, or that does not show its focus, fails the journey. */
record Keyboard(ChromeDriver driver) {
    private static final int MOST_GOES = 12;

    /** How many stops lie between the focus and the target. It is only a guess: a date field is several. */
    private static final String DISTANCE = """
            const [target] = arguments, focused = document.activeElement;
            const stops = [...document.querySelectorAll('a[href], button, input, select, textarea, summary')].filter(each => each.checkVisibility());
            const group = each => each.type === 'radio' ? document.getElementsByName(each.name)[0] : each;
            const order = [...new Set(stops.map(group))];
            return stops.includes(focused) ? order.indexOf(group(target)) - order.indexOf(group(focused)) : 1""";

    private static final String SHOWS_FOCUS = """
            const [target] = arguments, style = getComputedStyle(target);
            return target === document.activeElement && style.outlineStyle !== 'none' && parseFloat(style.outlineWidth) >= 2""";

    void press(WebElement control) {
        reach(control);
        new Actions(driver)
                .sendKeys(control.getTagName().equals("input") ? Keys.SPACE : Keys.ENTER)
                .perform();
    }

    void reach(WebElement control) {
        for (int go = 0; go < MOST_GOES && !showsFocus(control); go++) {
            int distance = ((Number) driver.executeScript(DISTANCE, control)).intValue();
            // Tab stops at one radio button of a group, and the arrows go on from there.
            String keys = distance == 0
                    ? Keys.ARROW_DOWN.toString()
                    : Keys.TAB.toString().repeat(Math.abs(distance));
            (distance < 0
                            ? new Actions(driver)
                                    .keyDown(Keys.SHIFT)
                                    .sendKeys(keys)
                                    .keyUp(Keys.SHIFT)
                            : new Actions(driver).sendKeys(keys))
                    .perform();
        }
        assertThat(showsFocus(control))
                .as(() -> "the keyboard reaches " + control.getDomProperty("outerHTML"))
                .isTrue();
    }

    private boolean showsFocus(WebElement control) {
        return Boolean.TRUE.equals(driver.executeScript(SHOWS_FOCUS, control));
    }
}
