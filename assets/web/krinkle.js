// Loads the program, and gives it what it needs of the page.
"use strict";

const embedded = window !== window.top;
const canvas = () => document.querySelector("canvas");

// pixelRatio returns the display's pixels to a point. WebKit leaves the page's zoom out of
// devicePixelRatio, but it still draws the thinnest border one pixel wide.
const hairline = getComputedStyle(document.getElementById("hairline"));
function pixelRatio() {
  const seen = 1 / parseFloat(hairline.borderTopWidth);
  return seen > 1.01 * devicePixelRatio && seen < 20 ? seen : devicePixelRatio;
}

// withClipboard makes one use of the clipboard, and puts a refusal in plain words.
async function withClipboard(use, permission) {
  if (!navigator.clipboard) throw new Error("the browser gives the clipboard only to a page on https");
  try {
    return await use(navigator.clipboard);
  } catch {
    const cause = embedded ? `the browser, or the page that holds Krinkle, refused ${permission}` : "the browser refused";
    const mend = embedded ? "open Krinkle in a tab of its own" : "allow the clipboard in this site's settings";
    throw new Error(`${cause}: click the picture and try again, or ${mend}`);
  }
}

// downloads says whether the page may download: "yes", "no", or "maybe" in another site's frame.
function downloads() {
  if (!embedded) return "yes";
  const frame = window.frameElement; // null if it is another site's
  if (frame?.hasAttribute("sandbox")) return frame.sandbox.contains("allow-downloads") ? "yes" : "no";
  return frame ? "yes" : "maybe";
}

// pick resolves to a file's name and bytes, or to null.
function pick() {
  // WebKit shows a picker, a moment after the click, only for showPicker on an input in the page.
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  const ended = new AbortController();
  document.body.append(input);
  return new Promise((resolve, reject) => {
    input.oncancel = () => resolve(null);
    input.onchange = () => {
      const file = input.files[0];
      ended.abort();
      if (file.size > 256e6) return reject(new Error("the file is over 256 MB: open it in the desktop program"));
      file.arrayBuffer().then((bytes) => resolve({ name: file.name, bytes: new Uint8Array(bytes) }), reject);
    };
    // A picker keeps input from the page. So if some comes, none has opened, or it has closed with no word.
    for (const type of ["pointerdown", "keydown"]) {
      addEventListener(type, (event) => event.repeat || resolve(null), { capture: true, signal: ended.signal });
    }
    try {
      if (input.showPicker) input.showPicker(); else input.click();
    } catch {
      reject(new Error("the browser did not allow it: try again, or drop the file on the page"));
    }
  }).finally(() => {
    ended.abort();
    input.remove();
  });
}

// The compiled program, the worker that runs a second copy of it, and the way to fail that worker's order.
let program, worker, failOrder;

// ask gives the worker an order, and starts it first if there is none.
function ask(order, progress) {
  return new Promise((resolve, reject) => {
    failOrder = reject;
    if (!worker) {
      worker = new Worker("worker.js");
      worker.postMessage({ program });
    }
    worker.onerror = () => endWorker("its script, worker.js, did not load");
    worker.onmessage = ({ data }) => {
      if (data.failure) endWorker(data.failure);
      else if (data.progress) progress(data.progress);
      else resolve(data);
    };
    worker.postMessage({ order });
  });
}

function endWorker(cause) {
  if (worker) worker.onmessage = null;
  worker?.terminate();
  worker = null;
  failOrder?.(new Error(`the export stopped, as ${cause}: try a smaller one, or the desktop program`));
}

