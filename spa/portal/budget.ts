import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";

/**
 * Fails the build when the first load, compressed, is larger than this. That is every file but those that are fetched
 * on demand, and the largest of those, which stands for the subscriber's language.
 */
export function budget(maxBytes: number): Plugin {
  return {
    name: "budget",
    writeBundle(_, bundle) {
      const files = Object.values(bundle).map((file) => ({
        onDemand: file.type === "chunk" && file.isDynamicEntry,
        bytes: gzipSync(file.type === "chunk" ? file.code : file.source).length,
      }));
      const sizes = (onDemand: boolean) => files.filter((file) => file.onDemand === onDemand).map((file) => file.bytes);
      const bytes = sizes(false).reduce((sum, size) => sum + size, Math.max(0, ...sizes(true)));
      if (bytes > maxBytes) this.error(`The first load is ${bytes} bytes compressed, and its budget is ${maxBytes}.`);
    },
  };
}
