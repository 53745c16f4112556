/** Compiles from bytes, so that it does not matter what type a server gives the file. */
export async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for the WebAssembly file`);
  return WebAssembly.compile(await response.arrayBuffer());
}
