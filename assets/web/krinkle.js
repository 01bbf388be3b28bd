// Loads the program, and gives it what it needs of the page.
"use strict";

const embedded = window !== window.top;
const canvas = () => document.querySelector("canvas");

// listen adds a listener for several types of event, which runs before the canvas's own. Aborting the optional signal
// removes it.
function listen(types, listener, signal) {
  for (const type of types) addEventListener(type, listener, { capture: true, signal });
}

// pixelRatio returns the number of the display's pixels to a point. WebKit leaves the page's zoom out of
// devicePixelRatio, but it still draws the thinnest border one pixel wide.
const hairline = getComputedStyle(document.getElementById("hairline"));
function pixelRatio() {
  const seen = 1 / parseFloat(hairline.borderTopWidth);
  return seen > 1.01 * devicePixelRatio && seen < 20 ? seen : devicePixelRatio;
}

// copy puts text on the clipboard. The program asks a frame after the user did, and WebKit allows a write only within
// the user's own event. So if the browser refuses, a dialog shows the text selected, with a button that can copy it.
// The browser strips the scene from a picture, so a picture comes with its link as the text.
async function copy(text, picture) {
  try {
    const parts = { "text/plain": new Blob([text], { type: "text/plain" }) };
    parts["image/png"] = new Blob([picture], { type: "image/png" });
    await (picture.length ? navigator.clipboard.write([new ClipboardItem(parts)]) : navigator.clipboard.writeText(text));
  } catch {
    if (picture.length) throw new Error("the browser does not let this page copy a picture: use Export, or copy the link");
    await copyByHand(text);
  }
}

function copyByHand(text) {
  const dialog = document.getElementById("copy");
  const field = dialog.querySelector("textarea");
  const ended = new AbortController();
  let copied = false;
  field.value = text;
  dialog.showModal();
  field.select();
  const copyNow = () => {
    field.select();
    document.execCommand("copy"); // which, unlike navigator.clipboard, needs no permission
  };
  dialog.querySelector("#copy-now").onclick = copyNow;
  field.onkeydown = (event) => { if (event.key === "Enter") copyNow(); };
  dialog.querySelector("#copy-cancel").onclick = () => dialog.close();
  listen(["copy"], () => {
    copied = true;
    setTimeout(() => dialog.close()); // once the browser has taken the text
  }, ended.signal);
  return new Promise((resolve, reject) => {
    dialog.onclose = () => {
      ended.abort();
      canvas().focus();
      if (copied) resolve(); else reject(new Error("copying was cancelled"));
    };
  });
}

// paste reads the clipboard, and puts a refusal in plain words.
async function paste() {
  if (!navigator.clipboard) throw new Error("the browser gives the clipboard only to a page on https");
  try {
    return { text: await navigator.clipboard.readText(), picture: new Uint8Array() };
  } catch {
    const cause = "the browser" + (embedded ? ", or the page that holds Krinkle, refused clipboard-read" : " refused");
    const remedy = embedded ? "open Krinkle in a tab of its own" : "allow the clipboard in this site's settings";
    throw new Error(`${cause}: click the picture and try again, or ${remedy}`);
  }
}

// The change of address that has yet to be made, if any, and the timer that holds it back.
let pendingAddress, addressTimer;

// updateAddress makes the pending change, and tries again until the browser has taken it. Safari refuses more than 100
// changes in 10 seconds, so changes that come faster than that are merged.
function updateAddress() {
  addressTimer = null;
  if (!pendingAddress) return;
  const { link, step } = pendingAddress;
  const arrived = () => new URL(link, location.href).href === location.href;
  try {
    if (!arrived()) history[step && !embedded ? "pushState" : "replaceState"](null, "", link);
  } catch {
    // Safari refuses by throwing, and Chromium refuses silently. The call of arrived below detects both.
  }
  if (arrived()) pendingAddress = null;
  addressTimer = setTimeout(updateAddress, 120);
}

