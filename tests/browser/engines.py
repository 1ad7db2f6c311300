"""Firefox and WebKit behind one small interface. Playwright cannot drive Debian's builds.

An engine is a function of a command and its argument: goto(url), enter_frame, evaluate(expression),
click(expression for an element) and screenshot(path).
"""

import json
import os
from contextlib import contextmanager
from pathlib import Path
from subprocess import DEVNULL, PIPE, Popen

from selenium import webdriver

from sitebuild import browsers


@contextmanager
def firefox():
    command = ["node", Path(__file__).with_name("firefox.mjs"), browsers.firefox()]
    with Popen(command, stdin=PIPE, stdout=PIPE, encoding="utf-8") as puppeteer:

        def engine(name, argument=None):
            print(json.dumps([name, argument]), file=puppeteer.stdin, flush=True)
            answer = json.loads(puppeteer.stdout.readline())
            assert "error" not in answer, answer["error"]
            return answer["value"]

        yield engine


@contextmanager
def virtual_screen():
    command = [browsers.virtual_screen(), "-displayfd", "1", "-screen", "0", "1280x800x24"]
    with Popen([*command, "-nolisten", "tcp"], stdout=PIPE, stderr=DEVNULL, text=True) as screen:
        try:
            yield f":{screen.stdout.readline().strip()}"
        finally:
            screen.terminate()


@contextmanager
def webkit():
    path = browsers.webkit_driver()
    with virtual_screen() as display:
        service = webdriver.WebKitGTKService(path, env=os.environ | {"DISPLAY": display})
        # With no browser named, the driver starts its own MiniBrowser with --automation.
        with webdriver.WebKitGTK(webdriver.WebKitGTKOptions(), service) as driver:
            driver.set_window_size(1280, 800)

            def evaluate(expression):
                return driver.execute_script(f"return {expression}")

            commands = {
                "goto": lambda url: (driver.get("about:blank"), driver.get(url)),
                "enter_frame": lambda _: driver.switch_to.frame(0),
                "evaluate": evaluate,
                "click": lambda expression: evaluate(expression).click(),
                "screenshot": driver.save_screenshot,
            }
            yield lambda name, argument=None: commands[name](argument)