globalThis.krinkle = {
  ask,
  endWorker,
  // onWheel tells how many points the wheel has scrolled up, and whether by a trackpad or by its pinch.
  // A pinch comes with Ctrl set, though that key is not down.
  onWheel(listener) {
    let control = false;
    for (const type of ["keydown", "keyup", "mousemove"]) addEventListener(type, (event) => { control = event.ctrlKey; }, true);
    addEventListener("wheel", (event) => listener({
      points: -event.deltaY * [1, 40, 400][event.deltaMode],
      pinch: event.ctrlKey && !control,
      smooth: event.deltaMode === 0 && event.wheelDeltaY % 120 !== 0,
    }), true);
  },
  // show puts a scene in the address. A step can be gone back from, unless the history is another page's.
  show(link, step, title) {
    try {
      if (link !== location.hash) history[step && !embedded ? "pushState" : "replaceState"](null, "", link);
    } catch {
      // Safari refuses too many in a row. The next one catches up.
    }
    document.title = title;
  },
  // say gives a screen reader some words, in the place with an id.
  say(id, words) {
    const place = document.getElementById(id);
    if (place.textContent !== words) place.textContent = words;
  },
  onAddress(listener) {
    addEventListener("popstate", () => listener(location.hash));
  },
  onTouch(listener) {
    for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"]) {
      addEventListener(type, (event) => listener(event.touches), true);
    }
  },
  // onHover tells whether the mouse is on the canvas, which need not have the focus.
  onHover(listener) {
    canvas().addEventListener("mouseenter", () => listener(true));
    canvas().addEventListener("mouseleave", () => listener(false));
    listener(canvas().matches(":hover"));
  },
  // onTab is asked, with whether it goes back, if a Tab leaves the program. Then the browser gets it.
  onTab(leaves) {
    addEventListener("keydown", (event) => {
      if (event.key === "Tab" && leaves(event.shiftKey)) event.stopPropagation();
    }, true);
  },
  // adopt takes over the canvas that Ebitengine has made, at so many pixels to a point.
  adopt(scale) {
    canvas().tabIndex = 0;
    canvas().setAttribute("role", "application");
    canvas().setAttribute("aria-label", "Krinkle, a tiling explorer");
    canvas().setAttribute("aria-describedby", "scene keys");
    keepDrags(canvas());
    keepSharp(scale);
  },
  // present fills the screen, or stops, where the browser can and will.
  present(on) {
    const page = document.documentElement;
    const request = () => (page.requestFullscreen ?? page.webkitRequestFullscreen)?.call(page);
    const exit = () => (document.exitFullscreen ?? document.webkitExitFullscreen)?.call(document);
    Promise.resolve().then(on ? request : exit).catch(() => {});
  },
  pixelRatio,
  downloads,
  download(name, blob) {
    const address = URL.createObjectURL(blob);
    Object.assign(document.createElement("a"), { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  },
  pick,
  // rest resolves once the page has had a turn.
  rest: () => new Promise((resolve) => setTimeout(resolve)),
  copy: (text) => withClipboard((clipboard) => clipboard.writeText(text), "clipboard-write"),
  paste: () => withClipboard((clipboard) => clipboard.readText(), "clipboard-read"),
  // Storage may be forbidden or full. Then nothing is remembered.
  recall(key) {
    try { return localStorage.getItem(key) ?? ""; } catch { return ""; }
  },
  keep(key, text) {
    try { localStorage.setItem(key, text); } catch { /* as above */ }
  },
};

// keepDrags makes sure that the canvas hears the end of each drag, wherever that is.
function keepDrags(canvas) {
  const bits = [1, 4, 2]; // of the left, the middle and the right button, among an event's buttons
  const held = new Set();
  canvas.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "touch") canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("mousedown", (event) => held.add(event.button));
  canvas.addEventListener("mouseup", (event) => held.delete(event.button));
  // Where a capture does not reach past a frame, the release is made up at the next news of the mouse.
  let last = {};
  const release = (event) => {
    for (const button of held) {
      if (!(event.buttons & bits[button])) canvas.dispatchEvent(new MouseEvent("mouseup", { button, ...last }));
    }
    last = { clientX: event.clientX, clientY: event.clientY };
  };
  addEventListener("mousemove", release, true);
  addEventListener("mouseup", (event) => event.target === canvas || release(event));
}

// keepSharp gives the canvas one pixel for each of the display's, however the page is zoomed.
// Ebitengine reads the scale only once, and multiplies the body's size by it.
function keepSharp(scale) {
  const measure = (points) => ({ get: () => (Math.round(points() * pixelRatio()) + 0.01) / scale });
  Object.defineProperties(document.body, {
    clientWidth: measure(() => document.body.getBoundingClientRect().width),
    clientHeight: measure(() => document.body.getBoundingClientRect().height),
  });
  // In a frame, or on another display, the scale can change while the size does not.
  const resize = () => dispatchEvent(new Event("resize"));
  new ResizeObserver(resize).observe(document.getElementById("hairline"), { box: "border-box" });
}

// The canvas would swallow every key, also the browser's own.
addEventListener("keydown", (event) => {
  const command = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  const browsers = /^F\d/.test(event.key) || event.altKey && event.key.startsWith("Arrow");
  if (browsers || command && /^[dlrtw[\]+=_0-9-]$/i.test(event.key)) event.stopPropagation();
}, true);

// renderer spares the program its race where shaders are known to run without a GPU.
// No name shows that they run on one: WebKit gives the same for all.
function renderer() {
  const gl = document.createElement("canvas").getContext("webgl2");
  if (!gl) throw new Error("this browser has no WebGL 2");
  const name = gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(name) ? "cpu" : "";
}

async function fetchProgram() {
  const response = await fetch("krinkle.wasm.gz");
  if (!response.ok) throw new Error(`the server answered ${response.status} for the program`);
  const bar = document.getElementById("bar");
  bar.max = Number(response.headers.get("Content-Length")) || 5e6;
  const parts = [];
  for (const reader = response.body.getReader(); ; bar.value += parts.at(-1).length) {
    const { done, value } = await reader.read();
    if (done) break;
    parts.push(value);
  }
  // Some servers have had the browser unpack it already.
  const stream = new Blob(parts).stream();
  return new Response(parts[0][0] === 0x1f ? stream.pipeThrough(new DecompressionStream("gzip")) : stream).arrayBuffer();
}

async function run() {
  if (location.protocol === "file:") {
    throw new Error("a browser loads it only from a web server; run “make serve”, or put this folder on any server");
  }
  const go = new Go();
  go.env.KRINKLE_RENDERER = renderer();
  program = await WebAssembly.compile(await fetchProgram());
  const instance = await WebAssembly.instantiate(program, go.importObject);
  const running = go.run(instance);
  requestAnimationFrame(() => { document.getElementById("loading").hidden = true; });
  await running;
  throw new Error("it has stopped; reloading brings your picture back");
}

run().catch((error) => {
  document.getElementById("loading").hidden = false;
  document.getElementById("bar").hidden = true;
  document.getElementById("status").textContent = `Krinkle cannot run: ${error.message}.`;
});
