// The site's own client and runtime with no page around them, for tests and benchmarks.

import * as python from "../../../web/python/client.js";

Object.assign(globalThis, { python });
