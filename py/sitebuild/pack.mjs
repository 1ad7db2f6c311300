// Start Pyodide under Node, install the wheel with micropip, and let library.py pack the result.
// Bytecode must be compiled by the Python that will run it.

import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { loadPyodide } from "pyodide";

const [micropip, wheel, cache, target] = process.argv.slice(2);

/** Pyodide's library and micropip, compiled by an earlier build so that this one starts quickly. */
const toolchain = join(cache, "toolchain.zip");
const warm = existsSync(toolchain);

const pyodide = await loadPyodide({
  env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" }, // no column tables: smaller bytecode
  stdLibURL: warm ? toolchain : undefined,
});
const { FS } = pyodide;
pyodide.runPython("import sys; at_start = sorted(sys.modules)");

/** Hand a file to Python, and return its path there. */
function given(path) {
  FS.writeFile(`/tmp/${basename(path)}`, readFileSync(path));
  return `/tmp/${basename(path)}`;
}

try {
  pyodide.mountNodeFS("/cache", cache);
  if (!warm) {
    const extractDir = pyodide.pyimport("sysconfig").get_path("purelib");
    pyodide.unpackArchive(new Uint8Array(readFileSync(micropip)), "wheel", { extractDir });
  }
  await pyodide.pyimport("micropip").install(`emfs:${given(wheel)}`);

  pyodide.runPython(readFileSync(new URL("library.py", import.meta.url), "utf8"));
  if (!warm) {
    pyodide.runPython("write_toolchain('/tmp/toolchain.zip')");
    writeFileSync(`${toolchain}.${process.pid}`, FS.readFile("/tmp/toolchain.zip"));
    renameSync(`${toolchain}.${process.pid}`, toolchain);
  }
  pyodide.runPython("write_library('/tmp/library.zip', at_start)");
  writeFileSync(target, FS.readFile("/tmp/library.zip"));
} catch (error) {
  console.error(error.message ?? error); // Node would print a megabyte of minified source
  process.exit(1);
}
