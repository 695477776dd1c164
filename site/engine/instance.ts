import loadGo from "built:go";

export type Field = string | number | boolean | null | undefined | Uint8Array | readonly unknown[];
export type Fields = Record<string, Field>;

/** Answers a request with JSON text (see package jsbridge). Throws if Go has ended. */
export type Instance = (name: string, fields: Fields) => string;

/** Starts Go on this thread, with a global object of its own so that the page's stays untouched. */
export async function instantiate(module: WebAssembly.Module): Promise<Instance> {
  const normalize = (text: string): string => text.normalize("NFC");
  const scope: Record<string, unknown> & { call?: Instance } = {
    ...{ Object, Array, Uint8Array, TextEncoder, TextDecoder, crypto, performance },
    normalize,
  };
  const go = new (loadGo(scope))();
  // Memory never shrinks, so the most garbage that is ever allowed adds to each node's cost. Go's default is 100%.
  go.env = { GOGC: "40" };
  // run() returns when Go first waits, and by then Go has added `call`.
  void go.run(await WebAssembly.instantiate(module, go.importObject));
  return (name, fields) => {
    const answer = scope.call?.(name, fields);
    if (go.exited || answer === undefined) throw new Error("Go has exited");
    return answer;
  };
}