// downloads says whether the page may download: "yes", "no", or "maybe" in another site's frame.
function downloads() {
  if (!embedded) return "yes";
  const frame = window.frameElement; // null if it is another site's
  if (frame?.hasAttribute("sandbox")) return frame.sandbox.contains("allow-downloads") ? "yes" : "no";
  return frame ? "yes" : "maybe";
}

// pickFile resolves to a file's name and bytes, or to null.
function pickFile() {
  // This runs a moment after the click. WebKit then opens a picker only through showPicker, on an input that is in the
  // page.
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
    // A picker keeps input from the page. So if input comes, no picker has opened, or it has closed without an event.
    listen(["pointerdown", "keydown"], (event) => event.repeat || resolve(null), ended.signal);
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

// The compiled program, the worker that runs a second copy of it, and the function that rejects the worker's task.
let program, worker, failTask;

// runTask gives the worker a task, and first starts a worker if none runs.
function runTask(task, progress) {
  return new Promise((resolve, reject) => {
    failTask = reject;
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
    worker.postMessage({ task });
  });
}

function endWorker(cause) {
  if (worker) worker.onmessage = null;
  worker?.terminate();
  worker = null;
  failTask?.(new Error(`the export stopped, as ${cause}: try a smaller one, or the desktop program`));
}

globalThis.krinkle = {
  runTask,
  endWorker,
  // onWheel tells how many points the wheel has scrolled up, and whether by a trackpad or by its pinch.
  // A pinch comes with Ctrl set, though that key is not down.
  onWheel(listener) {
    let control = false;
    listen(["keydown", "keyup", "mousemove"], (event) => { control = event.ctrlKey; });
    addEventListener("wheel", (event) => listener({
      points: -event.deltaY * [1, 40, 400][event.deltaMode],
      pinch: event.ctrlKey && !control,
      smooth: event.deltaMode === 0 && event.wheelDeltaY % 120 !== 0,
    }), true);
  },
  // show puts a scene's link in the address. If step is set, it adds an entry to the browser's history, unless Krinkle
  // is embedded in another page.
  show(link, step, title) {
    pendingAddress = { link, step: step || pendingAddress?.step };
    if (!addressTimer) updateAddress();
    document.title = title;
  },
  // announce gives a screen reader some words, in the live region with an id.
  announce(id, words) {
    const region = document.getElementById(id);
    if (region.textContent !== words) region.textContent = words;
  },
  onAddress(listener) {
    addEventListener("popstate", () => {
      pendingAddress = null;
      listener(location.hash);
    });
  },
  // onPaste tells of the browser's own paste, which needs no permission. WebKit refuses every other way to read.
  onPaste(listener) {
    addEventListener("paste", async (event) => {
      if (document.activeElement !== canvas()) return;
      event.preventDefault();
      const text = event.clipboardData.getData("text/plain");
      const file = [...event.clipboardData.files].find(({ type }) => type === "image/png");
      listener({ text, picture: new Uint8Array(file ? await file.arrayBuffer() : 0) });
    });
  },
  onTouch(listener) {
    listen(["touchstart", "touchmove", "touchend", "touchcancel"], (event) => listener(event.touches));
  },
  // onHover tells whether the mouse is on the canvas, which need not have the focus.
  onHover(listener) {
    canvas().addEventListener("mouseenter", () => listener(true));
    canvas().addEventListener("mouseleave", () => listener(false));
    listener(canvas().matches(":hover"));
  },
  // onTab calls leaves(backwards) for each Tab. If that returns true, the browser gets the key and the program does not.
  onTab(leaves) {
    addEventListener("keydown", (event) => {
      const isOurs = event.key === "Tab" && event.target === canvas() && !isForBrowser(event);
      if (isOurs && leaves(event.shiftKey)) event.stopPropagation();
    }, true);
  },
  // setUpCanvas adjusts the canvas that Ebitengine has made. The scale is Ebitengine's number of pixels to a point.
  setUpCanvas(scale) {
    canvas().tabIndex = 0;
    canvas().setAttribute("role", "application");
    canvas().setAttribute("aria-label", "Krinkle, a tiling explorer");
    canvas().setAttribute("aria-describedby", "scene keys");
    captureDrags(canvas());
    matchPixelRatio(scale);
  },
  // setFullscreen enters or leaves full screen, if the browser allows it.
  setFullscreen(on) {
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
  pickFile,
  // yield resolves once the page's event loop has run.
  yield: () => new Promise((resolve) => setTimeout(resolve)),
  // drawCharacter draws one character of the browser's fonts in a square, and returns the pixels and its advance.
  drawCharacter(character, em, side, left, baseline) {
    const context = Object.assign(document.createElement("canvas"), { width: side, height: side }).getContext("2d");
    context.font = `${em}px sans-serif`;
    context.fillText(character, left, baseline);
    return { pixels: context.getImageData(0, 0, side, side).data, advance: context.measureText(character).width };
  },
  copy,
  paste,
  // Storage may be forbidden or full. It then seems empty, and setItem returns false.
  getItem(key) {
    try { return localStorage.getItem(key) ?? ""; } catch { return ""; }
  },
  keys(prefix) {
    try { return Object.keys(localStorage).filter((key) => key.startsWith(prefix)); } catch { return []; }
  },
  setItem(key, text) {
    try {
      if (text) localStorage.setItem(key, text); else localStorage.removeItem(key);
      return true;
    } catch {
      return false;
    }
  },
};

// captureDrags makes sure that the canvas hears the end of each drag, wherever that is.
function captureDrags(canvas) {
  const bits = [1, 4, 2]; // of the left, the middle and the right button, among an event's buttons
  const held = new Set();
  canvas.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "touch") canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("mousedown", (event) => held.add(event.button));
  canvas.addEventListener("mouseup", (event) => held.delete(event.button));
  // Pointer capture may not work outside an iframe. A release that was missed is then synthesised at the next mouse
  // event.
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

// matchPixelRatio gives the canvas one pixel for each pixel of the display, however the page is zoomed.
// Ebitengine reads the scale only once, and multiplies the body's size by it.
function matchPixelRatio(scale) {
  const measure = (points) => ({ get: () => (Math.round(points() * pixelRatio()) + 0.01) / scale });
  Object.defineProperties(document.body, {
    clientWidth: measure(() => document.body.getBoundingClientRect().width),
    clientHeight: measure(() => document.body.getBoundingClientRect().height),
  });
  // In a frame, or on another display, the scale can change while the size does not.
  const resize = () => dispatchEvent(new Event("resize"));
  new ResizeObserver(resize).observe(document.getElementById("hairline"), { box: "border-box" });
}

// isForBrowser reports whether a key should go to the browser, since the canvas would swallow every key. With Ctrl or
// Cmd, the canvas gets only the letters that the program uses. V is left to the browser, which then sends a paste
// event. On a keyboard that is not Latin, a letter is identified by its key's position.
function isForBrowser(event) {
  if (["Control", "Meta", "Shift", "Alt"].includes(event.key)) return false;
  if (/^F\d/.test(event.key) || event.altKey && event.key.startsWith("Arrow")) return true;
  const altGraph = event.getModifierState("AltGraph") || event.ctrlKey && event.altKey;
  if (altGraph || !event.ctrlKey && !event.metaKey) return false;
  const letter = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace("Key", "");
  return event.altKey || !(event.shiftKey ? /^[sz]$/i : /^[acosxyz]$/i).test(letter);
}
addEventListener("keydown", (event) => isForBrowser(event) && event.stopPropagation(), true);

// renderer returns "cpu" if WebGL is known to run in software, so that the program need not time its two renderers. It
// never returns "gpu", because no name proves that there is one: WebKit gives the same name for all devices.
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
  // With some servers, the browser has already decompressed the file.
  const stream = new Blob(parts).stream();
  const gzipped = parts[0][0] === 0x1f;
  return new Response(gzipped ? stream.pipeThrough(new DecompressionStream("gzip")) : stream).arrayBuffer();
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
