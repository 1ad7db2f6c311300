"""The wheel that the site publishes works in anybody's Pyodide."""

import driving
from sitebuild.tools import MICROPIP

INSTALL_AND_RUN = """async ([micropip, wheel]) => {
  const { loadPyodide } = await import("./pyodide.mjs");
  const pyodide = await loadPyodide();
  await pyodide.loadPackage(new URL(micropip, location).href);
  await pyodide.pyimport("micropip").install(wheel);
  return pyodide.runPython(`
    from cayleysort import Machine
    run = Machine.stack("11").run("42132")
    f"{run.output} {run.paths[0]}"
  `);
}"""


def test_micropip_installs_it_into_stock_pyodide(page, site, dist, serve):
    [wheel] = dist.glob("*.whl")
    page.goto(serve(driving.stock_pyodide))
    assert page.evaluate(INSTALL_AND_RUN, [MICROPIP.name, site + wheel.name]) == "31224 UUUUDDDUDD"
