// Loads the program, and gives it what it needs of the page.
"use strict";

function clipboard() {
  if (!navigator.clipboard) throw new Error("the browser gives the clipboard only to a page on https");
  return navigator.clipboard;
}

globalThis.krinkle = {
  // show puts a scene in the address. A step can be gone back from.
  show(link, step, title) {
    try {
      if (link !== location.hash) history[step ? "pushState" : "replaceState"](null, "", link);
    } catch {
      // Safari refuses too many in a row. The next one catches up.
    }
    document.title = title;
  },
  onAddress(listener) {
    addEventListener("popstate", () => listener(location.hash));
  },
  onTouch(listener) {
    for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"]) {
      addEventListener(type, (event) => listener(event.touches), true);
    }
  },
  download(name, parts) {
    const address = URL.createObjectURL(new Blob(parts));
    Object.assign(document.createElement("a"), { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  },
  // pick resolves to a file's name and bytes, or to null.
  pick: () => new Promise((resolve, reject) => {
    const input = Object.assign(document.createElement("input"), { type: "file" });
    input.oncancel = () => resolve(null);
    input.onchange = () => {
      const file = input.files[0];
      if (file.size > 256e6) return reject(new Error("the file is over 256 MB: open it in the desktop program"));
      file.arrayBuffer().then((bytes) => resolve({ name: file.name, bytes: new Uint8Array(bytes) }), reject);
    };
    input.click();
  }),
  // rest resolves once the page has had a turn.
  rest: () => new Promise((resolve) => setTimeout(resolve)),
  copy: async (text) => clipboard().writeText(text),
  paste: async () => clipboard().readText(),
  // Storage may be forbidden or full. Then nothing is remembered.
  recall(key) {
    try { return localStorage.getItem(key) ?? ""; } catch { return ""; }
  },
  keep(key, text) {
    try { localStorage.setItem(key, text); } catch { /* as above */ }
  },
};

// The canvas would swallow every key, also the browser's own.
addEventListener("keydown", (event) => {
  const command = event.ctrlKey || event.metaKey;
  if (/^F\d/.test(event.key) || event.altKey && event.key.startsWith("Arrow") || command && /^[dlrtw[\]]$/i.test(event.key)) {
    event.stopPropagation();
  }
}, true);

// renderer says whether shaders would run on a real GPU, so that the program need not race them.
function renderer() {
  const gl = document.createElement("canvas").getContext("webgl2");
  if (!gl) throw new Error("this browser has no WebGL 2");
  const name = gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(name) || krinkle.recall("krinkle-failed") ? "cpu" : "gpu";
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
  const go = new Go();
  go.env.KRINKLE_RENDERER = renderer();
  const { instance } = await WebAssembly.instantiate(await fetchProgram(), go.importObject);
  const running = go.run(instance);
  requestAnimationFrame(() => { document.getElementById("loading").hidden = true; });
  await running;
  krinkle.keep("krinkle-failed", "the next load draws without shaders");
  throw new Error("it has stopped; reloading brings your picture back");
}

run().catch((error) => {
  document.getElementById("loading").hidden = false;
  document.getElementById("bar").hidden = true;
  document.getElementById("status").textContent = `Krinkle cannot run: ${error.message}.`;
});
