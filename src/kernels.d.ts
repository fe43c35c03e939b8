declare module '*?kernel' {
  /** The WebAssembly that the build compiles from an AssemblyScript file. */
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
