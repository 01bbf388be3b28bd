// Runs a second copy of the program, which makes the page's previews and exports.
"use strict";

importScripts("wasm_exec.js");

// Ebitengine sets up its canvas as soon as the program loads. A worker has no page, so it gets an inert stand-in.
const inert = new Proxy(function () {}, { get: () => inert, set: () => true, apply: () => inert });
Object.assign(globalThis, { window: inert, document: inert, Document: class { get hidden() { return true; } } });

let started;
const serving = new Promise((resolve) => { started = resolve; });

globalThis.krinkle = {
  serve: (take) => started(take),
  progress: (done, estimate) => postMessage({ progress: { done, estimate } }),
  finish: (result, attached) => postMessage({ result, attached }),
};

onmessage = async ({ data }) => {
  try {
    if (!data.program) return (await serving)(data.task);
    const go = new Go();
    await go.run(await WebAssembly.instantiate(data.program, go.importObject));
    throw new Error("it ran out of memory");
  } catch (error) {
    postMessage({ failure: error.message });
  }
};
